export { type AxiomOptions, type AxiomViolation, checkAxioms } from "./axioms.js";
export { bases } from "./bases.js";
export { circuits, fundamentalCircuit } from "./circuits.js";
export { closure } from "./closure.js";
