import type { Draft } from "@pandora-search/worksheet";
import { cellOf, paidColumns } from "../draft/cells.js";
import { addDays, systemDate } from "../draft/dates.js";
import { withField } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import { kindOf } from "../kinds/kinds.js";

export const withoutRow = (draft: Draft, row: number): Draft => ({ ...draft, rows: draft.rows.toSpliced(row, 1) });

const repeatingRow = (draft: Draft): number => draft.rows.findIndex((_, row) => cellOf(draft, row, "repeats") !== "");

export const arrivalsOf = (draft: Draft): string => cellOf(draft, repeatingRow(draft), "repeats").split(" from ")[0];

/** Says how often new options appear. The row that stands for them starts as a copy of the first option's amounts. */
export function withArrivals(draft: PageDraft, often: string, today = systemDate()): Draft {
  const gap = often.endsWith("week") ? 7 : Number(/\d+/.exec(often)?.[0] ?? 1);
  const text = often && `${often} from ${addDays(today, gap)}`;
  const row = repeatingRow(draft);
  if (row >= 0) return text ? withField(draft, row, "repeats", text) : withoutRow(draft, row);
  const copied = ["value", "cost", ...paidColumns(draft)].map((name) => [name, cellOf(draft, 0, name)]);
  const cells = [["name", `New ${kindOf(draft).nouns.option}`], ["repeats", text], ...copied];
  return text
    ? cells.reduce<Draft>((next, [name, cell]) => withField(next, draft.rows.length, name, cell), draft)
    : draft;
}
