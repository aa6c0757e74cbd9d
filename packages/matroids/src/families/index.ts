export { deadlineMatroid } from "./deadline.js";
export { partitionMatroid, uniformMatroid } from "./partition.js";
export { slotMatroid, type SlotMatroid } from "./slot.js";
export { transversalMatroid } from "./transversal.js";
