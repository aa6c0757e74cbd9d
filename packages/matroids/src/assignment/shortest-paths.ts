import { BlockQueue } from "./block-queue.js";
import type { ReducedRows } from "./reduced-rows.js";
import { LISTED, Shortlists } from "./shortlists.js";

/** The distance of a settled column: below any other, so that rounding cannot reopen it. */
const SETTLED = -Infinity;

/**
 * The Hungarian method, by shortest augmenting paths. Every placed row holds a column of the least cost plus price,
 * and a free column's price never changes. A search reads a row's shortlist, and its other columns only once it has
 * gone far enough that one of them could be next.
 *
 * Rows numbered from `table.rowCount` are fillers, which cost 0 everywhere and hold the columns that go unused.
 */
export class ShortestPaths {
  readonly rowToColumn: Int32Array;
  readonly columnToRow: Int32Array;
  readonly lists: Shortlists;
  /** The whole rows that the searches have read. */
  rowsRead = 0;
  private readonly distance: Float64Array;
  /** For each column, the row that reached it, that pair's cost, and the cost of the pair that it is in now. */
  private readonly cameFrom: Int32Array;
  private readonly cameAtCost: Float64Array;
  private readonly heldCost: Float64Array;
  /** The length of a path through a row to a column is the row's offset, plus the cost, plus the price. */
  private readonly offset: Float64Array;
  /** The columns that a search has settled, and their distances. */
  private readonly settled: Int32Array;
  private readonly settledAt: Float64Array;
  /**
   * A column's slot stands for the column until it is settled, and then for the unlisted columns of its row. The last
   * slot is for those of the root.
   */
  private readonly queue: BlockQueue;
  /** The nearest free column so far, and its distance. */
  private exit = -1;
  private shortest = Infinity;

  constructor(
    private readonly table: ReducedRows,
    price: Float64Array,
  ) {
    const { columnCount } = table;
    this.rowToColumn = new Int32Array(columnCount).fill(-1);
    this.columnToRow = new Int32Array(columnCount).fill(-1);
    this.lists = new Shortlists(table, price);
    this.distance = new Float64Array(columnCount).fill(Infinity);
    this.cameFrom = new Int32Array(columnCount);
    this.cameAtCost = new Float64Array(columnCount);
    this.heldCost = new Float64Array(columnCount);
    this.offset = new Float64Array(columnCount);
    this.settled = new Int32Array(columnCount);
    this.settledAt = new Float64Array(columnCount);
    this.queue = new BlockQueue(columnCount + 1);
  }

  /**
   * Gives the cheapest columns to the fillers, at one price. Unless prices start equal, this must come before any
   * search, as an assignment is only the cheapest if no unused column has a higher price than a used one.
   */
  seatFillers(): void {
    const { rowCount, columnCount } = this.table;
    const { price } = this.lists;
    const byPrice = Int32Array.from(price, (_, column) => column).sort((a, b) => price[a] - price[b]);
    const unused = byPrice.subarray(0, columnCount - rowCount);
    unused.forEach((column, i) => {
      price[column] = price[unused[unused.length - 1]];
      this.rowToColumn[rowCount + i] = column;
      this.columnToRow[column] = rowCount + i;
    });
  }

  /**
   * Gives a free row a column, by Dijkstra's search. Returns the length of the path, or Infinity if there is none.
   * From prices of 0, that is how much the total rises.
   */
  place(root: number): number {
    const { columnToRow, distance, settled, settledAt, queue, lists, offset } = this;
    const { rowCount, columnCount } = this.table;
    const { price } = lists;
    let settledCount = 0;
    let fillerSeen = false;
    this.shortest = Infinity;
    lists.renew(root);
    offset[root] = 0;
    this.readList(root, columnCount, lists.costs[root * LISTED] + price[lists.columns[root * LISTED]]);
    for (let slot = queue.pop(this.shortest); slot >= 0; slot = queue.pop(this.shortest)) {
      const row = slot < columnCount ? columnToRow[slot] : root;
      if (row === root || distance[slot] === SETTLED) {
        this.readRow(row);
        continue;
      }
      const radius = distance[slot];
      distance[slot] = SETTLED;
      settled[settledCount] = slot;
      settledAt[settledCount++] = radius;
      offset[row] = radius - (this.heldCost[slot] + price[slot]);
      if (row < rowCount) this.readList(row, slot, radius);
      else if (!fillerSeen) {
        // Fillers are all alike, so the first to be reached leads wherever the others do.
        fillerSeen = true;
        this.readRow(row);
      }
    }
    queue.clear();
    distance.fill(Infinity);
    if (this.shortest === Infinity) return Infinity;
    for (let i = 0; i < settledCount; i++) price[settled[i]] += Math.max(0, this.shortest - settledAt[i]);
    this.augment();
    return this.shortest;
  }

  /** Follows a row's listed columns, and queues the rest under `slot`, unless they may be as near as `radius`. */
  private readList(row: number, slot: number, radius: number): void {
    const { price, columns, costs, cutoff } = this.lists;
    const { distance } = this;
    const offset = this.offset[row];
    for (let i = row * LISTED, end = i + LISTED; i < end; i++) {
      const column = columns[i];
      const length = offset + (costs[i] + price[column]);
      if (length < this.shortest && length < distance[column]) this.reach(column, row, costs[i], length);
    }
    const beyond = offset + cutoff[row];
    if (beyond >= this.shortest) return;
    if (beyond <= radius) this.readRow(row);
    else this.queue.lower(slot, beyond);
  }

  private readRow(row: number): void {
    const line = this.table.line(Math.min(row, this.table.rowCount));
    const { distance } = this;
    const { price } = this.lists;
    const offset = this.offset[row];
    let shortest = this.shortest;
    for (let column = 0; column < line.length; column++) {
      const length = offset + (line[column] + price[column]);
      if (length >= distance[column] || length >= shortest) continue;
      this.reach(column, row, line[column], length);
      shortest = this.shortest;
    }
    this.rowsRead++;
  }

  private reach(column: number, row: number, cost: number, length: number): void {
    this.distance[column] = length;
    this.cameFrom[column] = row;
    this.cameAtCost[column] = cost;
    if (this.columnToRow[column] >= 0) return this.queue.lower(column, length);
    this.exit = column;
    this.shortest = length;
  }

  /** Moves each row on the path to the next column along. */
  private augment(): void {
    for (let column = this.exit; column >= 0;) {
      const row = this.cameFrom[column];
      const vacated = this.rowToColumn[row];
      this.rowToColumn[row] = column;
      this.columnToRow[column] = row;
      this.heldCost[column] = this.cameAtCost[column];
      column = vacated;
    }
  }
}
