export { deadlineMatroid } from "./deadline.js";
export { graphicMatroid } from "./graphic.js";
export { partitionMatroid, uniformMatroid } from "./partition.js";
export { slotMatroid, type SlotMatroid } from "./slot.js";
export { transversalMatroid } from "./transversal.js";
export { laminarMatroid, type LaminarLimit } from "./laminar.js";
export { linearMatroid, type LinearOptions } from "./linear.js";
export { oracleMatroid } from "./oracle.js";
