import { NEAR_OVERFLOW } from "./cost-rows.js";
import { checkEntries, type Costs, readColumns, readRow } from "./read-matrix.js";
import { leastOf, type ReducedRows } from "./reduced-rows.js";

/** A stored copy of a matrix, with the shorter side as the rows. Its `line(rowCount)` is a row of zeros. */
export interface CostTable extends ReducedRows {
  /** Whether these rows are the caller's columns. */
  readonly transposed: boolean;
  /** Row after row. */
  readonly costs: Float64Array;
  /** What a cost of 1 has become: a power of two. */
  readonly unit: number;
  /** For each row, the sum of how much dearer each column is than its first choice. */
  readonly choosiness: Float64Array;
}

/** Where a cost is near overflow, all are multiplied by this. */
const SMALL_UNIT = 2 ** -84;

/**
 * Checks and copies a matrix. It takes each row's least cost off that row, and then, if every column will be used, each
 * column's. This changes the total of every assignment by the same amount.
 */
export function costTable(given: Costs): CostTable {
  const table = scaledTable(given, 1);
  if (table !== undefined) return table;
  checkEntries(given.matrix, given.sign * Infinity);
  return scaledTable(given, SMALL_UNIT)!;
}

/** The table of the costs times `factor`, or undefined if one of them is NaN, −Infinity or near overflow. */
function scaledTable(given: Costs, factor: number): CostTable | undefined {
  const { matrix, width } = given;
  const transposed = matrix.length > width;
  const [rowCount, columnCount] = transposed ? [width, matrix.length] : [matrix.length, width];
  const costs = new Float64Array((rowCount + 1) * columnCount);
  const lines = Array.from({ length: rowCount + 1 }, (_, row) =>
    costs.subarray(row * columnCount, (row + 1) * columnCount),
  );
  if (transposed) readColumns(given, 0, width, costs);

  const choosiness = new Float64Array(rowCount);
  const columnLeast = new Float64Array(columnCount).fill(Number.MAX_VALUE);
  for (let row = 0; row < rowCount; row++) {
    const line = lines[row];
    if (!transposed) readRow(given, row, line, 0);
    const least = leastOf(line, factor);
    if (Number.isNaN(least)) return undefined;
    choosiness[row] = reduceRow(line, factor, least, columnLeast);
  }
  if (rowCount === columnCount) for (let row = 0; row < rowCount; row++) subtract(lines[row], columnLeast);
  return { rowCount, columnCount, line: (row) => lines[row], transposed, costs, unit: factor, choosiness };
}

/** Scales a row, takes `least` off it, and lowers `columnLeast` to what is left. Returns the row's choosiness. */
function reduceRow(line: Float64Array, factor: number, least: number, columnLeast: Float64Array): number {
  const limit = NEAR_OVERFLOW;
  let sum = 0;
  for (let column = 0; column < line.length; column++) {
    const cost = factor * line[column] - least;
    line[column] = cost;
    if (cost < columnLeast[column]) columnLeast[column] = cost;
    sum += cost < limit ? cost : limit;
  }
  return sum;
}

function subtract(line: Float64Array, amounts: Float64Array): void {
  for (let column = 0; column < line.length; column++) line[column] -= amounts[column];
}
