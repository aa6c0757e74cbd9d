export type { Constraint } from "./constraint.js";
export { cover, type Cover, type CoverOptions } from "./cover/cover.js";
export type { Guarantee } from "./guarantee.js";
export { maximize, type Maximum } from "./maximize.js";
export type { Algorithm, MaximizeOptions } from "./options.js";
export type { Extension, FacilityTable, Selection, SetFunction } from "./set-function.js";
export * from "./functions/index.js";
export {
  facilityLocationOfVectors,
  type VectorFacilityLocation,
  type VectorOptions,
} from "./vectors/facility-location-of-vectors.js";
export type { Metric } from "./vectors/space.js";
