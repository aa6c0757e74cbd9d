import { fields, type Draft } from "@pandora-search/worksheet";
import { cellOf, columnOf, paidColumns, settingOf } from "../draft/cells.js";
import { withColumn, withSetting } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import type { Parts } from "../kinds/field.js";
import { kindOf } from "../kinds/kinds.js";

/** What adding some options to a search does. No option is ever removed. */
export interface Merge {
  readonly draft: PageDraft;
  readonly added: string[];
  /** Those that the search has already, by name, whose filled cells are replaced. */
  readonly updated: string[];
}

/** Adds the options of `incoming`, whose columns have been given their meanings. An empty search takes its settings too. */
export function merged(into: PageDraft, incoming: PageDraft, parts?: Parts): Merge {
  const kept = into.rows.filter((cells) => cells.some(Boolean));
  const hasSettings =
    kept.length === 0 &&
    (kindOf(into).isGeneral || Object.keys(incoming.search ?? {}).some((name) => name !== "you pay"));
  const names = incoming.rows.map((_, row) => cellOf(incoming, row, "name"));
  if (hasSettings) {
    const settings = { ...into.settings, ...incoming.settings };
    const search = {
      "decide by": into.search?.["decide by"] ?? "",
      ...(kindOf(into).isGeneral && into.search),
      ...incoming.search,
    };
    const draft = {
      ...incoming,
      kind: incoming.kind ?? into.kind,
      title: incoming.title || into.title,
      settings,
      search,
    };
    return { draft, added: names.filter(Boolean), updated: [] };
  }
  const columns = columnsOf(into, incoming, parts);
  let draft: Draft = columns.map(({ name }) => name).reduce(withColumn, { ...into, rows: kept });
  const rowOf = new Map(kept.map((_, row) => [cellOf(draft, row, "name"), row]));
  const [rows, added, updated]: [string[][], string[], string[]] = [[...kept], [], []];
  for (const [row, name] of names.entries()) {
    if (!incoming.rows[row].some(Boolean)) continue;
    const at = rowOf.get(name) ?? rows.length;
    rowOf.delete(name);
    (at < kept.length ? updated : added).push(name);
    const cells = draft.header.map((_, column) => rows[at]?.[column] ?? "");
    for (const { name: column, read } of columns)
      cells[columnOf(draft, column)] = read(row) || cells[columnOf(draft, column)];
    rows[at] = cells;
  }
  draft = { ...draft, rows };
  const paid = paidColumns(into).length === 0 && paidColumns(incoming).length > 0;
  return { draft: paid ? withSetting(draft, "you pay", settingOf(incoming, "you pay")) : draft, added, updated };
}

/** Where each incoming column goes. Low and high become one value where the search's cards have a range. */
function columnsOf(into: Draft, incoming: Draft, parts?: Parts): { name: string; read: (row: number) => string }[] {
  const has = (name: string): boolean => columnOf(incoming, name) >= 0;
  const from = (name: string, source = name): { name: string; read: (row: number) => string } => ({
    name,
    read: (row) => cellOf(incoming, row, source),
  });
  const ends = ["low", "high", "likely"].filter(has);
  const isJoined = ends.length > 1 && columnOf(into, "low") < 0 && (ends.length === 2 || parts?.inputs.length === 3);
  const joined = (row: number): string => {
    const texts = ends.map((end) => cellOf(incoming, row, end));
    return parts ? parts.join(parts.inputs.map((_, i) => texts[i] ?? "")) : texts.filter(Boolean).join(" to ");
  };
  const known = fields
    .filter(({ name, column }) => column && has(name) && !(isJoined && ends.includes(name)))
    .map(({ name }) => from(name));
  const paid = paidColumns(incoming).map((name, index) => from(paidColumns(into)[index] ?? name, name));
  const used = new Set(
    [...fields.filter(({ column }) => column).map(({ name }) => name), ...paidColumns(incoming)].map((name) =>
      columnOf(incoming, name),
    ),
  );
  const others = incoming.header.filter((header, column) => header && !used.has(column)).map((header) => from(header));
  return [...known, ...(isJoined ? [{ name: "value", read: joined }] : []), ...paid, ...others];
}
