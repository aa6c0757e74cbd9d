export { printable } from "./search/printable.js";
export type { ReadOptions } from "./search/read-options.js";
export { describeRemark, WorksheetError, type Cure, type Need, type Remark } from "./search/remarks.js";
export type { Calendar, OptionFacts, Search, Units } from "./search/search.js";
export type { Worksheet } from "./search/worksheet.js";
export type { Field } from "./fields/field.js";
export { fields } from "./fields/fields.js";
export { readTable } from "./read/read-table.js";
export { readSearch } from "./read/read-search.js";
export { guessColumns, type ColumnGuesses } from "./read/rows/guess-columns.js";
export { searchOfTable } from "./read/search-of-table.js";
export { maxFileBytes } from "./read/files/decode.js";
export type { Table } from "./read/files/table.js";

export {
  compareMethods,
  type Comparison,
  type ComparisonOptions,
  type ComparisonRow,
} from "./advise/compare-methods.js";
export { compareRisks, type RiskComparison } from "./advise/compare-risks.js";
export type { Change, OtherChange } from "./advise/changes.js";
export { explainWorksheet, type Explanation } from "./advise/explain-worksheet.js";
export type { TippingPoint } from "./advise/tipping-points.js";
export type { Guidance } from "./advise/guidance.js";
export type { OutlookOptions, WorksheetForecast } from "./advise/forecast.js";
export type { PathStep } from "./advise/steps.js";
export { solverInput } from "./advise/solver-input.js";
export type { StoppingNumber } from "./advise/stopping-number.js";
export { planWorksheet, type WorksheetPlan } from "./advise/plan-worksheet.js";

export { calendarFile } from "./calendar-file.js";
export { isOwnCalendarFile, type CalendarOptions } from "./present/calendar/calendar-file.js";
export type { HistogramBar } from "./present/figures/histogram.js";
export { describeComparison, type ComparisonDescription } from "./present/words/comparison.js";
export { describeExplanation, type ExplanationDescription } from "./present/words/explanation.js";
export { describeWorstPath } from "./present/words/forecast.js";
export { describeWorksheet, type OptionDescription, type WorksheetDescription } from "./present/words/options.js";
export { describeSimulation, type SimulationDescription } from "./present/words/simulation.js";
export type { LeftOut } from "./present/words/left-out.js";
export type { Verbs } from "./present/words/verbs.js";
export {
  describeWorksheetPlan,
  type AdviceDescription,
  type WorksheetPlanDescription,
} from "./present/words/worksheet-plan.js";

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

export { adviseWorksheet, type DatedAdvice } from "./compat/advise-worksheet.js";
export { datedPlan, type DatedPlan } from "./compat/dated-plan.js";
export { describeAdvice, describeNextMove } from "./compat/describe-advice.js";
export { describePlan, type PlanDescription } from "./compat/describe-plan.js";
export type { StepDescription } from "./compat/describe-steps.js";
export { forecastPlan } from "./compat/forecast-plan.js";
export { interpretTable, readWorksheet } from "./compat/read-worksheet.js";
export type { AwaitedAnswer } from "./advise/answers.js";
export type { DatedMove } from "./advise/dry-run.js";
export type { Revision } from "./advise/revised.js";
