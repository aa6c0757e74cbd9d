// Each long loop here has a function to itself, which a first call compiles far sooner than one long function.
import type { BipartiteGraph } from "./bipartite-graph.js";

/** A level with this share of the vertices is worth a pass to sort it, so that its edges are read in order. */
const WIDE_LEVEL = 1 / 32;

/** A matching, and each right vertex's label: a lower bound on how many matches must shift before it is free. */
interface State {
  readonly leftToRight: Int32Array;
  readonly rightToLeft: Int32Array;
  readonly label: Int32Array;
  /** The unmatched left vertices, as a ring of `count` from `head`. */
  readonly waiting: Int32Array;
  head: number;
  count: number;
}

/** Room for a breadth-first search: one level's vertices on each side, and 1 for each left vertex not yet reached. */
interface Frontier {
  readonly rights: Int32Array;
  readonly lefts: Int32Array;
  readonly unseen: Uint8Array;
}

/** Grows a matching, in place, into a maximum one. Each unmatched left vertex in turn takes its lowest neighbour, and the evicted one queues. */
export function pushRelabel(
  graph: BipartiteGraph,
  transposed: BipartiteGraph,
  leftToRight: Int32Array,
  rightToLeft: Int32Array,
): void {
  const { leftCount, rightCount } = graph;
  const waiting = new Int32Array(leftCount + 1);
  const count = listEqual(leftToRight, -1, waiting);
  const state: State = { leftToRight, rightToLeft, label: new Int32Array(rightCount), waiting, head: 0, count };
  const frontier: Frontier = {
    rights: new Int32Array(rightCount + 1),
    lefts: new Int32Array(leftCount + 1),
    unseen: new Uint8Array(leftCount),
  };
  while (state.count > 0) {
    relabelAll(transposed, state, frontier);
    push(graph, state, 1 + ((leftCount + rightCount) >>> 3));
  }
}

/** Lets so many waiting vertices push, or all if they run out. */
function push({ rightCount: unreachable, start, neighbours }: BipartiteGraph, state: State, pushes: number): void {
  const { leftToRight, rightToLeft, label, waiting } = state;
  for (; pushes > 0 && state.count > 0; pushes--) {
    const left = waiting[state.head];
    state.head = (state.head + 1) % waiting.length;
    state.count--;
    let target = -1;
    let lowest = unreachable;
    let second = unreachable;
    for (let edge = start[left]; edge < start[left + 1]; edge++) {
      const height = label[neighbours[edge]];
      if (height < lowest) {
        second = lowest;
        lowest = height;
        target = neighbours[edge];
      } else if (height < second) second = height;
    }
    if (target < 0) continue;
    const evicted = rightToLeft[target];
    rightToLeft[target] = left;
    leftToRight[left] = target;
    label[target] = second + 1;
    if (evicted < 0) continue;
    leftToRight[evicted] = -1;
    waiting[(state.head + state.count++) % waiting.length] = evicted;
  }
}

/**
 * Makes every label exact, by a breadth-first search back from the free right vertices. It takes a level at a time, in
 * short loops whose scattered reads do not wait on each other.
 */
function relabelAll(transposed: BipartiteGraph, { leftToRight, rightToLeft, label }: State, frontier: Frontier): void {
  const { rights, lefts, unseen } = frontier;
  unseen.fill(1);
  label.fill(label.length);
  for (let level = 0, count = listEqual(rightToLeft, -1, rights); count > 0; level++) {
    setLabels(label, rights, count, level);
    if (count > WIDE_LEVEL * label.length) listEqual(label, level, rights);
    count = listPartners(leftToRight, lefts, listUnseen(transposed, frontier, count), rights);
  }
}

/** Lists in order the positions that hold a value, and returns how many there are. `to` needs one place to spare. */
function listEqual(entries: Int32Array, value: number, to: Int32Array): number {
  let count = 0;
  for (let i = 0; i < entries.length; i++) {
    to[count] = i;
    count += Number(entries[i] === value);
  }
  return count;
}

function setLabels(label: Int32Array, rights: Int32Array, count: number, level: number): void {
  for (let i = 0; i < count; i++) label[rights[i]] = level;
}

/** Lists the neighbours of a level that have not been seen, and returns how many there are. */
function listUnseen(
  { start, neighbours }: BipartiteGraph,
  { rights, lefts, unseen }: Frontier,
  rightCount: number,
): number {
  let count = 0;
  for (let i = 0; i < rightCount; i++) {
    const right = rights[i];
    // A test here would be unpredictable, so every neighbour is written down and only the new ones are kept.
    for (let edge = start[right], last = start[right + 1]; edge < last; edge++) {
      const left = neighbours[edge];
      lefts[count] = left;
      count += unseen[left];
      unseen[left] = 0;
    }
  }
  return count;
}

function listPartners(leftToRight: Int32Array, lefts: Int32Array, leftCount: number, rights: Int32Array): number {
  let count = 0;
  for (let i = 0; i < leftCount; i++) if (leftToRight[lefts[i]] >= 0) rights[count++] = leftToRight[lefts[i]];
  return count;
}
