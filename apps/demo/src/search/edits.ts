import { draftColumn, type Draft, type DraftColumn, type DraftSetting } from "@pandora-search/worksheet";

/** Changes a draft. Edits in a row that name the same `field` undo together. */
export type Edit = (change: (draft: Draft) => Draft, field?: string) => void;

export function withSetting(draft: Draft, name: DraftSetting, text: string): Draft {
  return { ...draft, settings: { ...draft.settings, [name]: text } };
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

export function withColumn(draft: Draft, role: DraftColumn): Draft {
  return draftColumn(draft, role) < 0 ? { ...draft, header: [...draft.header, role] } : draft;
}

export function withField(draft: Draft, row: number, role: DraftColumn, text: string): Draft {
  const wide = withColumn(draft, role);
  return withCells(wide, row, draftColumn(wide, role), [[text]]);
}
