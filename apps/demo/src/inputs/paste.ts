import type { Draft } from "@pandora-search/worksheet";
import { columnOf, paidColumns } from "../draft/cells.js";
import { withCells, withColumn } from "../draft/edits.js";

/** Cells from the clipboard, and where they were pasted. */
export interface Pasted {
  readonly block: string[][];
  readonly row: number;
  readonly column: number;
}

const hasAmount = (cells: string[]): boolean => cells.some((text) => /^\W*\d|\(\W*\d/.test(text));

/** Whether the first row is words over columns that hold numbers. */
export function startsWithHeader([first, ...rest]: string[][]): boolean {
  const isOverNumbers = (column: number): boolean => rest.some((cells) => hasAmount([cells[column] ?? ""]));
  const width = rest.reduce((most, cells) => Math.max(most, cells.filter(Boolean).length), 0);
  // A setting over a table, such as "goal, min", is narrower than the table.
  const isWide = first.filter(Boolean).length >= width - 1;
  return isWide && !hasAmount(first) && first.some((text, column) => text !== "" && isOverNumbers(column));
}

/** Empties each row that the paste renames, so that nothing of the old option is left in it. */
function withRowsFreed(draft: Draft, row: number, names: (string | undefined)[]): Draft {
  const column = columnOf(draft, "name");
  const isReplaced = (cells: string[], name?: string): boolean =>
    name !== undefined && Boolean(cells[column]) && name !== cells[column];
  return { ...draft, rows: draft.rows.map((cells, i) => (isReplaced(cells, names[i - row]) ? [] : cells)) };
}

export function withBlock(draft: Draft, { block, row, column }: Pasted): Draft {
  const names = block.map((cells) => cells[columnOf(draft, "name") - column]);
  return withCells(withRowsFreed(draft, row, names), row, column, block);
}

/** Writes the rows under a pasted header into the named columns. A column named "" is left out. */
export function withNamedColumns(draft: Draft, { block, row }: Pasted, columns: string[]): Draft {
  const body = block.slice(1);
  const wide = columns.filter(Boolean).reduce(withColumn, draft);
  const nameAt = columns.findIndex((name) => name && columnOf(wide, name) === columnOf(wide, "name"));
  const names = body.map((cells) => cells[nameAt]);
  const withPasted = (next: Draft, name: string, i: number): Draft => {
    const block = body.map((cells) => [cells[i] ?? ""]);
    return name ? withCells(next, row, columnOf(wide, name), block) : next;
  };
  return columns.reduce(withPasted, withRowsFreed(wide, row, names));
}

/** Puts a whole pasted worksheet in the place of the options. */
export function withWorksheet(old: Draft, sheet: Draft): Draft {
  const search = { ...old.search, ...sheet.search };
  if (paidColumns({ ...sheet, search }).some((name) => columnOf(sheet, name) < 0)) delete search["you pay"];
  return {
    ...old,
    ...sheet,
    title: sheet.title || old.title,
    settings: { ...old.settings, ...sheet.settings },
    search,
  };
}
