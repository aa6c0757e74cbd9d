import { alternatingReach, positionsOf, type VertexSet } from "./alternating-reach.js";
import type { BipartiteGraph } from "./bipartite-graph.js";
import { maximumMatching } from "./maximum-matching.js";

/**
 * The fewest vertices that touch every edge. By König's theorem there are as many as a maximum matching has edges, and
 * the vertices left out are a largest independent set. Costs one {@link maximumMatching} and a linear pass.
 *
 * @example
 * minimumVertexCover(bipartiteGraph([[0], [0], [1, 2]])); // { left: [2], right: [0] }
 */
export function minimumVertexCover(graph: BipartiteGraph): VertexSet {
  const { leftToRight, rightToLeft } = maximumMatching(graph);
  const reached = alternatingReach(graph, rightToLeft, positionsOf(leftToRight, -1));
  return { left: positionsOf(reached.left, 0), right: positionsOf(reached.right, 1) };
}
