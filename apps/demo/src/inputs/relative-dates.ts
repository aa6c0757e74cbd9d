import type { Draft } from "@pandora-search/worksheet";
import { cellOf } from "../draft/cells.js";
import { systemDate } from "../draft/dates.js";
import { withCells, type Edit } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import { ask } from "../solving/workers.js";

const DATED = ["deadline", "available", "inspected", "I applied"];
/** What the day chips write, and a kind's own word. Their meaning is fixed. */
const FIXED = /^((Mon|Tue|Wed|Thu|Fri|Sat|Sun)(, |$))+$|^never$/;

/** Turns each cell such as "next Friday" into a date, if these rows have words for dates, since its meaning would move. */
export async function fixRelativeDates(
  draft: PageDraft,
  rows: number[],
  edit: Edit,
  tell: (message: string) => void,
): Promise<void> {
  const texts = rows.flatMap((row) => DATED.map((name) => cellOf(draft, row, name)));
  if (!texts.some((text) => /\p{L}/u.test(text) && !FIXED.test(text))) return;
  const { result: fixes = [] } = await ask("dates", { draft, systemDate: systemDate() });
  if (fixes.length === 0) return;
  edit((old) =>
    fixes.reduce<Draft>(
      (next, { row, column, text, dates }) =>
        next.rows[row]?.[column] === text ? withCells(next, row, column, [[dates[0]]]) : next,
      old,
    ),
  );
  const open = fixes.find(({ dates }) => dates.length > 1);
  if (open) tell(`“${open.text}” is now ${open.dates[0]}. Change it if you meant ${open.dates[1]}.`);
}
