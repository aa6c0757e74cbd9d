import { type Matroid, uniformMatroid } from "@pandora-search/matroids";
import { checkCount, refusal } from "./arguments.js";

/** Which sets may be chosen: those of at most `cardinality` elements, or the independent sets of `matroid`. */
export type Constraint = { cardinality: number } | { matroid: Matroid };

/** Checks a constraint on `size` elements, and returns it as a matroid. */
export function readConstraint(constraint: Constraint, size: number): Matroid {
  const fields = typeof constraint === "object" && constraint !== null ? Object.keys(constraint) : [];
  if (fields.length === 1 && "cardinality" in constraint) {
    checkCount("cardinality", constraint.cardinality);
    return uniformMatroid(size, constraint.cardinality);
  }
  if (fields.length === 1 && "matroid" in constraint) {
    const { matroid } = constraint;
    if (typeof matroid?.emptySet !== "function") throw refusal("matroid", "a Matroid, with emptySet()", matroid);
    if (matroid.size !== size) throw refusal("matroid.size", `the function's size, ${size}`, matroid.size);
    return matroid;
  }
  const given = fields.length > 0 ? `{ ${fields.join(", ")} }` : constraint;
  throw refusal("constraint", "either { cardinality } or { matroid }", given);
}
