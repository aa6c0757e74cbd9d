import type { BipartiteGraph } from "./bipartite-graph.js";

/**
 * Grows a matching, in place, into a maximum one. A right vertex's label is a lower bound on how many matches must
 * shift before it is free. Each unmatched left vertex in turn takes its lowest neighbour, and the evicted one queues.
 */
export function pushRelabel(
  graph: BipartiteGraph,
  transposed: BipartiteGraph,
  leftToRight: Int32Array,
  rightToLeft: Int32Array,
): void {
  const { leftCount, rightCount, start, neighbours } = graph;
  const waiting = new Int32Array(leftCount);
  let count = 0;
  for (let left = 0; left < leftCount; left++) {
    if (leftToRight[left] < 0 && start[left] < start[left + 1]) waiting[count++] = left;
  }
  const unreachable = rightCount;
  const label = new Int32Array(rightCount);
  const frontier = new Int32Array(rightCount);
  let pushesLeft = 0;
  while (count > 0) {
    const passLength = count;
    count = 0;
    for (let i = 0; i < passLength; i++) {
      if (pushesLeft-- <= 0) {
        relabelAll(transposed, leftToRight, rightToLeft, label, frontier);
        pushesLeft = (leftCount + rightCount) >>> 3;
      }
      const left = waiting[i];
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
      waiting[count++] = evicted;
    }
  }
}

/** Makes every label exact, by a breadth-first search back from the free right vertices. */
function relabelAll(
  { leftCount: unreachable, start, neighbours }: BipartiteGraph,
  leftToRight: Int32Array,
  rightToLeft: Int32Array,
  label: Int32Array,
  frontier: Int32Array,
): void {
  let end = 0;
  for (let right = 0; right < label.length; right++) {
    label[right] = rightToLeft[right] < 0 ? 0 : unreachable;
    if (rightToLeft[right] < 0) frontier[end++] = right;
  }
  for (let i = 0; i < end; i++) {
    const right = frontier[i];
    for (let edge = start[right]; edge < start[right + 1]; edge++) {
      const held = leftToRight[neighbours[edge]];
      if (held < 0 || label[held] !== unreachable) continue;
      label[held] = label[right] + 1;
      frontier[end++] = held;
    }
  }
}
