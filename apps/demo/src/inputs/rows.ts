import type { Draft } from "@pandora-search/worksheet";
import { cellOf, columnOf, defaultOf, paidColumns, settingOf } from "../draft/cells.js";
import { addDays, systemDate } from "../draft/dates.js";
import { withCells, withField, withSetting } from "../draft/edits.js";
import { kindOf } from "../kinds/kinds.js";

/** The cost that most rows have. */
export function usualCost(draft: Draft): string {
  const counts = new Map<string, number>();
  for (const cells of draft.rows.slice(0, 100)) {
    const cost = cells[columnOf(draft, "cost")];
    if (cost) counts.set(cost, (counts.get(cost) ?? 0) + 1);
  }
  const fallback = draft.rows.length > 0 && draft.rows.every((cells) => cells.some(Boolean)) ? "" : undefined;
  return [...counts].sort(([, a], [, b]) => b - a).at(0)?.[0] ?? fallback ?? kindOf(draft).defaults.cost;
}

/** Changes the cost of each row that had the usual one. With no rows yet, the first holds it. */
export function withUsualCost(draft: Draft, text: string): Draft {
  if (draft.rows.length === 0 || columnOf(draft, "cost") < 0) return withField(draft, 0, "cost", text);
  const [old, column] = [usualCost(draft), columnOf(draft, "cost")];
  const block = draft.rows.map((cells) => [!cells[column] || cells[column] === old ? text : cells[column]]);
  return withCells(draft, 0, column, block);
}

/** Changes the options, gives each new one the usual cost, and updates the guesses that are made from them. */
export function withGuesses(old: Draft, change: (draft: Draft) => Draft): Draft {
  let draft = change(old);
  const [column, name] = [columnOf(draft, "cost"), columnOf(draft, "name")];
  const isNew = (cells: string[], row: number): boolean =>
    cells.some(Boolean) && (!old.rows[row]?.some(Boolean) || cells[name] !== old.rows[row][name]);
  if (column >= 0 && !defaultOf(draft, "cost") && draft.rows.length >= old.rows.length) {
    const cost = usualCost(old) || kindOf(old).defaults.cost;
    const costed = (cells: string[]): string[] => draft.header.map((_, i) => (i === column ? cost : (cells[i] ?? "")));
    draft = {
      ...draft,
      rows: draft.rows.map((cells, row) => (!cells[column] && isNew(cells, row) ? costed(cells) : cells)),
    };
  }
  for (const [setting, { guess }] of Object.entries(kindOf(old).questions)) {
    if (guess && settingOf(old, setting) === guess(old)) draft = withSetting(draft, setting, guess(draft));
  }
  return draft;
}

export const withoutRow = (draft: Draft, row: number): Draft => ({ ...draft, rows: draft.rows.toSpliced(row, 1) });

const repeatingRow = (draft: Draft): number => draft.rows.findIndex((_, row) => cellOf(draft, row, "repeats") !== "");

export const arrivalsOf = (draft: Draft): string => cellOf(draft, repeatingRow(draft), "repeats").split(" from ")[0];

/** Says how often new options appear. The row that stands for them starts as a copy of the first option's amounts. */
export function withArrivals(draft: Draft, often: string): Draft {
  const gap = often.endsWith("week") ? 7 : Number(/\d+/.exec(often)?.[0] ?? 1);
  const text = often && `${often} from ${addDays(systemDate(), gap)}`;
  const row = repeatingRow(draft);
  if (row >= 0) return text ? withField(draft, row, "repeats", text) : withoutRow(draft, row);
  const copied = ["value", ...paidColumns(draft)].map((name) => [name, cellOf(draft, 0, name)]);
  const cells = [
    ["name", `New ${kindOf(draft).nouns.option}`],
    ["cost", usualCost(draft)],
    ["repeats", text],
    ...copied,
  ];
  const last = Math.max(1, draft.rows.length);
  const start = draft.rows.length > 0 ? draft : { ...draft, rows: [[]] };
  return cells.reduce((next, [name, cell]) => withField(next, last, name, cell), start);
}
