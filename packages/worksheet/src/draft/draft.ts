import { roleOf } from "../read/columns/columns.js";
import { splitUnit } from "../read/columns/header-unit.js";
import { simplify } from "../read/columns/spelling.js";
import type { Remark } from "../search/remarks.js";
import { surveyHeader } from "../read/rows/header.js";
import type { Table } from "../read/files/table.js";
import { CORE_SETTINGS } from "../fields/core.js";
import { namesIn, EXTRA_SETTING_NAMES } from "../fields/fields.js";

/** The settings of a {@link Draft}, by the names that a worksheet gives them. */
export type DraftSetting = "goal" | "fallback" | "today" | "per day" | "workdays" | "date order" | "decimal";

/** A column that an editor may need to find. */
export type DraftColumn = "name" | "cost" | "value" | "deadline" | "available" | "result" | "inspected" | "withdrawn";

/** A worksheet as plain data for an editor: its text as typed, which may hold mistakes. */
export interface Draft {
  /** The title, or "". */
  title: string;
  /** The settings' text; an absent or empty one has its default. */
  settings: Partial<Record<DraftSetting, string>>;
  /** The text of a real search's settings, by name: `{ "you pay": "rent", lasts: "1 year" }`. */
  search?: Record<string, string>;
  /** What the file had beside a setting's value, by the setting's name. */
  comments?: Record<string, string>;
  /** What reading the file left unused. {@link tableOfDraft} leaves it out, so an editor should show it. */
  notes?: DraftNote[];
  /** The columns' headers, unused ones included. */
  header: string[];
  /** The cells of each option. A row may be empty, or shorter than the header. */
  rows: string[][];
}

/** Something in a file that is no title, setting or option. */
export interface DraftNote extends Pick<Remark, "code" | "fault" | "cure"> {
  /** What to tell the person. */
  message: string;
  /** Whether leaving it out is likely to make the advice wrong. */
  prominent?: boolean;
  /** Its cells, if it stood above the header. */
  cells?: string[];
}

/** Where a remark about {@link tableOfDraft} is in the draft. Rows and columns count from 0. */
export interface DraftPlace {
  /** The setting that it is about. */
  setting?: DraftSetting;
  /** The name in {@link Draft.search} that it is about. */
  search?: string;
  /** The option's row. */
  row?: number;
  /** The column, of that row or else of the header. */
  column?: number;
}

export const SETTINGS: DraftSetting[] = namesIn(CORE_SETTINGS);

/** The table to interpret, or to write out as a worksheet that reads the same. */
export function tableOfDraft({ title, settings, search, header, rows }: Draft): Table {
  const padded = rows.map((row) => (row.length === header.length ? row : header.map((_, column) => row[column] ?? "")));
  return { rows: [[title], ...settingRows({ settings, search }), header, ...padded] };
}

/** The name and text of each plain setting, filled or not, then of the filled ones of a real search. */
export function settingRows({ settings, search }: Pick<Draft, "settings" | "search">): string[][] {
  return [...SETTINGS.map((name) => [name, settings[name] ?? ""]), ...searchRows(search)];
}

function searchRows(search: Draft["search"]): string[][] {
  return EXTRA_SETTING_NAMES.flatMap((name) => (search?.[name] ? [[name, search[name]]] : []));
}

/** Finds the place in a draft of a mistake or a warning about its table. Pass the draft, since `search` adds rows. */
export function placeInDraft(remark: Remark, draft: Pick<Draft, "search">): DraftPlace;
/** Finds that place in a draft that has nothing in `search`. */
export function placeInDraft(remark: Remark): DraftPlace;
export function placeInDraft({ row, column }: Remark, draft?: Pick<Draft, "search">): DraftPlace {
  const names = searchRows(draft?.search).map(([name]) => name);
  const headerRow = SETTINGS.length + names.length + 2;
  const search = names[(row ?? 0) - 2 - SETTINGS.length];
  if (search) return { search };
  if (row === undefined || row < headerRow) return { setting: SETTINGS[(row ?? 0) - 2] };
  return { row: row === headerRow ? undefined : row - headerRow - 1, column: column && column - 1 };
}

/** The index of the column that holds `role`, under any of its headers, or −1. */
export function draftColumn({ header }: Pick<Draft, "header">, role: DraftColumn): number {
  return header.findIndex((text) => roleOf(text) === role);
}

/**
 * The index of the column that is read as `name`, which may be any of a worksheet's columns, such as `low` or `I took it`.
 * Failing that, of the one with that header, such as `rent`; or −1. Unlike {@link draftColumn} it finds names under
 * a header such as "Flat".
 */
export function findDraftColumn({ header, rows }: Pick<Draft, "header" | "rows">, name: string): number {
  const { columns } = surveyHeader({ rows: [header, ...rows] }, 0, undefined, { mistakes: [], warnings: [] });
  const role = roleOf(name);
  const found = role && columns.get(role);
  if (found) return found.column - 1;
  return header.findIndex((text) => [text, splitUnit(text).label].map(simplify).includes(simplify(name)));
}
