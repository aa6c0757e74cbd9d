import type { Remark } from "../remarks.js";
import { parseCsv } from "./csv.js";
import { checkSize, decodeVerbatim, startsWith } from "./decode.js";
import { refusal } from "./refusal.js";

/** The cells of a sheet, before any meaning is given to them. */
export interface Table {
  /** The text of each cell, row by row. Empty rows are kept, so `rows[0]` is row 1. Rows may differ in length. */
  rows: readonly (readonly string[])[];
  /** What separates the cells of a CSV. */
  delimiter?: string;
  /**
   * Whether the cell at a row and a column, from 0, was stored in an xlsx as a number, a date or a truth value. Its text
   * is then the same in every country: `1234.5`, `20%`, `2027-01-04`, `TRUE`.
   */
  stored?: (row: number, column: number) => boolean;
  /** Doubts about the file, such as its encoding. */
  warnings?: Remark[];
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of both .xls files and encrypted workbooks. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/**
 * Splits a CSV, TSV or xlsx file into cells, in time linear in its size. The kind of file, its encoding and its
 * separator are told from its content.
 *
 * @param file - The file's bytes, or its text.
 * @param options - `sheet` names the sheet of an xlsx. The default is the first with a header, visible ones first.
 * @throws {@link WorksheetError}, as a rejection, for another kind of file, a damaged one, or one past the limit.
 */
export async function readTable(file: Uint8Array | string, options: { sheet?: string } = {}): Promise<Table> {
  checkSize(file);
  if (typeof file !== "string" && startsWith(file, ZIP)) {
    const { readXlsx } = await import("./xlsx/read-xlsx.js");
    return readXlsx(file, options.sheet);
  }
  if (typeof file !== "string" && startsWith(file, COMPOUND_FILE)) {
    throw refusal(
      'the file is an .xls workbook, or one with a password: save it as .xlsx with no password, or as "CSV UTF-8"',
    );
  }
  const { text, warning } = decodeVerbatim(file);
  const warnings = warning ? [warning] : [];
  if (options.sheet !== undefined) warnings.push({ message: "--sheet is not used: only an xlsx file has sheets" });
  return { ...parseCsv(text), ...(warnings.length > 0 ? { warnings } : {}) };
}
