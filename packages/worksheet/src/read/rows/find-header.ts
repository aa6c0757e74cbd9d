import type { ReadOptions } from "../../search/read-options.js";
import { WorksheetError } from "../../search/remarks.js";
import { CURRENCY } from "../cells/amount.js";
import { splitPeriods } from "../cells/periods.js";
import { givesValue, isHeaderRow, roleOf, standInRole, type Role } from "../columns/columns.js";
import { opensWithNumber, signsOfOptions } from "../columns/guess.js";
import { mappingOf } from "../columns/mapping.js";
import type { Table } from "../files/table.js";
import { holdsSomething } from "./other-rows.js";
import { isSettingName } from "./setting-cells.js";
import { sampleColumn } from "./unused-columns.js";

/** How many rows are weighed against each other as the header. */
const CANDIDATES = 50;
const UNIT = new RegExp(
  String.raw`^(?:[([].{1,30}[)\]]|k?${CURRENCY}[km]?|%|h|hrs|hours|min|mins|minutes|days|weeks|date)$`,
  "iu",
);

/**
 * The index of the header's row: the first that names two columns or, if that lacks a needed one, the row near it that
 * names the most. In a sheet with headers of its own, it is the widest row of words that has numbers under it.
 */
function findHeader({ rows, warnings }: Table, columns?: ReadOptions["columns"]): number {
  const mapping = mappingOf(columns);
  const known = (cell: string): Role | "unused" | undefined => mapping(cell) ?? roleOf(cell);
  refuseSideways(rows, warnings);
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

/** Refuses a sheet whose first column holds the headers, since every other message would mislead. */
function refuseSideways(rows: Table["rows"], warnings: Table["warnings"]): void {
  const wide = rows
    .slice(0, CANDIDATES)
    .filter((cells) => cells.filter(holdsSomething).length > 2 && !isSettingName(cells[0]));
  const down = signsOfOptions([
    wide.filter((cells) => cells.slice(1).some((text) => /[\d★⭐]/u.test(text))).map(([label]) => label.toLowerCase()),
  ]);
  if (down < 2 || down <= signsOfOptions(rows) || rows.slice(0, CANDIDATES).some(isHeaderRow)) return;
  const message =
    "the options seem to stand side by side, and each needs a row: copy the table, and paste it into a new sheet with Paste Special, Transposed";
  throw new WorksheetError([{ code: "no-header", message }], warnings);
}

/** The table with its header found, and made one row if it has two: a row of groups above it, or of parts or units below. */
export function withOneHeader(table: Table, columns?: ReadOptions["columns"]): { table: Table; headerIndex: number } {
  const headerIndex = findHeader(table, columns);
  const [above = [], own, below = []] = [-1, 0, 1].map(
    (step) => table.rows[headerIndex + step] as readonly string[] | undefined,
  );
  const cell = (cells: readonly string[] | undefined, column: number): string => cells?.[column]?.trim() ?? "";
  const filled = (cells: readonly string[]): string[] => cells.map((text) => text.trim()).filter(Boolean);
  const name = own!.findIndex((text) => text.trim() !== "");
  const isUnit = (text: string): boolean => UNIT.test(text) || splitPeriods(text).rest === "";
  const hasBelow =
    filled(below).length > 0 &&
    [cell(own, name), ""].includes(cell(below, name)) &&
    below.every(
      (text, i) =>
        [cell(own, i), ""].includes(text.trim()) ||
        isUnit(text.trim()) ||
        roleOf(text) !== undefined ||
        (below.some((other) => UNIT.test(other)) && /^\D{1,12}$/.test(text)),
    );
  const hasAbove =
    filled(above).length > 1 &&
    !above.some((text) => isSettingName(text) || opensWithNumber(text)) &&
    above.some(
      (text, i) => text.trim() !== "" && cell(own, i) === "" && sampleColumn(table, headerIndex, i + 1).length > 0,
    );
  if (!hasAbove && !hasBelow) return { table, headerIndex };
  const header = Array.from({ length: Math.max(above.length, own!.length, below.length) }, (_, i) => {
    const [upper, lower] = [
      cell(own, i) || (hasAbove ? cell(above, i) : ""),
      hasBelow ? cell(below, i).replace(/^-$/, "") : "",
    ];
    return lower && lower !== upper && roleOf(lower) === undefined
      ? `${upper} (${lower.replace(/^[([]|[)\]]$/g, "")})`
      : lower || upper;
  });
  const rows = table.rows.with(headerIndex, header);
  if (hasAbove) rows[headerIndex - 1] = [];
  if (hasBelow) rows[headerIndex + 1] = [];
  const note = { row: headerIndex + 1, code: "read-as", message: "the header has two rows, which are read as one" };
  return { table: { ...table, rows, warnings: [...(table.warnings ?? []), note] }, headerIndex };
}
