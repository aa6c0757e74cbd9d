export { bipartiteGraph, type BipartiteGraph } from "./bipartite-graph.js";
export { maximumMatching, type Matching } from "./maximum-matching.js";
