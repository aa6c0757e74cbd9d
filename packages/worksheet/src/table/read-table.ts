import { parseCsv } from "./csv.js";
import { decode } from "./decode.js";

/** The cells of a sheet, before any meaning is given to them. */
export interface Table {
  /** The text of each cell, row by row. Empty rows are kept, so `rows[0]` is row 1. Rows may differ in length. */
  rows: readonly (readonly string[])[];
}

/**
 * Splits a comma-separated UTF-8 file into cells, in time linear in its size.
 *
 * @param file - The file's bytes, or its text.
 * @throws {@link WorksheetError}, as a rejection, for another kind of file or a broken quote.
 */
export function readTable(file: Uint8Array | string): Promise<Table> {
  return new Promise((resolve) => resolve({ rows: parseCsv(decode(file)) }));
}
