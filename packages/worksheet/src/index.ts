export { printable } from "./search/printable.js";
export type { ReadOptions } from "./search/read-options.js";
export { describeRemark, WorksheetError, type Remark } from "./search/remarks.js";
export type { Calendar, OptionFacts, Units, Worksheet } from "./search/worksheet.js";
export { readTable } from "./read/read-table.js";
export { readWorksheet } from "./read/read-worksheet.js";
export { guessColumns, type ColumnGuesses } from "./read/rows/guess-columns.js";
export { interpretTable } from "./read/interpret-table.js";
export { maxFileBytes } from "./read/files/decode.js";
export type { Table } from "./read/files/table.js";

export { adviseWorksheet, type DatedAdvice } from "./advise/advise-worksheet.js";
export {
  compareMethods,
  type Comparison,
  type ComparisonOptions,
  type ComparisonRow,
} from "./advise/compare-methods.js";
export { compareRisks, type RiskComparison } from "./advise/compare-risks.js";
export { datedPlan, type DatedPlan } from "./advise/dated-plan.js";
export type { Change } from "./advise/changes.js";
export { explainWorksheet, type Explanation } from "./advise/explain-worksheet.js";
export type { TippingPoint } from "./advise/tipping-points.js";
export type { DatedMove, Guidance } from "./advise/guidance.js";
export { forecastPlan, type OutlookOptions } from "./advise/outlook.js";
export type { StoppingNumber } from "./advise/stopping-number.js";
export { planWorksheet, type WorksheetForecast, type WorksheetPlan } from "./advise/plan-worksheet.js";

export { calendarFile, isOwnCalendarFile } from "./present/calendar/calendar-file.js";
export type { HistogramBar } from "./present/figures/histogram.js";
export { describeAdvice, describeNextMove, type AdviceDescription } from "./present/words/advice.js";
export { describeComparison, type ComparisonDescription } from "./present/words/comparison.js";
export { describeExplanation, type ExplanationDescription } from "./present/words/explanation.js";
export { describeWorstPath } from "./present/words/forecast.js";
export { describeWorksheet, type OptionDescription, type WorksheetDescription } from "./present/words/options.js";
export { describePlan, type LeftOut, type PlanDescription } from "./present/words/plan.js";
export { describeSimulation, type SimulationDescription } from "./present/words/simulation.js";
export type { StepDescription } from "./present/words/steps.js";
export type { Verbs } from "./present/words/verbs.js";
export { describeWorksheetPlan, type WorksheetPlanDescription } from "./present/words/worksheet-plan.js";

export { blankWorksheet } from "./draft/blank-worksheet.js";
export { csvOfDraft } from "./draft/csv-of-draft.js";
export {
  draftColumn,
  findDraftColumn,
  placeInDraft,
  tableOfDraft,
  type Draft,
  type DraftColumn,
  type DraftNote,
  type DraftPlace,
  type DraftSetting,
} from "./draft/draft.js";
export { readDraft } from "./draft/read-draft.js";
export type { SearchKind } from "./draft/templates.js";
export { writeCsv } from "./draft/write-csv.js";
