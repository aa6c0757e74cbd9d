import type { SetFunction } from "../set-function.js";
import { checkAmounts, isAmount, rowLength } from "./entries.js";
import { denseTable } from "./facility-table.js";
import { incrementalFunction, type Tally } from "./incremental.js";

/** An import is looked up at every call, and a constant is not. That matters once for each entry of a matrix. */
const isValid = isAmount;

/**
 * How well the chosen elements stand for a set of points: the sum, over the points, of the greatest similarity to a
 * chosen element. `similarity[e][i]` is that of element e to point i, at least 0; the matrix need not be square. Rows
 * are not copied, so leave them unchanged. Monotone. Building costs one pass over the matrix, and a gain one row.
 *
 * @example
 * facilityLocation([[3, 1, 0], [1, 2, 2]]).value([0, 1]); // 7
 */
export function facilityLocation(similarity: readonly ArrayLike<number>[]): SetFunction {
  const points = rowLength("similarity", similarity);
  const rows = Array.from(similarity);
  const totals = Float64Array.from(rows, (row, element) => {
    const total = rowTotal(row);
    if (total < 0) checkAmounts(`similarity[${element}]`, row);
    return total;
  });
  return incrementalFunction(
    rows.length,
    true,
    () => new FacilityTally(rows, totals, points),
    () => denseTable(rows, points),
  );
}

class FacilityTally implements Tally {
  /** Each point's greatest similarity to a member. */
  private readonly best: Float64Array;
  private isEmpty = true;

  constructor(
    private readonly rows: readonly ArrayLike<number>[],
    private readonly totals: Float64Array,
    points: number,
  ) {
    this.best = new Float64Array(points);
  }

  gain(element: number): number {
    return this.isEmpty ? this.totals[element] : excess(this.rows[element], this.best);
  }

  add(element: number): void {
    const { best } = this;
    const row = this.rows[element];
    for (let i = 0; i < best.length; i++) if (row[i] > best[i]) best[i] = row[i];
    this.isEmpty = false;
  }
}

/** Σ (row − best)⁺, as (d + |d|)/2: a branch here would be mispredicted often. Four sums overlap their additions. */
export function excess(row: ArrayLike<number>, best: Float64Array): number {
  const { length } = best;
  let first = 0,
    second = 0,
    third = 0,
    fourth = 0;
  let i = 0;
  for (; i < length - 3; i += 4) {
    const a = row[i] - best[i];
    const b = row[i + 1] - best[i + 1];
    const c = row[i + 2] - best[i + 2];
    const d = row[i + 3] - best[i + 3];
    first += a + Math.abs(a);
    second += b + Math.abs(b);
    third += c + Math.abs(c);
    fourth += d + Math.abs(d);
  }
  for (; i < length; i++) first += 2 * Math.max(0, row[i] - best[i]);
  return (first + second + third + fourth) / 2;
}

/**
 * The row's gain on the empty set, or −1 if it has a bad entry, so that checking and the first round of greedy share a
 * pass. It adds in the order of {@link excess}, or rounding could make a later gain the greater.
 */
function rowTotal(row: ArrayLike<number>): number {
  const { length } = row;
  let first = 0,
    second = 0,
    third = 0,
    fourth = 0;
  let i = 0;
  for (; i < length - 3; i += 4) {
    if (!(isValid(row[i]) && isValid(row[i + 1]) && isValid(row[i + 2]) && isValid(row[i + 3]))) return -1;
    first += row[i];
    second += row[i + 1];
    third += row[i + 2];
    fourth += row[i + 3];
  }
  for (; i < length; i++) {
    if (!isValid(row[i])) return -1;
    first += row[i];
  }
  return first + second + third + fourth;
}
