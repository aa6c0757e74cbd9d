import type { FacilityTable, SetFunction } from "../set-function.js";
import { CoverExtension } from "./cover-extension.js";
import type { CoverRows } from "./cover-rows.js";
import { incrementalFunction, type Tally } from "./incremental.js";

/** Arithmetic on subnormal numbers is many times slower, so an uncovered weight this small becomes 0. */
const VANISHING = 1e-290;

/** The expected weight of the items that a set covers. */
export function coverFunction(rows: CoverRows, table?: () => FacilityTable): Required<SetFunction> {
  return {
    ...incrementalFunction(rows.chances.length, true, () => new CoverTally(rows), table),
    extension: () => new CoverExtension(rows),
  };
}

class CoverTally implements Tally {
  /** Each item's weight times the chance that no member covers it. */
  private readonly uncovered: Float64Array;

  constructor(private readonly rows: CoverRows) {
    this.uncovered = rows.weights.slice();
  }

  gain(element: number): number {
    const { items, chances, start } = this.rows;
    const row = chances[element];
    let gain = 0;
    for (let k = 0, at = start[element]; k < row.length; k++, at++) gain += row[k] * this.uncovered[items[at]];
    return gain;
  }

  add(element: number): void {
    const { items, chances, start } = this.rows;
    const row = chances[element];
    for (let k = 0, at = start[element]; k < row.length; k++, at++) {
      const rest = this.uncovered[items[at]] * (1 - row[k]);
      this.uncovered[items[at]] = rest < VANISHING ? 0 : rest;
    }
  }
}
