export { directSum } from "./direct-sum.js";
export { dual } from "./dual.js";
export { contraction, restriction } from "./minor.js";
export { truncation } from "./truncation.js";
