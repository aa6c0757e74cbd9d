import { scrambledRange } from "../matching/scramble.js";
import type { ReducedRows } from "./reduced-rows.js";

/** Columns on a list. With random costs, a best assignment seldom goes further down a row than this. */
export const LISTED = 12;
/** A row is read in runs of this many columns, in scrambled order, so that a sorted row does not churn its list. */
const RUN = 32;
/** Rows that are alike have cutoffs within about this factor of each other. */
const GUESS_MARGIN = 1.5;

/**
 * The columns' prices, and each row's few cheapest columns by cost plus price when its list was last drawn up. Prices
 * may only rise, so a row's `cutoff` stays a lower bound on cost plus price for every column that is off its list.
 */
export class Shortlists {
  /** `LISTED` entries for each row. Spare places have a cost of Infinity. */
  readonly columns: Int32Array;
  readonly costs: Float64Array;
  /** −Infinity until the row has a list. */
  readonly cutoff: Float64Array;
  private lastCutoff = Infinity;
  private readonly runs: Int32Array;
  private readonly bestValues = new Float64Array(LISTED + 1);
  private readonly bestColumns = new Int32Array(LISTED + 1);

  constructor(
    private readonly table: ReducedRows,
    readonly price: Float64Array,
  ) {
    this.columns = new Int32Array((table.rowCount + 1) * LISTED);
    this.costs = new Float64Array((table.rowCount + 1) * LISTED).fill(Infinity);
    this.cutoff = new Float64Array(table.rowCount + 1).fill(-Infinity);
    this.runs = scrambledRange(Math.ceil(table.columnCount / RUN));
  }

  /** Draws up a row's list at today's prices, cheapest first. Reads the whole row, and now and then twice. */
  renew(row: number): void {
    const { bestValues, bestColumns } = this;
    const line = this.table.line(row);
    const limit = this.likelyCutoff(row);
    this.select(row, line, limit);
    if (limit < Infinity && bestValues[LISTED >> 1] === limit) this.select(row, line, Infinity);
    this.cutoff[row] = this.lastCutoff = bestValues[LISTED];
    for (let place = 0; place < LISTED; place++) {
      const column = bestColumns[place];
      this.columns[row * LISTED + place] = Math.max(column, 0);
      this.costs[row * LISTED + place] = column < 0 ? Infinity : line[column];
    }
  }

  /** A guess at the row's next cutoff, from its old list or else from the last row. It spares most of the sorting. */
  private likelyCutoff(row: number): number {
    if (this.cutoff[row] === -Infinity) return GUESS_MARGIN * this.lastCutoff || Infinity;
    let dearest = 0;
    for (let i = row * LISTED, end = i + LISTED; i < end; i++) {
      dearest = Math.max(dearest, this.costs[i] + this.price[this.columns[i]]);
    }
    return dearest * (1 + Number.EPSILON) || Infinity;
  }

  /** Sorts the row's cheapest columns below `limit` into `bestColumns`. Spare places hold −1, with `limit` as the value. */
  private select(row: number, line: Float64Array, limit: number): void {
    const { price, runs, bestValues, bestColumns } = this;
    for (let place = 0; place <= LISTED; place++) {
      bestValues[place] = limit;
      bestColumns[place] = -1;
    }
    let cutoff = bestValues[LISTED];
    let found = 0;
    // Rows start at different runs, so that ties do not give them all the same list.
    for (let i = 0, run = row % runs.length; i < runs.length; i++, run = run + 1 < runs.length ? run + 1 : 0) {
      const start = runs[run] * RUN;
      const end = Math.min(start + RUN, line.length);
      for (let column = start; column < end; column++) {
        const value = line[column] + price[column];
        if (value >= cutoff) continue;
        let place = found < LISTED ? found++ : LISTED;
        for (; place > 0 && bestValues[place - 1] > value; place--) {
          bestValues[place] = bestValues[place - 1];
          bestColumns[place] = bestColumns[place - 1];
        }
        bestValues[place] = value;
        bestColumns[place] = column;
        cutoff = bestValues[LISTED];
      }
    }
  }
}
