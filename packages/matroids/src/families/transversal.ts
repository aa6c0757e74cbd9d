import { type BipartiteGraph, checkGraph } from "../matching/bipartite-graph.js";
import { maximumMatching } from "../matching/maximum-matching.js";
import type { Matroid } from "../matroid.js";
import { matchedMatroid } from "../scheduling/matched-matroid.js";
import { SeatedSet } from "../scheduling/seated-set.js";
import { seatRanges } from "../scheduling/seating.js";

/**
 * The sets of left vertices that can all be matched. Adding costs one search for an augmenting path, linear in the
 * edges at worst; between removals, all the failed searches together cost no more than that.
 */
export function transversalMatroid(graph: BipartiteGraph): Matroid {
  checkGraph(graph);
  const seating = seatRanges({ start: graph.start, first: graph.neighbours, last: graph.neighbours });
  const matroid = matchedMatroid(graph.leftCount, () => new SeatedSet(seating));
  return {
    ...matroid,
    rank: (elements) => (elements === undefined ? maximumMatching(graph).size : matroid.rank(elements)),
  };
}
