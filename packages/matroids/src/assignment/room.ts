/** The room that a search needs, for each row or column. */
export class Room {
  readonly rowToColumn: Int32Array;
  readonly columnToRow: Int32Array;
  /** Each row's least cost, which is taken off all its costs so that they round nothing away. */
  readonly least: Float64Array;
  /** What the pair that each column is in costs over its row's least. */
  readonly held: Float64Array;
  readonly price: Float64Array;
  readonly distance: Float64Array;
  readonly cameFrom: Int32Array;
  /** The columns that a search has not settled, and then those that it has. */
  readonly columns: Int32Array;

  constructor(readonly size: number) {
    this.rowToColumn = new Int32Array(size);
    this.columnToRow = new Int32Array(size);
    this.least = new Float64Array(size);
    this.held = new Float64Array(size);
    this.price = new Float64Array(size);
    this.distance = new Float64Array(size);
    this.cameFrom = new Int32Array(size);
    this.columns = new Int32Array(size);
  }
}

/** Allocating would take most of a small problem's time, so room for this many columns is kept from call to call. */
const KEPT_COLUMNS = 256;
let kept: Room | undefined;

/** Room for a matrix with so many columns, and no more rows. It may hold what the last call left. */
export function roomFor(columns: number): Room {
  return columns <= KEPT_COLUMNS ? (kept ??= new Room(KEPT_COLUMNS)) : new Room(columns);
}
