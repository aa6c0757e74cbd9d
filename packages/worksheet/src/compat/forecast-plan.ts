import type { ForecastOptions, Strategy } from "@pandora-search/planner";
import type { Observation, Plan } from "@pandora-search/solver";
import { boundedForecast, type WorksheetForecast } from "../advise/forecast.js";
import { demandSolverInput } from "../advise/solver-input.js";
import { searchOf, type Worksheet } from "../search/worksheet.js";
import type { Search } from "../search/search.js";

/**
 * Forecasts a solver's plan made from `worksheet.state`, in a second or so: up to 2,000 runs, and fewer for a long search.
 * It is undefined if even 20 would take longer.
 *
 * @throws `WorksheetError` if the worksheet has a `scenario`, which needs `planWorksheet`.
 */
export function forecastPlan(
  sheet: Search | Worksheet,
  plan: Plan,
  options: Pick<ForecastOptions, "seed" | "onProgress"> = {},
): WorksheetForecast | undefined {
  demandSolverInput(sheet);
  const search = searchOf(sheet);
  const known = search.position.boxes?.length ?? 0;
  // The solver's plans read a history, which a position does not hold once an offer has expired.
  const history: Observation[] = [];
  const next: Strategy["next"] = ({ round = 1, roundUsed, boxes = [] }) => {
    const latest = boxes.at(-1);
    if (boxes.length === known) history.length = 0;
    else if (boxes.length > known + history.length && latest?.status === "offer")
      history.push({ box: latest.box, round, value: latest.value });
    const action = plan.next(history);
    return action.action === "open" && (roundUsed || action.round > round) ? { action: "wait" } : action;
  };
  return boundedForecast(search, { next }, options);
}
