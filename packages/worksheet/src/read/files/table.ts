import type { Remark } from "../../search/remarks.js";

/** The cells of a sheet, before any meaning is given to them. */
export interface Table {
  /** The text of each cell, row by row. Empty rows are kept, so `rows[0]` is row 1. Rows may differ in length. */
  rows: readonly (readonly string[])[];
  /** What separates the cells of a CSV. */
  delimiter?: string;
  /**
   * Whether the cell at a row and a column, from 0, was stored in a workbook as a number, a date or a truth value. Its text
   * is then the same in every country: `1234.5`, `20%`, `2027-01-04`, `TRUE`.
   */
  stored?: (row: number, column: number) => boolean;
  /** Doubts about the file, such as its encoding. */
  warnings?: Remark[];
}
