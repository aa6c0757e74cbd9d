export { coverage } from "./coverage.js";
export { setFunction } from "./from-values.js";
export { probabilisticCoverage } from "./probabilistic-coverage.js";
