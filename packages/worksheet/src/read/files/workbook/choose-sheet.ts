import { quote } from "../../../search/printable.js";
import { WorksheetError, type Remark } from "../../../search/remarks.js";
import { isHeaderRow } from "../../columns/columns.js";
import { signsOfOptions } from "../../columns/guess.js";
import type { Table } from "../table.js";

/** A sheet of a workbook in any format, not yet read. */
export interface Sheet {
  name: string;
  hidden: boolean;
  /** Its cells. With `isOpening`, the first rows are enough. */
  read(isOpening?: boolean): Table;
}

/** The most other sheets that a note names. */
const MAX_NAMED = 10;

/** The cells of the named sheet or else of the first with a header, visible sheets coming before hidden ones. Failing that, of the one whose words most suggest options. */
export function chooseSheet(sheets: Sheet[], name: string | undefined): Table {
  if (name !== undefined) return named(name, sheets).read();
  const ordered = sheets.toSorted((a, b) => Number(a.hidden) - Number(b.hidden));
  const filled: { sheet: Sheet; table: Table; signs: number }[] = [];
  for (const [index, sheet] of ordered.entries()) {
    const table = sheet.read();
    if (table.rows.some(isHeaderRow)) {
      const note = noteOnChoice(sheet, ordered.slice(index + 1).filter(wouldDo));
      return note ? { ...table, warnings: [note, ...(table.warnings ?? [])] } : table;
    }
    if (table.rows.length > 0) filled.push({ sheet, table, signs: signsOfOptions(table.rows) });
  }
  if (filled.length < 2) return filled.at(0)?.table ?? { rows: [] };
  const [best, ...others] = filled.sort((a, b) => Number(a.sheet.hidden) - Number(b.sheet.hidden) || b.signs - a.signs);
  const note = noteOnChoice(
    best.sheet,
    others.map(({ sheet }) => sheet),
    "might be meant",
  )!;
  return { ...best.table, warnings: [note, ...(best.table.warnings ?? [])] };
}

function wouldDo(sheet: Sheet): boolean {
  try {
    return sheet.read(true).rows.some(isHeaderRow);
  } catch (error) {
    // A fault in a sheet that is not used is no reason to refuse the one that is.
    if (error instanceof WorksheetError) return false;
    throw error;
  }
}

function noteOnChoice(chosen: Sheet, others: Sheet[], verdict = "would do too"): Remark | undefined {
  const label = ({ name, hidden }: Sheet): string => quote(name) + (hidden ? " (hidden)" : "");
  const read = `the sheet ${label(chosen)} was read`;
  if (others.length === 0)
    return chosen.hidden ? { code: "which-sheet", message: `${read}, as no visible one has a header` } : undefined;
  const shown = others.slice(0, MAX_NAMED);
  const more = others.length > shown.length ? ` and ${others.length - shown.length} more` : "";
  return {
    code: "which-sheet",
    message: `${read}, but ${shown.map(label).join(", ")}${more} ${verdict}: put the one that you mean first`,
    curedBy: { option: "sheet", values: [chosen, ...shown].map(({ name }) => name) },
  };
}

function named(wanted: string, sheets: Sheet[]): Sheet {
  const loosely = (name: string): string => name.normalize().trim().toLowerCase();
  const sheet =
    sheets.find(({ name }) => name === wanted) ?? sheets.find(({ name }) => loosely(name) === loosely(wanted));
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => quote(name)).join(", ");
  throw new WorksheetError([
    { option: "sheet", code: "which-sheet", message: `there is no sheet ${quote(wanted)}: choose one of ${names}` },
  ]);
}
