import type { Draft } from "@pandora-search/worksheet";
import { cellOf } from "../draft/cells.js";
import { withField, type Edit } from "../draft/edits.js";
import { systemDate } from "../draft/dates.js";

const DATED = ["deadline", "available", "inspected"];
/** What the day chips write. Its meaning is fixed, so the reader need not be downloaded. */
const CHIPS = /^((Mon|Tue|Wed|Thu|Fri|Sat|Sun)(, |$))+$/;

/** Turns each cell such as "next Friday" in these rows into a date, since its meaning would move. */
export async function fixRelativeDates(
  draft: Draft,
  rows: number[],
  edit: Edit,
  tell: (message: string) => void,
): Promise<void> {
  const cells = rows
    .flatMap((row) => DATED.map((name) => ({ row, name, text: cellOf(draft, row, name) })))
    .filter(({ name, text }) => /\p{L}/u.test(text) && !(name === "available" && CHIPS.test(text)));
  if (cells.length === 0) return;
  const { datesMeant } = await import("./lazy-reader.js");
  const fixes = cells
    .map((cell) => ({ ...cell, dates: datesMeant(cell.text.trim(), cell.name, systemDate()) }))
    .filter(({ dates }) => dates.length > 0);
  if (fixes.length === 0) return;
  edit((old) =>
    fixes.reduce(
      (next, { row, name, text, dates }) =>
        cellOf(next, row, name) === text ? withField(next, row, name, dates[0]) : next,
      old,
    ),
  );
  const open = fixes.find(({ dates }) => dates.length > 1);
  if (open) tell(`“${open.text}” is now ${open.dates[0]}. Change it if you meant ${open.dates[1]}.`);
}
