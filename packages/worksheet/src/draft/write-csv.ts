import Papa from "papaparse";
import { guard } from "../read/files/formula-guard.js";

/**
 * Returns rows as comma-separated text, each ending in CRLF. A cell that a spreadsheet would run as a formula gets an
 * apostrophe in front, which `readTable` takes off again. Takes linear time.
 */
export function writeCsv(rows: readonly (readonly string[])[]): string {
  // Quoted, other separators cannot start a new cell in a spreadsheet that splits at them.
  const quotes = (cell: string): boolean => /[;\t]/.test(cell);
  return rows.map((row) => `${Papa.unparse([row.map(guard)], { quotes })}\r\n`).join("");
}
