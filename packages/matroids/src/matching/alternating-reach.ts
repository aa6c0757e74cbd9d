import type { BipartiteGraph } from "./bipartite-graph.js";

/** Some vertices from each side of a bipartite graph. */
export interface VertexSet {
  /** The left vertices, in increasing order. */
  left: number[];
  /** The right vertices, in increasing order. */
  right: number[];
}

/**
 * Marks with 1 what the unmatched left vertices `roots` reach, going right along any edge and back along a matched one.
 * The matching must be maximum, so that every right vertex reached has a partner.
 */
export function alternatingReach(
  { leftCount, rightCount, start, neighbours }: BipartiteGraph,
  rightToLeft: Int32Array,
  roots: readonly number[],
): { left: Uint8Array; right: Uint8Array } {
  const left = new Uint8Array(leftCount);
  const right = new Uint8Array(rightCount);
  const queue = new Int32Array(leftCount);
  queue.set(roots);
  for (let i = 0, end = roots.length; i < end; i++) {
    const vertex = queue[i];
    left[vertex] = 1;
    for (let edge = start[vertex]; edge < start[vertex + 1]; edge++) {
      if (right[neighbours[edge]] === 1) continue;
      right[neighbours[edge]] = 1;
      queue[end++] = rightToLeft[neighbours[edge]];
    }
  }
  return { left, right };
}

/** The positions that hold `value`, in increasing order. */
export function positionsOf(entries: Uint8Array | Int32Array, value: number): number[] {
  const positions: number[] = [];
  for (let i = 0; i < entries.length; i++) if (entries[i] === value) positions.push(i);
  return positions;
}
