import { checkList, isList, refusal } from "../arguments.js";
import { runEnds } from "../matching/bipartite-graph.js";
import { checkEdge, renumber } from "../matching/weighted-graph.js";

/**
 * A graph on one set of vertices, numbered without gaps. Edge e is two *arcs*, 2e and 2e + 1, one each way: so `arc ^ 1` is an
 * arc's reverse, and `arc >> 1` its edge.
 */
export interface Graph {
  /** The caller's number for each vertex, in increasing order. */
  readonly names: Float64Array;
  /** The vertex at which each arc starts. */
  readonly tails: Int32Array;
  readonly weights: Float64Array;
  /** The arcs that leave vertex v are those of `arcs` from `start[v]` up to `start[v + 1]`. */
  readonly start: Int32Array;
  readonly arcs: Int32Array;
}

/** Checks the edges, and packs those that weigh more than `least`. */
export function graphOf(edges: readonly (readonly number[])[], least: number): Graph {
  checkList("edges", edges);
  const ends = new Float64Array(2 * edges.length);
  const weights = new Float64Array(edges.length);
  let count = 0;
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    if (!isList(edge) || edge.length < 2 || edge.length > 3)
      throw refusal(`edges[${i}]`, "[u, v] or [u, v, weight]", edge);
    checkEdge(edge, i);
    if (edge[0] === edge[1]) throw refusal(`edges[${i}]`, "between two different vertices", edge);
    const weight = edge.length > 2 ? edge[2] : 1;
    if (weight <= least) continue;
    ends[2 * count] = edge[0];
    ends[2 * count + 1] = edge[1];
    weights[count++] = weight;
  }
  const names = renumber(ends.subarray(0, 2 * count));
  const tails = new Int32Array(ends.subarray(0, 2 * count));
  return { names, tails, weights: weights.subarray(0, count), ...arcsByVertex(tails, names.length) };
}

function arcsByVertex(tails: Int32Array, vertices: number): Pick<Graph, "start" | "arcs"> {
  const start = runEnds(tails, vertices);
  const arcs = new Int32Array(tails.length);
  for (let arc = tails.length - 1; arc >= 0; arc--) arcs[--start[tails[arc]]] = arc;
  return { start, arcs };
}
