import type { Box } from "@pandora-search/solver";
import { readCost } from "../cells/number.js";
import { readRound, readSlots } from "../cells/rounds.js";
import { quote } from "../printable.js";
import type { Findings } from "../remarks.js";
import type { Table } from "../table/read-table.js";
import { readHeader } from "./header.js";
import { valueReader } from "./row-value.js";
import { Row } from "./row.js";

const MAX_OPTIONS = 1_000_000;
const SUMMARY_NAME = /^((grand |sub-?)?totals?|sum|average):?$/i;

/** Reads the header at `rows[headerIndex]` and the options under it. The result is whole only if no mistake is added. */
export function readOptions({ rows }: Table, headerIndex: number, findings: Findings): Box[] {
  const { mistakes } = findings;
  const header = rows[headerIndex];
  const columns = readHeader(header, headerIndex + 1, findings);
  const filled = [...rows.keys()].filter((index) => index > headerIndex && rows[index].some(isFilled));
  if (filled.length === 0) {
    mistakes.push({ row: headerIndex + 2, message: "there are no options: add a row for each under the header" });
  } else if (filled.length > MAX_OPTIONS) {
    const message = "this is past the limit of 1,000,000 options: leave out the least promising";
    mistakes.push({ row: filled[MAX_OPTIONS] + 1, message });
    return [];
  }
  warnOfUnheadedColumns(rows, headerIndex, findings);

  const readRowValue = valueReader(columns);
  const rowOfName = new Map<string, number>();
  const boxes: Box[] = [];
  for (const index of filled) {
    if (isSplitWrongly(rows[index], header.length)) {
      const cure = "put a cell that has commas in double quotes, and leave out thousands separators";
      const message = `the row has ${rows[index].length} cells and the header has ${header.length}: ${cure}`;
      mistakes.push({ row: index + 1, column: header.length + 1, message });
      continue;
    }
    const row = new Row(index + 1, rows[index], columns, mistakes);
    const name = readName(row, rowOfName);
    if (SUMMARY_NAME.test(name)) {
      const message = `${quote(name)} is read as an option: if this row sums up the others, remove it`;
      findings.warnings.push({ row: row.number, message });
    }
    const cost = row.read("cost", readCost);
    const value = readRowValue(row);
    const deadline = row.text("deadline") && row.read("deadline", readRound);
    const slots = row.text("available") && row.read("available", readSlots);
    refuseProgress(row);
    if (cost === undefined || value === undefined) continue;
    boxes.push({ name, cost, value, ...(deadline ? { deadline } : {}), ...(slots ? { slots } : {}) });
  }
  return boxes;
}

function isFilled(cell: string | undefined): boolean {
  return cell !== undefined && cell.trim() !== "";
}

/** Whether a comma inside a cell has pushed the others along. A mere trailing comma has not. */
function isSplitWrongly(cells: readonly string[], width: number): boolean {
  if (cells.length <= width) return false;
  const splitsNumber = (cell: string, index: number): boolean =>
    index > 0 && /^\d{3}(?!\d)/.test(cell) && /(^|[^\d.])\d{1,3}$/.test(cells[index - 1]);
  return cells.slice(width).some(isFilled) || cells.some(splitsNumber);
}

function warnOfUnheadedColumns(rows: Table["rows"], headerIndex: number, { warnings }: Findings): void {
  for (const [index, header] of rows[headerIndex].entries()) {
    if (isFilled(header) || !rows.some((cells, row) => row > headerIndex && isFilled(cells[index]))) continue;
    warnings.push({ row: headerIndex + 1, column: index + 1, message: "this column has no header, so it is not used" });
  }
}

function readName(row: Row, rowOfName: Map<string, number>): string {
  const name = row.text("name");
  const earlier = rowOfName.get(name);
  if (name === "") {
    if (row.columns.has("name")) row.refuse("name", "the name is missing: give each option one");
  } else if (earlier !== undefined) {
    row.refuse("name", `${quote(name)} is also the name in row ${earlier}: give each option its own`);
  } else {
    rowOfName.set(name, row.number);
  }
  return name;
}

/** A plan starts from nothing inspected, so to pass over these cells would be to give wrong advice. */
function refuseProgress(row: Row): void {
  for (const role of ["result", "inspected"] as const) {
    if (row.text(role) === "") continue;
    row.refuse(
      role,
      `${quote(row.text(role))} records an inspection, but plans start before the first: plan from a copy without this row`,
    );
  }
  if (!/^(|no|n|false|0)$/i.test(row.text("withdrawn"))) {
    row.refuse("withdrawn", `${quote(row.text("withdrawn"))} is not read: if the option is gone, remove its row`);
  }
}
