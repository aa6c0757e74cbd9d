export { describeAdvice, type AdviceDescription } from "./advice.js";
export { describeComparison, type ComparisonDescription } from "./comparison.js";
export type { HistogramBar } from "./histogram.js";
export { describeWorksheet, type OptionDescription, type WorksheetDescription } from "./options.js";
export { describePlan, type LeftOut, type PlanDescription } from "./plan.js";
export { describeSimulation, type SimulationDescription } from "./simulation.js";
export type { StepDescription } from "./steps.js";
