import { roleOf, standInRole, type Role } from "../columns/columns.js";
import { opensWithNumber } from "../columns/guess.js";
import { mappingOf } from "../columns/mapping.js";
import type { ReadOptions } from "../../search/read-options.js";
import { WorksheetError } from "../../search/remarks.js";
import type { Table } from "../files/table.js";
import { givesValue } from "./header.js";
import { isSettingName } from "./setting-cells.js";

/** How many rows are weighed against each other as the header. */
const CANDIDATES = 50;

/**
 * The index of the header's row: the first that names two columns or, if that lacks a needed one, the row near it that
 * names the most. In a sheet with headers of its own, it is the widest row of words that has numbers under it.
 */
export function findHeader({ rows, warnings }: Table, columns?: ReadOptions["columns"]): number {
  const mapping = mappingOf(columns);
  const known = (cell: string): Role | "unused" | undefined => mapping(cell) ?? roleOf(cell);
  const first = rows.findIndex((cells) => cells.length > 1 && cells.filter(known).length >= 2);
  if (first >= 0) {
    const named = rows
      .slice(first, first + CANDIDATES)
      .map((cells) => new Set(cells.flatMap((cell) => known(cell) ?? standInRole(cell) ?? [])));
    const hasValue = [...named[0]].some((role) => role !== "unused" && givesValue(role));
    const isWhole = named[0].has("name") && named[0].has("cost") && hasValue;
    return first + (isWhole ? 0 : indexOfLargest(named.map(({ size }) => size)));
  }
  const opening = rows.slice(0, CANDIDATES).map((cells) => cells.map((text) => text.trim()).filter(Boolean));
  const lastData = opening.findLastIndex((cells) => cells.length > 1 && cells.some((text) => /\d/.test(text)));
  const widths = opening.slice(0, Math.max(lastData, 0)).map(widthAsHeader);
  if (widths.some((width) => width >= 2)) return indexOfLargest(widths);
  const message = 'there is no header: put a row such as "name,cost,value,deadline" above the options';
  throw new WorksheetError([{ row: 1, code: "no-header", message }], warnings);
}

/** The different labels in a row; 0 if it is a setting, or has too many numbers for a header. */
function widthAsHeader(cells: string[]): number {
  const labels = cells.filter((text) => !opensWithNumber(text));
  return labels.length < 0.75 * cells.length || isSettingName(cells[0] ?? "") ? 0 : new Set(labels).size;
}

function indexOfLargest(numbers: number[]): number {
  return numbers.indexOf(Math.max(...numbers));
}
