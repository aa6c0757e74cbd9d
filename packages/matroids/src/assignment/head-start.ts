// Jonker and Volgenant's column reduction and augmenting row reduction, which leave few rows for the searches to place.
import { type CostRows, NEAR_OVERFLOW } from "./cost-rows.js";
import type { Room } from "./room.js";

/** A row that is outbid bids in turn, up to this many in a row. */
const LONGEST_CHAIN = 16;

/** Places most of the rows that their first choices did not. The matrix must be square and stored. */
export function headStart(rows: CostRows, room: Room): void {
  const scale = reduceColumns(rows, room);
  for (let first = 0; first < rows.rowCount; first++) {
    if (room.rowToColumn[first] >= 0) continue;
    for (let row = first, bids = 0; row >= 0 && bids < LONGEST_CHAIN; bids++) row = bid(rows, row, room, scale);
  }
}

/**
 * Where every column will be used, a free one's price can fall until some row likes it as well as its first choice. That shortens the
 * searches, and a row that has no column takes it at once. Returns the sum of the falls, which the least total over first choices reaches.
 */
function reduceColumns(
  { costs, columnCount: size }: CostRows,
  { rowToColumn, columnToRow, least, held, price }: Room,
): number {
  let falls = 0;
  for (let column = 0; column < size; column++) {
    if (columnToRow[column] >= 0) continue;
    let lowest = Infinity;
    let keenest = 0;
    for (let row = 0; row < size; row++) {
      const cost = costs[row * size + column] - least[row];
      if (cost < lowest || (cost === lowest && rowToColumn[row] < 0)) {
        lowest = cost;
        keenest = row;
      }
    }
    if (lowest > NEAR_OVERFLOW) continue;
    price[column] = -lowest;
    falls += lowest;
    if (rowToColumn[keenest] >= 0) continue;
    rowToColumn[keenest] = column;
    columnToRow[column] = keenest;
    held[column] = lowest;
  }
  return falls;
}

/**
 * Gives a free row its cheapest column, whose price rises until the row would as soon have its second. Returns the row that is
 * outbid, or −1. No price passes `scale`, since a huge second choice would round the other costs away.
 */
function bid({ costs, columnCount: size }: CostRows, row: number, room: Room, scale: number): number {
  const { rowToColumn, columnToRow, held, price } = room;
  const least = room.least[row];
  let best = Infinity;
  let second = Infinity;
  let chosen = -1;
  for (let column = 0, at = row * size; column < size; column++, at++) {
    const value = costs[at] - least + price[column];
    if (value >= second) continue;
    second = value < best ? best : value;
    if (value >= best) continue;
    best = value;
    chosen = column;
  }
  const outbid = columnToRow[chosen];
  if (outbid >= 0) {
    const raised = Math.min(scale, price[chosen] + (second - best));
    if (!(raised > price[chosen])) return -1;
    price[chosen] = raised;
    rowToColumn[outbid] = -1;
  }
  rowToColumn[row] = chosen;
  columnToRow[chosen] = row;
  held[chosen] = costs[row * size + chosen] - least;
  return outbid;
}
