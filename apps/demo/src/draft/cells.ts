import { fields, findDraftColumn, type Draft } from "@pandora-search/worksheet";

const found = new WeakMap<string[], Map<string, number>>();

/** The column that is read as `name`, or −1. It is looked up once for each header, since every key press asks. */
export function columnOf({ header, rows }: Pick<Draft, "header" | "rows">, name: string): number {
  const columns = found.get(header) ?? new Map<string, number>();
  found.set(header, columns);
  if (!columns.has(name)) columns.set(name, findDraftColumn({ header, rows }, name));
  return columns.get(name)!;
}

export const cellOf = (draft: Draft, row: number, name: string): string =>
  draft.rows[row]?.[columnOf(draft, name)] ?? "";

export const settingOf = ({ settings, search }: Draft, name: string): string =>
  ({ ...settings, ...search })[name] ?? "";

/** What an empty cell stands for: the setting that has one of its column's names, or "". */
export function defaultOf(draft: Draft, column: string): string {
  const { synonyms = [] } = fields.find(({ name }) => name === column) ?? {};
  return [column, ...synonyms].map((name) => settingOf(draft, name)).find(Boolean) ?? "";
}

export const paidColumns = (draft: Draft): string[] =>
  settingOf(draft, "you pay")
    .split(/[+,]/)
    .flatMap((name) => name.trim() || []);
