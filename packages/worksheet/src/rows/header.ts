import { quote } from "../printable.js";
import { columnLetters, type Findings } from "../remarks.js";
import { likelyMeanings, percentOf, roleOf, type Role } from "./columns.js";
import { simplify } from "./spelling.js";

/** Where a column is, in the form that a remark takes. */
export interface Column {
  readonly column: number;
  readonly header: string;
}

/** The columns that a sheet uses. */
export type Columns = ReadonlyMap<Role, Column>;

/** Gives each header its role, and remarks on those that are unused, repeated, misspelt or missing. */
export function readHeader(cells: readonly string[], row: number, { mistakes, warnings }: Findings): Columns {
  const columns = new Map<Role, Column>();
  const headers = cells
    .map((text, index) => ({ column: index + 1, header: text.trim() }))
    .filter(({ header }) => header);
  // A column's own name comes before a synonym, and both before a guess.
  const rank = ({ header }: Column): number => (roleOf(header) === simplify(header) ? 0 : roleOf(header) ? 1 : 2);
  for (const place of headers.sort((a, b) => rank(a) - rank(b))) {
    const { column, header } = place;
    const named = roleOf(header);
    const meant = named ? undefined : likelyMeanings(header).find((known) => !columns.has(roleOf(known)!));
    const role = meant ? roleOf(meant) : named;
    const taken = role && columns.get(role);
    const percent = role && percentOf(role);
    const refuse = (message: string): void =>
      void mistakes.push({ row, column, message: `${quote(header)} ${message}` });
    if (role === undefined || (taken && role === "name" && rank(place) > rank(taken))) {
      warnings.push({ row, column, message: `the column ${quote(header)} is not used` });
    } else if (taken) {
      refuse(`means the same as ${quote(taken.header)} in column ${columnLetters(taken.column)}: rename or remove one`);
    } else if (percent !== undefined && (percent <= 0 || percent >= 100)) {
      refuse("is not a percentile above p0 and below p100: for the extremes, use low, likely and high");
    } else {
      if (meant) refuse(`is not a known column: did you mean "${meant}"? If not, give it a less similar name`);
      // A misspelt column is read as what it seems to be, so that its cells' mistakes show in the same run.
      columns.set(role, place);
    }
  }
  for (const message of missingColumns(columns)) mistakes.push({ row, message });
  return columns;
}

/** Whether a column takes part in giving the value. */
export function givesValue(role: Role): boolean {
  return ["value", "low", "likely", "high", "mean", "sd"].includes(role) || percentOf(role) !== undefined;
}

function missingColumns(columns: Columns): string[] {
  const missing: string[] = [];
  if (!columns.has("name")) missing.push('there is no "name" column: add one that names each option');
  if (!columns.has("cost")) missing.push('there is no "cost" column: add one with what inspecting each option costs');
  if (![...columns.keys()].some(givesValue)) {
    missing.push(
      'there is no "value" column: add one, or low, likely and high, or mean and sd, or percentiles such as p10 and p90. If the values are prices, set the goal to min and give a fallback',
    );
  }
  return missing;
}
