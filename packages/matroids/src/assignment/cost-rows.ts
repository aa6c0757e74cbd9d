import { type Costs, readColumn, readRow, signed } from "./read-matrix.js";

/** Sums of costs and prices cannot overflow while no cost passes this. */
export const NEAR_OVERFLOW = 2 ** 940;

/** A matrix of up to this many entries is copied whole, into room that is kept from call to call. */
export const SMALL = 128 * 128;
let kept: Float64Array | undefined;

/** Costs to minimise, with the shorter side as the rows. Those of a large matrix are read on demand, so that nothing is stored. */
export class CostRows {
  readonly rowCount: number;
  readonly columnCount: number;
  /** What {@link load} points into. */
  costs: Float64Array;
  private readonly isTransposed: boolean;
  /** Room for one row, unless all are stored. */
  private readonly line: Float64Array | undefined;

  constructor(private readonly given: Costs) {
    const { matrix, width } = given;
    this.isTransposed = matrix.length > width;
    this.rowCount = Math.min(matrix.length, width);
    this.columnCount = Math.max(matrix.length, width);
    this.line = matrix.length * width > SMALL ? new Float64Array(this.columnCount) : undefined;
    this.costs = this.line ?? (kept ??= new Float64Array(SMALL));
    if (!this.line) for (let row = 0; row < this.rowCount; row++) this.read(row, this.costs, row * this.columnCount);
  }

  /** Where a row starts in `costs`, which is good until the next call. */
  load(row: number): number {
    const { line, given } = this;
    if (!line) return row * this.columnCount;
    const own = given.matrix[row];
    if (!this.isTransposed && own instanceof Float64Array && given.sign === 1 && given.ceiling === Infinity) this.costs = own;
    else this.read(row, (this.costs = line), 0);
    return 0;
  }

  costOf(row: number, column: number): number {
    const { matrix, sign, ceiling } = this.given;
    if (!this.line) return this.costs[row * this.columnCount + column];
    return signed(this.isTransposed ? matrix[column][row] : matrix[row][column], sign, ceiling);
  }

  private read(row: number, to: Float64Array, from: number): void {
    if (this.isTransposed) readColumn(this.given, row, to, from);
    else readRow(this.given, row, to, from);
  }
}
