import { checkList, isList, isWhole, LARGEST, notWhole, refusal } from "../arguments.js";

/** A bipartite graph in compressed rows. Treat its arrays as read-only. */
export interface BipartiteGraph {
  /** The left vertices are `0 … leftCount − 1`. */
  readonly leftCount: number;
  /** The right vertices are `0 … rightCount − 1`. */
  readonly rightCount: number;
  /** Left vertex v has the entries of `neighbours` from `start[v]` up to, and not including, `start[v + 1]`. */
  readonly start: Int32Array;
  /** The right end of every edge, without repeats within a row. */
  readonly neighbours: Int32Array;
}

/**
 * Packs one list of right vertices for each left vertex, in linear time. Lists may be unsorted and may repeat.
 * `rightCount` is one more than the largest neighbour by default.
 */
export function bipartiteGraph(neighbours: readonly ArrayLike<number>[], rightCount?: number): BipartiteGraph {
  checkList("neighbours", neighbours);
  if (rightCount !== undefined && !isWhole(rightCount, 0, LARGEST))
    throw notWhole("rightCount", 0, LARGEST, rightCount);
  const leftCount = neighbours.length;
  const most = (rightCount ?? LARGEST) - 1;
  let edgeCount = 0;
  let largest = -1;
  for (let left = 0; left < leftCount; left++) {
    const row = neighbours[left];
    if (!isList(row)) throw refusal(`neighbours[${left}]`, "an array", row);
    for (let i = 0; i < row.length; i++) {
      if (!isWhole(row[i], 0, most)) throw notWhole(`neighbours[${left}][${i}]`, 0, most, row[i]);
      if (row[i] > largest) largest = row[i];
    }
    edgeCount += row.length;
  }

  const start = new Int32Array(leftCount + 1);
  const packed = new Int32Array(edgeCount);
  const lastRow = new Int32Array(largest + 1);
  let end = 0;
  for (let left = 0; left < leftCount; left++) {
    const row = neighbours[left];
    for (let i = 0; i < row.length; i++) {
      if (lastRow[row[i]] === left + 1) continue;
      lastRow[row[i]] = left + 1;
      packed[end++] = row[i];
    }
    start[left + 1] = end;
  }
  return { leftCount, rightCount: rightCount ?? largest + 1, start, neighbours: packed.subarray(0, end) };
}

/** Refuses anything that {@link bipartiteGraph} could not have returned, such as the lists that it takes. */
export function checkGraph(graph: BipartiteGraph): void {
  if (graph?.start === undefined || graph.start.length !== graph.leftCount + 1) {
    throw refusal("graph", "the result of bipartiteGraph(neighbours)", Array.isArray(graph) ? "an array" : graph);
  }
}

/** The same graph with its sides swapped. */
export function transpose({ leftCount, rightCount, start, neighbours }: BipartiteGraph): BipartiteGraph {
  const rightStart = runEnds(neighbours, rightCount);
  const lefts = new Int32Array(neighbours.length);
  scatter(start, neighbours, rightStart, lefts);
  return { leftCount: rightCount, rightCount: leftCount, start: rightStart, neighbours: lefts };
}

/** Where the run of each vertex below `count` would end if `vertices` were sorted, and then their number. */
export function runEnds(vertices: Int32Array, count: number): Int32Array {
  const ends = new Int32Array(count + 1);
  // Each long loop has a function to itself. Code that is compiled in the middle of one is thrown away on meeting the next.
  countInto(ends, vertices);
  accumulate(ends);
  return ends;
}

function countInto(counts: Int32Array, items: Int32Array): void {
  for (let i = 0; i < items.length; i++) counts[items[i]]++;
}

function accumulate(counts: Int32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}

function scatter(start: Int32Array, neighbours: Int32Array, ends: Int32Array, lefts: Int32Array): void {
  for (let left = start.length - 2; left >= 0; left--) {
    for (let edge = start[left], last = start[left + 1]; edge < last; edge++) lefts[--ends[neighbours[edge]]] = left;
  }
}
