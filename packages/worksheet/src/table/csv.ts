import Papa from "papaparse";
import { WorksheetError } from "../remarks.js";
import { isHeaderRow } from "../rows/columns.js";

/** How far down to look for the header when telling the separator. */
const PREVIEW_ROWS = 100;

const OTHER_SEPARATORS = { semicolons: ";", tabs: "\t" };

/** The cells of comma-separated text whose lines end in `\n`. */
export function parseCsv(text: string): string[][] {
  if (headerRow(text, ",") === 0) refuseOtherSeparators(text);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: ",", newline: "\n" });
  if (errors.length === 0) return data;
  // A broken quote swallows the cells after it, so nothing beyond the first can be located.
  const message = 'a quoted cell is not closed properly: end it with " before the comma, and write any " in it as ""';
  throw new WorksheetError([{ row: (errors[0].row ?? 0) + 1, message }]);
}

function refuseOtherSeparators(text: string): void {
  for (const [name, separator] of Object.entries(OTHER_SEPARATORS)) {
    const row = headerRow(text, separator);
    if (row === 0) continue;
    const message = `the columns are separated by ${name}: save the file with commas, and with a point for decimals`;
    throw new WorksheetError([{ row, message }]);
  }
}

/** The header's row, from 1, if cells are split at `delimiter`; 0 if there is then none. */
function headerRow(text: string, delimiter: string): number {
  const opening = text.slice(0, 65_536);
  return (
    Papa.parse<string[]>(opening, { delimiter, newline: "\n", preview: PREVIEW_ROWS }).data.findIndex(isHeaderRow) + 1
  );
}
