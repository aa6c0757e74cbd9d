export type { Constraint } from "./constraint.js";
export type { Guarantee } from "./guarantee.js";
export { maximize, type Maximum } from "./maximize.js";
export type { Algorithm, MaximizeOptions } from "./options.js";
export type { Extension, Selection, SetFunction } from "./set-function.js";
export * from "./functions/index.js";
