export { maxFileBytes } from "./table/decode.js";
export { readTable, type Table } from "./table/read-table.js";
export { interpretTable } from "./rows/interpret-table.js";
export { readWorksheet } from "./read-worksheet.js";
export { describeRemark, WorksheetError, type Remark } from "./remarks.js";
export type { Calendar, OptionFacts, ReadOptions, Worksheet } from "./worksheet.js";
export { printable } from "./printable.js";
export * from "./words/index.js";
export * from "./outputs/index.js";
export { writeCsv } from "./table/write-csv.js";
export {
  draftColumn,
  placeInDraft,
  tableOfDraft,
  type Draft,
  type DraftColumn,
  type DraftPlace,
  type DraftSetting,
} from "./draft/draft.js";
export { readDraft } from "./draft/read-draft.js";
