import { checkIndices } from "../arguments.js";
import { alternatingReach, positionsOf, type VertexSet } from "./alternating-reach.js";
import { type BipartiteGraph, checkGraph } from "./bipartite-graph.js";
import { maximumMatching } from "./maximum-matching.js";

/**
 * Explains why the vertices `left`, all left vertices by default, cannot be matched at once, or returns null if they can.
 * The answer is some of them and all their neighbours, who are one too few. It is minimal: without any one of its left
 * vertices, the rest can be matched. A repeat in `left` counts once. Costs one {@link maximumMatching} and a linear pass.
 *
 * @example
 * hallViolator(bipartiteGraph([[0], [1, 2], [0]])); // { left: [0, 2], right: [0] }
 */
export function hallViolator(graph: BipartiteGraph, left?: ArrayLike<number>): VertexSet | null {
  checkGraph(graph);
  if (left !== undefined) checkIndices("left", left, graph.leftCount);
  const wanted = new Uint8Array(graph.leftCount);
  if (left === undefined) wanted.fill(1);
  else for (let i = 0; i < left.length; i++) wanted[left[i]] = 1;

  const { leftToRight, rightToLeft } = maximumMatching(left === undefined ? graph : keepRows(graph, wanted));
  const stranded = leftToRight.findIndex((partner, vertex) => partner < 0 && wanted[vertex] === 1);
  if (stranded < 0) return null;
  const reached = alternatingReach(graph, rightToLeft, [stranded]);
  return { left: positionsOf(reached.left, 1), right: positionsOf(reached.right, 1) };
}

/** The same vertices, with the edges of the wanted left vertices alone. */
function keepRows(graph: BipartiteGraph, wanted: Uint8Array): BipartiteGraph {
  const start = new Int32Array(graph.leftCount + 1);
  const neighbours = new Int32Array(graph.neighbours.length);
  let end = 0;
  for (let left = 0; left < graph.leftCount; left++) {
    if (wanted[left] === 1) {
      for (let edge = graph.start[left]; edge < graph.start[left + 1]; edge++)
        neighbours[end++] = graph.neighbours[edge];
    }
    start[left + 1] = end;
  }
  return { ...graph, start, neighbours: neighbours.subarray(0, end) };
}
