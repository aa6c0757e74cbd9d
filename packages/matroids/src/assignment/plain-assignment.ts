// The Hungarian method by shortest augmenting paths, with no set-up beyond one reading of the matrix. It is the quickest way
// for small matrices, and for large ones whose rows mostly want different columns.
import { type CostRows, NEAR_OVERFLOW } from "./cost-rows.js";
import { headStart } from "./head-start.js";
import { type Room, roomFor } from "./room.js";

/**
 * Each row's column in a cheapest assignment, in the first entries of a list that is good until the next call. It gives up, with
 * undefined, if there is none, if an entry is out of range, or if the searches look likely to read more than `patience` rows.
 */
export function plainAssignment(rows: CostRows, patience: number): Int32Array | undefined {
  const { rowCount, columnCount } = rows;
  const room = roomFor(columnCount);
  const { rowToColumn, columnToRow, held, price } = room;
  for (let column = 0; column < columnCount; column++) {
    columnToRow[column] = -1;
    held[column] = price[column] = 0;
  }
  let waiting = 0;
  for (let row = 0; row < rowCount; row++) {
    const column = firstChoice(rows, row, room);
    if (column < 0) return undefined;
    rowToColumn[row] = columnToRow[column] < 0 ? column : -1;
    if (rowToColumn[row] >= 0) columnToRow[column] = row;
    // Each search reads two rows or more, and the later rows find fewer columns free.
    else if (++waiting > 2 && !rows.isStored && 8 * row > rowCount && 2 * waiting * (rowCount / row) ** 1.5 > patience)
      return undefined;
  }
  if (rowCount === columnCount && rows.isStored && waiting > 2) headStart(rows, room);
  for (let row = 0; row < rowCount; row++) {
    if (rowToColumn[row] >= 0) continue;
    patience -= place(rows, row, room, patience);
    if (patience < 0 || rowToColumn[row] < 0) return undefined;
  }
  return rowToColumn;
}

/** A row's cheapest column, and of equal ones a free one, or −1 if all are forbidden or any is out of range. It notes that cost. */
function firstChoice(rows: CostRows, row: number, { columnToRow, least: leasts }: Room): number {
  const from = rows.load(row);
  const { costs, columnCount } = rows;
  let least = Infinity;
  let chosen = -1;
  for (let column = 0; column < columnCount; column++) {
    const cost = costs[from + column];
    if (cost >= least) continue;
    if (!(cost < least)) return -1;
    least = cost;
    chosen = column;
  }
  if (chosen >= 0 && columnToRow[chosen] >= 0) {
    let tie = chosen + 1;
    while (tie < columnCount && (costs[from + tie] > least || columnToRow[tie] >= 0)) tie++;
    if (tie < columnCount) chosen = tie;
  }
  leasts[row] = least;
  return Math.abs(least) <= NEAR_OVERFLOW ? chosen : -1;
}

/** Gives a free row a column by Dijkstra's search, if it can within `patience` rows. Returns how many it has read. */
function place(rows: CostRows, root: number, room: Room, patience: number): number {
  const { columnToRow, least, held, price, distance, cameFrom, columns } = room;
  const { columnCount } = rows;
  for (let column = 0; column < columnCount; column++) {
    columns[column] = column;
    distance[column] = Infinity;
  }
  let unsettled = columnCount;
  let row = root;
  let offset = 0;
  while (columnCount - unsettled <= patience) {
    const from = rows.load(row);
    const { costs } = rows;
    const rowLeast = least[row];
    let nearest = Infinity;
    let next = 0;
    for (let i = 0; i < unsettled; i++) {
      const column = columns[i];
      const length = offset + (costs[from + column] - rowLeast + price[column]);
      let known = distance[column];
      if (length < known) {
        distance[column] = known = length;
        cameFrom[column] = row;
      }
      if (known <= nearest && (known < nearest || columnToRow[column] < 0)) {
        nearest = known;
        next = i;
      }
    }
    if (nearest > NEAR_OVERFLOW) break;
    const column = columns[next];
    columns[next] = columns[--unsettled];
    columns[unsettled] = column;
    row = columnToRow[column];
    if (row < 0) {
      augment(rows, room, unsettled);
      break;
    }
    offset = nearest - (held[column] + price[column]);
  }
  return columnCount - unsettled;
}

/** Raises the prices of the columns that are settled, from `first` on, and moves each row on the path to the first of them along. */
function augment(rows: CostRows, room: Room, first: number): void {
  const { rowToColumn, columnToRow, least, held, price, distance, cameFrom, columns } = room;
  const shortest = distance[columns[first]];
  for (let i = first + 1; i < rows.columnCount; i++) price[columns[i]] += Math.max(0, shortest - distance[columns[i]]);
  for (let column = columns[first]; column >= 0;) {
    const row = cameFrom[column];
    const vacated = rowToColumn[row];
    rowToColumn[row] = column;
    columnToRow[column] = row;
    held[column] = rows.costOf(row, column) - least[row];
    column = vacated;
  }
}
