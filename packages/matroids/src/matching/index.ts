export { bipartiteGraph, type BipartiteGraph } from "./bipartite-graph.js";
export { maximumMatching, type Matching } from "./maximum-matching.js";
export type { VertexSet } from "./alternating-reach.js";
export { hallViolator } from "./hall-violator.js";
export { maximumWeightMatching, type WeightedMatching } from "./maximum-weight-matching.js";
export { minimumVertexCover } from "./minimum-vertex-cover.js";
export type { WeightedEdge } from "./weighted-graph.js";
