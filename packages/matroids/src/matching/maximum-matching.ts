import { type BipartiteGraph, checkGraph, transpose } from "./bipartite-graph.js";
import { karpSipser } from "./karp-sipser.js";
import { pushRelabel } from "./push-relabel.js";

/** Edges that share no vertex. */
export interface Matching {
  /** The number of edges. */
  size: number;
  /** Each left vertex's partner, or −1. */
  leftToRight: Int32Array;
  /** Each right vertex's partner, or −1. */
  rightToLeft: Int32Array;
}

/**
 * A matching with as many edges as possible: a Karp–Sipser start, finished by push–relabel. Takes O(vertices × edges)
 * time at worst and close to linear time in practice, with linear memory and no recursion.
 *
 * @example
 * maximumMatching(bipartiteGraph([[0, 1], [0]])).leftToRight; // Int32Array [1, 0]
 */
export function maximumMatching(graph: BipartiteGraph): Matching {
  checkGraph(graph);
  const leftToRight = new Int32Array(graph.leftCount).fill(-1);
  const rightToLeft = new Int32Array(graph.rightCount).fill(-1);
  const transposed = transpose(graph);
  karpSipser(graph, transposed, leftToRight, rightToLeft);
  pushRelabel(graph, transposed, leftToRight, rightToLeft);
  let size = 0;
  for (let left = 0; left < graph.leftCount; left++) if (leftToRight[left] >= 0) size++;
  return { size, leftToRight, rightToLeft };
}
