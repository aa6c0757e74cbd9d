import type { BipartiteGraph } from "./bipartite-graph.js";

/**
 * Fills in a maximal matching in linear time. A right vertex with one neighbour left is matched first, which is never
 * a mistake, and otherwise the next left vertex takes its neighbour with the fewest other choices. Applying the first
 * rule to the left side too gives a better start, but its scattered reads cost more than they save.
 */
export function karpSipser(
  graph: BipartiteGraph,
  transposed: BipartiteGraph,
  leftToRight: Int32Array,
  rightToLeft: Int32Array,
): void {
  // Side by side for each right vertex: how many neighbours it has left (at most 0 once it is matched), and their xor,
  // which is the neighbour itself when one is left.
  const state = new Int32Array(2 * graph.rightCount);
  const forced = new Int32Array(graph.rightCount + 1);
  matchInTurn(graph, state, forced, fillState(transposed, state, forced), leftToRight, rightToLeft);
}

/** Returns how many right vertices it has listed as `forced`, since they have one neighbour. */
function fillState(
  { leftCount: rightCount, start, neighbours }: BipartiteGraph,
  state: Int32Array,
  forced: Int32Array,
): number {
  let end = 0;
  for (let right = 0; right < rightCount; right++) {
    const first = start[right];
    const last = start[right + 1];
    for (let edge = first; edge < last; edge++) state[2 * right + 1] ^= neighbours[edge];
    state[2 * right] = last - first;
    if (last - first === 1) forced[end++] = right;
  }
  return end;
}

function matchInTurn(
  { leftCount, start, neighbours }: BipartiteGraph,
  state: Int32Array,
  forced: Int32Array,
  end: number,
  leftToRight: Int32Array,
  rightToLeft: Int32Array,
): void {
  for (let next = 0, head = 0; next < leftCount;) {
    const due = head < end ? forced[head++] : -1;
    const left = due < 0 ? next : state[2 * due + 1];
    next += due >>> 31;
    if (leftToRight[left] >= 0 || (due >= 0 && state[2 * due] !== 1)) continue;
    let partner = -1;
    let fewest = 0x7fffffff;
    // The tests here would be unpredictable, so sign bits stand in for branches.
    for (let edge = start[left], last = start[left + 1]; edge < last; edge++) {
      const right = neighbours[edge];
      const others = --state[2 * right];
      state[2 * right + 1] ^= left;
      forced[end] = right;
      end += (((others ^ 1) - 1) & ~others) >>> 31;
      const isFewer = (((others & 0x7fffffff) - fewest) & ~others) >> 31;
      fewest ^= (fewest ^ others) & isFewer;
      partner ^= (partner ^ right) & isFewer;
    }
    if (partner < 0) continue;
    leftToRight[left] = partner;
    rightToLeft[partner] = left;
    state[2 * partner] = 0;
  }
}
