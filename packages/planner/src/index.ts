export { InputError, LimitError } from "@pandora-search/solver";
export { after } from "./after.js";
export { alternatives } from "./alternatives.js";
export { checkLimits } from "./check-limits.js";
export { forecast, type BoxForecast, type Forecast, type ForecastOptions, type Spread } from "./forecast.js";
export { legalMoves } from "./legal-moves.js";
export { plan } from "./plan.js";
export { problemOf } from "./problem-of.js";
export { revise } from "./revise.js";
export { strategyOf } from "./strategy-of.js";
export type { PlanOptions } from "./scenario/options.js";
export type {
  Alternative,
  BoxStatus,
  Move,
  Position,
  Scenario,
  ScenarioBox,
  Snapshot,
  Strategy,
} from "./scenario/types.js";
export { validateScenario } from "./scenario/validate.js";
