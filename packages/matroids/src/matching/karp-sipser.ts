import type { BipartiteGraph } from "./bipartite-graph.js";

/** One side of the graph while it is being matched. */
interface Side {
  graph: BipartiteGraph;
  mate: Int32Array;
  /** The unmatched neighbours of each unmatched vertex; at most 0 for a matched one. */
  degree: Int32Array;
  /** A stack of vertices whose degree has reached 1. */
  forced: Int32Array;
  forcedCount: number;
}

/**
 * Fills in a maximal matching in linear time. A vertex with one neighbour left is matched first, which is never a
 * mistake, so the result is maximum on forests and close to it on sparse graphs.
 */
export function karpSipser(
  graph: BipartiteGraph,
  transposed: BipartiteGraph,
  leftToRight: Int32Array,
  rightToLeft: Int32Array,
): void {
  const left = side(graph, leftToRight);
  const right = side(transposed, rightToLeft);
  for (let next = 0; next < graph.leftCount;) {
    if (left.forcedCount > 0) match(left.forced[--left.forcedCount], left, right);
    else if (right.forcedCount > 0) match(right.forced[--right.forcedCount], right, left);
    else match(next++, left, right);
  }
}

function side(graph: BipartiteGraph, mate: Int32Array): Side {
  const degree = new Int32Array(graph.leftCount);
  const forced = new Int32Array(graph.leftCount);
  let forcedCount = 0;
  for (let vertex = 0; vertex < graph.leftCount; vertex++) {
    degree[vertex] = graph.start[vertex + 1] - graph.start[vertex];
    if (degree[vertex] === 1) forced[forcedCount++] = vertex;
  }
  return { graph, mate, degree, forced, forcedCount };
}

/** Matches the vertex, if it still can be, to its neighbour with the fewest other choices. */
function match(vertex: number, own: Side, other: Side): void {
  if (own.degree[vertex] <= 0) return;
  const { start, neighbours } = own.graph;
  let partner = -1;
  let fewest = 0x7fffffff;
  for (let edge = start[vertex]; edge < start[vertex + 1]; edge++) {
    const degree = other.degree[neighbours[edge]];
    if (degree > 0 && degree < fewest) {
      fewest = degree;
      partner = neighbours[edge];
    }
  }
  own.mate[vertex] = partner;
  other.mate[partner] = vertex;
  own.degree[vertex] = other.degree[partner] = 0;
  withdraw(vertex, own.graph, other);
  withdraw(partner, other.graph, own);
}

function withdraw(vertex: number, { start, neighbours }: BipartiteGraph, other: Side): void {
  for (let edge = start[vertex]; edge < start[vertex + 1]; edge++) {
    if (--other.degree[neighbours[edge]] === 1) other.forced[other.forcedCount++] = neighbours[edge];
  }
}
