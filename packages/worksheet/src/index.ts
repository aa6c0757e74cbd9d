export { maxFileBytes } from "./table/decode.js";
export { readTable, type Table } from "./table/read-table.js";
export { interpretTable } from "./rows/interpret-table.js";
export { readWorksheet } from "./read-worksheet.js";
export { describeRemark, WorksheetError, type Remark } from "./remarks.js";
export type { ReadOptions, Worksheet } from "./worksheet.js";
export { describePlan, type LeftOut, type PlanDescription, type StepDescription } from "./words/plan.js";
export { describeWorksheet, type OptionDescription, type WorksheetDescription } from "./words/options.js";
export { printable } from "./printable.js";
