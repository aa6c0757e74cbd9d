import { scrambledRange } from "../matching/scramble.js";
import { auctionPrices } from "./auction.js";
import type { CostTable } from "./cost-table.js";
import { crowdedRows } from "./no-assignment.js";
import type { ReducedRows } from "./reduced-rows.js";
import { ShortestPaths } from "./shortest-paths.js";

/** Once this share of rows has had to be read again, a stored table is quicker. */
const REREAD_SHARE = 0.5;
/** The auction takes over once the searches to come look likely to read this many whole rows for each column. */
const READS_BEFORE_AUCTION = 10;
/** About what a failed auction reads, for each column. The searches read as much again before it is retried. */
const READS_BEFORE_RETRY = 60;
/** How many searches the forecast looks back over. */
const RECENT = 8;
/** Sums of whole numbers are exact while the least total and the prices are within these. */
const EXACT_TOTAL = 2 ** 50;
const EXACT_PRICE = 2 ** 52;

/**
 * Each row's column in a cheapest assignment, if it can be found in little more than one reading of the rows, as it can
 * where each row's few cheapest columns are enough. Otherwise undefined.
 */
export function easyAssignment(rows: ReducedRows): Int32Array | undefined {
  const paths = new ShortestPaths(rows, new Float64Array(rows.columnCount));
  for (const row of scrambledRange(rows.rowCount)) {
    if (paths.rowsRead > REREAD_SHARE * rows.rowCount || paths.place(row) === Infinity) return undefined;
  }
  return paths.rowToColumn.slice(0, rows.rowCount);
}

/**
 * Each row's column in a cheapest assignment, or undefined if there is none. The answer always comes from shortest
 * augmenting paths. Where those grow long, as when all rows want the same columns, they start again from an auction's
 * prices, which affect only how long they take.
 */
export function cheapestAssignment(table: CostTable): Int32Array | undefined {
  const { rowCount, columnCount, choosiness } = table;
  // Rows with most to lose go first, so that fewer have to be moved.
  const order = scrambledRange(rowCount).sort((a, b) => choosiness[b] - choosiness[a]);
  const paths = new ShortestPaths(table, new Float64Array(columnCount));
  let total = 0;
  let recentReads = 0;
  let earliestAuction = 0;
  for (let placed = 0; placed < rowCount;) {
    const before = paths.rowsRead;
    total += paths.place(order[placed++]);
    if (total === Infinity) return undefined;
    recentReads += (paths.rowsRead - before - recentReads) / RECENT;
    const slow = recentReads * (rowCount - placed) > READS_BEFORE_AUCTION * columnCount;
    if (!slow || total === 0 || paths.rowsRead < earliestAuction) continue;
    const rowToColumn = fromAuction(table, order, paths.lists.price, total);
    if (rowToColumn !== undefined) return rowToColumn;
    // The searches might take until the last row to find that the auction failed for want of any assignment.
    if (earliestAuction === 0 && crowdedRows(table) !== null) return undefined;
    earliestAuction = 2 * paths.rowsRead + READS_BEFORE_RETRY * columnCount;
  }
  return paths.rowToColumn.slice(0, rowCount);
}

/** Solves afresh from an auction's prices. Returns undefined if the auction fails, or its prices cost exactness. */
function fromAuction(table: CostTable, order: Int32Array, known: Float64Array, total: number): Int32Array | undefined {
  const { rowCount, costs, unit } = table;
  const price = auctionPrices(table, known, total);
  if (price === undefined) return undefined;
  const whole = allMultiples(costs, unit);
  if (whole) price.set(price.map((each) => each - (each % unit)));
  const paths = new ShortestPaths(table, price);
  paths.seatFillers();
  // The auction gave every row a column, so each search finds a path.
  for (const row of order) paths.place(row);
  const rounded = whole && total <= EXACT_TOTAL * unit && price.some((each) => each > EXACT_PRICE * unit);
  return rounded ? undefined : paths.rowToColumn.slice(0, rowCount);
}

function allMultiples(costs: Float64Array, unit: number): boolean {
  for (let i = 0; i < costs.length; i++) if (costs[i] / unit !== Math.floor(costs[i] / unit)) return false;
  return true;
}
