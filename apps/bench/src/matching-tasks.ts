import { bipartiteGraph, maximumMatching, maximumWeightMatching, minimumVertexCover } from "@pandora-search/matroids";
import { chainRows, randomRows, withPriorities, withWeights } from "./matching-graphs.js";

/** Builds an input with `size` vertices a side, and returns the work to be timed. */
type Task = (size: number) => () => void;

const plain =
  (solve: typeof maximumMatching | typeof minimumVertexCover, rowsOf: typeof randomRows): Task =>
  (size) => {
    const graph = bipartiteGraph(rowsOf(size));
    return () => void solve(graph);
  };

const weighted =
  (rowsOf: typeof randomRows, weigh: (draw: number) => number): Task =>
  (size) => {
    const edges = withWeights(rowsOf(size), weigh);
    return () => void maximumWeightMatching(edges);
  };

/** What the growth table measures, by the name of its row. */
export const matchingTasks: Record<string, Task> = {
  "matching, random": plain(maximumMatching, randomRows),
  "matching, shuffled chain": plain(maximumMatching, chainRows),
  "vertex cover, random": plain(minimumVertexCover, randomRows),
  "weighted, random, weights from 0 to 1": weighted(randomRows, (draw) => draw),
  "weighted, random, weights 1, 2 or 3": weighted(randomRows, (draw) => 1 + Math.floor(3 * draw)),
  "weighted, shuffled chain, weights from 1,000 to 1,001": weighted(chainRows, (draw) => 1000 + draw),
  "weighted, random, sums of the vertices' priorities": (size) => {
    const edges = withPriorities(randomRows(size));
    return () => void maximumWeightMatching(edges);
  },
};
