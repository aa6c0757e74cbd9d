export { maxWeightIndependentSet } from "./algorithms/greedy.js";
export { orderByWeight } from "./algorithms/order-by-weight.js";
export type { Exchange, IndependentSet, Matroid } from "./matroid.js";
export type { PackedRanges, RangeLists } from "./scheduling/packed-ranges.js";
export * from "./families/index.js";
export * from "./matching/index.js";
