import { matchByForest } from "./alternating-forest.js";
import { positionsOf } from "./alternating-reach.js";
import { PricedMatching } from "./priced-matching.js";
import { matchByAuction } from "./scaling-auction.js";
import { scramble } from "./scramble.js";
import { type WeightedEdge, type WeightedGraph, weightedGraph } from "./weighted-graph.js";

/** The passes over the edges that the forest may make before the auction, slower but steadier, takes over. */
const FOREST_PASSES = 30;

/** Edges that share no vertex, and what they weigh. */
export interface WeightedMatching {
  /** The sum of the edges' weights. */
  weight: number;
  /** The edges, by increasing left vertex. */
  pairs: [left: number, right: number][];
}

/**
 * A matching of the greatest total weight, which need not be full or have the most edges. An edge of weight 0 or less is
 * never used, and of repeated edges the heaviest counts. Exact for whole weights whose total is below 2⁵³, and otherwise
 * up to rounding. Uses the Hungarian method, and an auction with ε-scaling where that stalls, as it does on weights that
 * follow the vertices' priorities. Takes polynomial time, close to linear on most sparse graphs, and memory linear in
 * the edges however large the vertices' numbers are. Whole weights can be slow when their total is below 2⁵³ but the
 * largest, times the vertices on the smaller side, is above 2⁵¹: only the Hungarian method is exact there.
 *
 * For a matrix of costs, or where every vertex of the smaller side must be matched, use `assignment`. Negated costs do
 * not work here, as the empty matching outweighs them.
 *
 * @example
 * maximumWeightMatching([[0, 0, 5], [0, 1, 1], [1, 0, 1]]); // { weight: 5, pairs: [[0, 0]] }
 */
export function maximumWeightMatching(edges: readonly (WeightedEdge | readonly number[])[]): WeightedMatching {
  const graph = weightedGraph(edges);
  const leftToRight =
    matchOneByOne(graph) ??
    matchByForest(graph, FOREST_PASSES * graph.neighbours.length) ??
    matchByAuction(graph) ??
    matchByForest(graph);

  const pairs: [number, number][] = [];
  let weight = 0;
  for (let left = 0; left < graph.leftCount; left++) {
    const right = leftToRight[left];
    if (right < 0) continue;
    pairs.push([graph.leftNames[left], graph.rightNames[right]]);
    weight += graph.weights[graph.neighbours.indexOf(right, graph.start[left])];
  }
  return { weight, pairs };
}

/**
 * One search for each vertex is the quickest way on most graphs, and on chains. It gives up, with undefined, past the
 * work that a chain can need, which happens when many searches cross the same crowded region.
 */
function matchOneByOne(graph: WeightedGraph): Int32Array | undefined {
  const matching = new PricedMatching(graph);
  let allowance = 4 * graph.neighbours.length + 3 * graph.leftCount * Math.log2(graph.leftCount + 1);
  // Taken in order, each vertex of a chain could search all before it.
  for (const left of scramble(positionsOf(matching.leftToRight, -1))) {
    allowance -= matching.place(left);
    if (allowance < 0) return undefined;
  }
  return matching.leftToRight;
}
