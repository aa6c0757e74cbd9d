import { quote } from "../../search/printable.js";
import type { ReadOptions } from "../../search/read-options.js";
import type { Remark } from "../../search/remarks.js";
import { roleOf, type Role } from "./columns.js";
import { simplify } from "./spelling.js";

/** What the caller says that a header means; undefined if nothing is said of it. */
export type Mapping = (header: string) => Role | "unused" | undefined;

/** The caller's meanings for headers, which match in any letter case and spacing. */
export function mappingOf(columns: ReadOptions["columns"] = {}): Mapping {
  const meanings = new Map(Object.entries(columns).map(([header, name]) => [simplify(header), meaningOf(name)]));
  return (header) => (meanings.size === 0 ? undefined : meanings.get(simplify(header)));
}

/** A mistake for each of the caller's meanings that names no header of the sheet, or no column of ours. */
export function mistakesInMapping(columns: ReadOptions["columns"] = {}, headers: readonly string[]): Remark[] {
  const found = new Set(headers.map(simplify));
  return Object.entries(columns).flatMap(([header, name]) => {
    const isFound = found.has(simplify(header));
    if (isFound && meaningOf(name)) return [];
    const cure = isFound
      ? 'name a column such as "name", "cost", "value", "low", "likely", "high" or "deadline", or "unused"'
      : `the headers are ${listHeaders(headers)}`;
    return { code: "bad-mapping", message: `${quote(header)} cannot be read as ${quote(name)}: ${cure}` };
  });
}

const LISTED_HEADERS = 20;

/** A row's headers, as a message lists them. */
export function listHeaders(cells: readonly string[]): string {
  const headers = cells.map((text) => text.trim()).filter(Boolean);
  const rest = headers.length > LISTED_HEADERS ? ` and ${headers.length - LISTED_HEADERS} more` : "";
  return headers.slice(0, LISTED_HEADERS).map(quote).join(", ") + rest;
}

function meaningOf(name: string): ReturnType<Mapping> {
  return simplify(name) === "unused" ? "unused" : roleOf(name);
}
