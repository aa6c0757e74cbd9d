import { type Costs, readColumns, readRow, signed } from "./read-matrix.js";

/** Sums of costs and prices cannot overflow while no cost passes this. */
export const NEAR_OVERFLOW = 2 ** 940;

/** A matrix of up to this many entries is copied whole, into room that is kept from call to call. */
const SMALL = 128 * 128;
let kept: Float64Array | undefined;
/** The columns of a tall matrix that are read together. */
const BAND = 32;

/** Costs to minimise, with the shorter side as the rows. Those of a large matrix are read on demand, so that little is stored. */
export class CostRows {
  readonly rowCount: number;
  readonly columnCount: number;
  /** Whether `costs` holds every row, one after the other. */
  readonly isStored: boolean;
  /** What {@link load} points into. */
  costs: Float64Array;
  private readonly isTransposed: boolean;
  private readonly room: Float64Array;
  /** The rows that are in that room: from `first` up to `end`. */
  private first = 0;
  private end = 0;

  constructor(private readonly given: Costs) {
    const { matrix, width } = given;
    this.isTransposed = matrix.length > width;
    this.rowCount = Math.min(matrix.length, width);
    this.columnCount = Math.max(matrix.length, width);
    this.isStored = matrix.length * width <= SMALL;
    this.costs = this.room = this.isStored
      ? (kept ??= new Float64Array(SMALL))
      : new Float64Array(this.columnCount * (this.isTransposed ? Math.min(BAND, width) : 1));
    if (this.isStored) this.read(0, this.rowCount);
  }

  /** Where a row starts in `costs`, which is good until the next call. */
  load(row: number): number {
    if (row < this.first || row >= this.end) {
      const { matrix, sign, ceiling } = this.given;
      const own = matrix[row];
      if (!this.isTransposed && own instanceof Float64Array && sign === 1 && ceiling === Infinity) {
        this.costs = own;
        return 0;
      }
      this.read(row, this.isTransposed && row === this.end ? Math.min(row + BAND, this.rowCount) : row + 1);
    }
    this.costs = this.room;
    return (row - this.first) * this.columnCount;
  }

  costOf(row: number, column: number): number {
    if (this.isStored) return this.room[row * this.columnCount + column];
    const { matrix, sign, ceiling } = this.given;
    return signed(this.isTransposed ? matrix[column][row] : matrix[row][column], sign, ceiling);
  }

  private read(first: number, end: number): void {
    if (this.isTransposed) readColumns(this.given, first, end, this.room);
    else for (let row = first; row < end; row++) readRow(this.given, row, this.room, (row - first) * this.columnCount);
    this.first = first;
    this.end = end;
  }
}
