import { type Matroid, uniformMatroid } from "@pandora-search/matroids";
import { checkCount, readWeights, refusal } from "./arguments.js";

/**
 * Which sets may be chosen: those of at most `cardinality` elements, the independent sets of `matroid`, or those whose
 * `costs`, added in the order picked, come to at most `budget`. A cardinality or a budget may be `Infinity`.
 */
export type Constraint = { cardinality: number } | { matroid: Matroid } | { costs: ArrayLike<number>; budget: number };

/** The cost of each element, and what may be spent. */
export interface Budget {
  readonly costs: Float64Array;
  readonly total: number;
}

/** A checked constraint. Under a budget, the matroid allows every set. */
export interface Limits {
  readonly kind: "cardinality" | "matroid" | "budget";
  readonly matroid: Matroid;
  readonly budget?: Budget;
}

/** Checks a constraint on `size` elements. */
export function readConstraint(constraint: Constraint, size: number): Limits {
  const fields = typeof constraint === "object" && constraint !== null ? Object.keys(constraint) : [];
  if (fields.length === 1 && "cardinality" in constraint) {
    if (constraint.cardinality !== Infinity) checkCount("cardinality", constraint.cardinality);
    return { kind: "cardinality", matroid: uniformMatroid(size, Math.min(size, constraint.cardinality)) };
  }
  if (fields.length === 1 && "matroid" in constraint) {
    const { matroid } = constraint;
    if (typeof matroid?.emptySet !== "function") throw refusal("matroid", "a Matroid, with emptySet()", matroid);
    if (matroid.size !== size) throw refusal("matroid.size", `the function's size, ${size}`, matroid.size);
    return { kind: "matroid", matroid };
  }
  if (fields.length === 2 && "costs" in constraint && "budget" in constraint) {
    const costs = readWeights(constraint.costs, "costs");
    const total = constraint.budget;
    if (costs.length !== size) throw refusal("costs.length", `the function's size, ${size}`, costs.length);
    if (typeof total !== "number" || !(total >= 0)) throw refusal("budget", "a number of at least 0", total);
    return { kind: "budget", matroid: uniformMatroid(size, size), budget: { costs, total } };
  }
  const given = fields.length > 0 ? `{ ${fields.join(", ")} }` : constraint;
  throw refusal(
    "constraint",
    "{ cardinality }, { matroid } or { costs, budget }, with any options in the next argument",
    given,
  );
}

/** The costs of the elements, added in order. */
export function totalCost({ costs }: Pick<Budget, "costs">, elements: readonly number[]): number {
  return elements.reduce((sum, element) => sum + costs[element], 0);
}

/** Whether the distinct elements may be chosen together. */
export function isFeasible({ matroid, budget }: Limits, elements: readonly number[]): boolean {
  return budget ? totalCost(budget, elements) <= budget.total : matroid.isIndependent(elements);
}

/** Gain for each unit of cost. A free element with a gain comes before all others. */
export function density(gain: number, cost: number): number {
  if (gain === 0) return 0;
  return cost > 0 ? gain / cost : gain * Infinity;
}
