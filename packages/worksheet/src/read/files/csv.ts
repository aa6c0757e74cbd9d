import Papa from "papaparse";
import { WorksheetError } from "../../search/remarks.js";
import { isHeaderRow, roleOf } from "../columns/columns.js";
import { unguard } from "./formula-guard.js";
import { closeUpQuotes, patternOf, swallowedRows } from "./quotes.js";
import { checkExtent } from "./size-limits.js";
import type { Table } from "./table.js";

/** How much of the text is looked at to tell the separator. */
const PREVIEW = { rows: 100, characters: 65_536 };

/** In order of preference. */
const DELIMITERS = [",", ";", "\t"];

/** Excel obeys this first line and does not show it, so it is not a row. */
const SEPARATOR_LINE = /^("?)sep=([^"\r\n])\1[,;\t ]*(?:\r\n?|\n|$)/i;

/** The cells of separated text, the separator and any doubts. Line breaks inside quotes are kept as they are. */
export function parseCsv(file: string): Table {
  const declared = SEPARATOR_LINE.exec(file);
  const text = unfenced(declared ? file.slice(declared[0].length) : file);
  const delimiter = declared?.[2] ?? findDelimiter(text.slice(0, PREVIEW.characters));
  checkExtent(text, delimiter);
  const { data, errors } = split(closeUpQuotes(withoutFinalSpaces(text), delimiter), delimiter);
  if (errors.length > 0) {
    // A broken quote swallows the cells after it, so nothing beyond the first can be located.
    const message =
      'a quoted cell is not closed properly: end it with " before the next cell, and write any " in it as ""';
    throw new WorksheetError([{ row: (errors[0].row ?? 0) + 1, code: "bad-file", message }]);
  }
  // The last line's ending starts no row.
  if (/[\r\n]/.test(text.slice(-1))) data.pop();
  const notes = text.includes('"') ? swallowedRows(data, delimiter) : [];
  return { rows: text.includes("'") ? data.map((row) => row.map(unguard)) : data, delimiter, warnings: notes };
}

/** The parser allows spaces after a quoted cell, but not at the very end. */
function withoutFinalSpaces(text: string): string {
  return text.endsWith(" ") && text.trimEnd().endsWith('"') ? text.trimEnd() : text;
}

/** Empties the lines of a code fence around the whole text, so that rows keep their numbers. */
function unfenced(text: string): string {
  const opening = /^(\s*)```[a-z]*(?=[\r\n])/i.exec(text);
  if (!opening || !text.trimEnd().endsWith("```")) return text;
  return opening[1] + text.slice(opening[0].length, text.lastIndexOf("```"));
}

function split(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  const parse = (lines: string, newline: "\n" | "\r\n"): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(lines, { delimiter, newline, preview });
  if (!text.includes("\r")) return parse(text, "\n");
  if (!/\r(?!\n)|(?<!\r)\n/.test(text)) return parse(text, "\r\n");
  // The parser takes one kind of line ending, and a file may mix them.
  const separator = patternOf(delimiter);
  const quotedCellOrEnding = new RegExp(`(?<![^${separator}\\r\\n])((?:"[^"]*")+)|\\r\\n?`, "g");
  return parse(
    text.replace(quotedCellOrEnding, (_, quoted?: string) => quoted ?? "\n"),
    "\n",
  );
}

/** The separator that gives the fullest header or, where none gives a header, the most regular rows. */
function findDelimiter(opening: string): string {
  const previews = DELIMITERS.map((delimiter) => split(opening, delimiter, PREVIEW.rows).data);
  const known = previews.map((rows) => rows.find(isHeaderRow)?.filter((cell) => roleOf(cell)).length ?? 0);
  const scores = known.some((count) => count > 0) ? known : previews.map(regularity);
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** The most rows that split into the same number of cells, two or more. */
function regularity(rows: string[][]): number {
  const widths = rows.map((row) => row.length).filter((width) => width > 1);
  return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length));
}
