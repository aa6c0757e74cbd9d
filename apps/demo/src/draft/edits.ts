import { fields, type Draft } from "@pandora-search/worksheet";
import { columnOf } from "./cells.js";
import type { PageDraft } from "./page-draft.js";

/** Changes a draft. Successive edits that name the same `field` undo together. */
export type Edit = (change: (draft: PageDraft) => PageDraft, field?: string) => void;

export function withSetting(draft: Draft, name: string, text: string): Draft {
  const part = fields.some((field) => field.name === name && field.option) ? "settings" : "search";
  return { ...draft, [part]: { ...draft[part], [name]: text } };
}

/** Writes a block of cells from one cell on, adding rows and columns as needed. Other rows keep their identity. */
export function withCells(draft: Draft, row: number, column: number, block: readonly (readonly string[])[]): Draft {
  const width = block.reduce((most, cells) => Math.max(most, column + cells.length), draft.header.length);
  const header =
    width > draft.header.length ? Array.from({ length: width }, (_, i) => draft.header[i] ?? "") : draft.header;
  const rows = [...draft.rows];
  block.forEach((cells, down) => {
    rows[row + down] = header.map((_, across) => cells[across - column] ?? rows[row + down]?.[across] ?? "");
  });
  return { ...draft, header, rows };
}

export function withColumn(draft: Draft, name: string): Draft {
  return columnOf(draft, name) < 0 ? { ...draft, header: [...draft.header, name] } : draft;
}

export function withField(draft: Draft, row: number, name: string, text: string): Draft {
  const wide = withColumn(draft, name);
  return withCells(wide, row, columnOf(wide, name), [[text]]);
}
