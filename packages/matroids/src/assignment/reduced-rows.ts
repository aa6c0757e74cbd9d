import { type CostRows, NEAR_OVERFLOW } from "./cost-rows.js";

/** Costs to minimise, with no more rows than columns. */
export interface ReducedRows {
  readonly rowCount: number;
  readonly columnCount: number;
  /** A row's costs, good until the next call. Each is at least 0, and Infinity where the pair is forbidden. */
  readonly line: (row: number) => Float64Array;
}

/** Each row less its least cost, worked out on demand. A row with an entry that is out of range comes back wholly forbidden. */
export function streamedRows(rows: CostRows): ReducedRows {
  const { rowCount, columnCount } = rows;
  const buffer = new Float64Array(columnCount);
  let buffered = -1;
  function line(row: number): Float64Array {
    if (row === buffered) return buffer;
    buffered = row;
    const from = rows.load(row);
    const source = rows.costs.subarray(from, from + columnCount);
    const least = leastOf(source, 1);
    return Number.isNaN(least) ? buffer.fill(Infinity) : reduced(source, least, buffer);
  }
  return { rowCount, columnCount, line };
}

/**
 * The least entry times `factor`, which is finite even if the whole row is forbidden. NaN if any is out of range: NaN,
 * −Infinity or near overflow.
 */
export function leastOf(line: Float64Array, factor: number): number {
  const limit = NEAR_OVERFLOW;
  let least = Number.MAX_VALUE;
  for (let column = 0; column < line.length; column++) {
    const cost = factor * line[column];
    if (!(Math.abs(cost) <= limit) && cost !== Infinity) return NaN;
    if (cost < least) least = cost;
  }
  return least;
}

function reduced(source: Float64Array, least: number, to: Float64Array): Float64Array {
  for (let column = 0; column < source.length; column++) to[column] = source[column] - least;
  return to;
}
