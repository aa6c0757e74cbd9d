export type { Constraint } from "./constraint.js";
export { coverage } from "./functions/coverage.js";
export { setFunction } from "./functions/from-values.js";
export { probabilisticCoverage } from "./functions/probabilistic-coverage.js";
export { maximize, type Maximum } from "./maximize.js";
export type { MaximizeOptions } from "./options.js";
export type { Extension, Selection, SetFunction } from "./set-function.js";
