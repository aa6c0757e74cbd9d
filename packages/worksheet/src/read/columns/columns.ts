import { CORE_COLUMNS } from "../../fields/core.js";
import { EXTRA_COLUMN_NAMES, namesIn, RECORDS, type ExtraColumnName } from "../../fields/fields.js";
import { splitUnit } from "./header-unit.js";
import { isSlipFor, simplify } from "./spelling.js";

/** What a column holds. A percentile is `p` and its percentage, so `median` is `p50`. */
export type Role = keyof typeof CORE_COLUMNS | ExtraColumnName | `p${number}` | `you pay ${number}`;

const ROLES = new Map<string, Role>([
  ["median", "p50"],
  ...namesIn(CORE_COLUMNS).flatMap((role) =>
    [role, ...(RECORDS[role].synonyms ?? [])].map((word): [string, Role] => [simplify(word), role]),
  ),
]);

const EXTRA_ROLES = new Map<string, Role>(EXTRA_COLUMN_NAMES.map((role) => [simplify(role), role]));

/** The required column that a header can stand in for, in a sheet that would otherwise lack it. */
export function standInRole(header: string): Role | undefined {
  const word = simplify(splitUnit(header).label);
  return namesIn(CORE_COLUMNS).find((role) => RECORDS[role].resembles?.test(word));
}

/** The role that a header names, with or without a unit, if any. */
export function roleOf(header: string): Role | undefined {
  const word = simplify(splitUnit(header).label);
  return /^p\d{1,3}(\.\d{1,4})?$/.test(word) ? `p${Number(word.slice(1))}` : (ROLES.get(word) ?? EXTRA_ROLES.get(word));
}

/** The percentage of a percentile's column; undefined for any other. */
export function percentOf(role: Role): number | undefined {
  return /^p\d/.test(role) ? Number(role.slice(1)) : undefined;
}

export function isExtraColumn(role: Role): role is ExtraColumnName {
  return (EXTRA_COLUMN_NAMES as readonly string[]).includes(role);
}

/** The extra column that an unused header may be meant as. It is only ever suggested. */
export function likelyExtraColumn(header: string): ExtraColumnName | undefined {
  const word = simplify(header.split(/[([?*]/)[0]);
  return (
    EXTRA_COLUMN_NAMES.find((role) => word === simplify(role) || isSlipFor(word, simplify(role))) ??
    EXTRA_COLUMN_NAMES.find((role) => RECORDS[role].resembles?.test(word))
  );
}

/** Whether a row names at least two columns, which no title or setting does. */
export function isHeaderRow(cells: readonly string[]): boolean {
  const roles = cells.map(roleOf).filter((role) => role !== undefined && !isExtraColumn(role));
  return roles.length >= 2;
}

/** The known headers that an unknown one may be meant as: a slip away, or the same but for a further word. */
export function likelyMeanings(header: string): string[] {
  const word = simplify(splitUnit(header).label);
  const bare = simplify(header.split(/[([?*]/)[0]);
  if (roleOf(bare) && !EXTRA_ROLES.has(bare)) return [bare];
  if (word.includes("deadline")) return ["deadline"];
  // A short synonym is a slip away from everyday headers, as "mode" is from "code".
  return [...ROLES]
    .filter(([known, role]) => (known === role || known.length >= 6) && isSlipFor(word, known))
    .map(([known]) => known);
}

/** Where a column is, in the form that a remark takes. */
export interface Column {
  readonly column: number;
  readonly header: string;
}

/** The columns that a sheet uses. */
export type Columns = ReadonlyMap<Role, Column>;

/** Whether a column takes part in giving the value. */
export function givesValue(role: Role): boolean {
  return ["value", "low", "likely", "high", "mean", "sd"].includes(role) || percentOf(role) !== undefined;
}

/** The required columns that a sheet lacks. */
export function missingColumns(columns: Columns): ("name" | "cost" | "value")[] {
  const has = (role: Role): boolean => (role === "value" ? [...columns.keys()].some(givesValue) : columns.has(role));
  return (["name", "cost", "value"] as const).filter((role) => !has(role));
}
