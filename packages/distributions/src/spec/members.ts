import { checkFinite, mustBe } from "../distribution-error.js";
import { Law } from "../law.js";
import type { Atom, Distribution } from "../types.js";

const METHODS = ["cdf", "atLeast", "quantile", "excess", "sample"] as const;

/** An object whose fields are yet to be checked. */
export type Fields = Readonly<Record<string, unknown>>;

/** Whether `value` has the seven members of a `Distribution`, each of the right kind. Takes constant time. */
export function isDistribution(value: unknown): value is Distribution {
  if (value instanceof Law) return true;
  if (typeof value !== "object" || value === null) return false;
  const fields = value as Fields;
  for (const method of METHODS) if (typeof fields[method] !== "function") return false;
  return typeof fields.mean === "number" && Array.isArray(fields.atoms);
}

/** Whether an object was meant as a `Distribution` and not as a spec, going by its methods. */
export function hasMethods(fields: Fields): boolean {
  return METHODS.some((method) => typeof fields[method] === "function");
}

/** Throws unless the members are all there, the mean is finite and the atoms are in order. Calls none of the methods. */
export function checkMembers(value: object): void {
  if (value instanceof Law) return;
  const fields = value as Fields;
  for (const method of METHODS) {
    if (typeof fields[method] !== "function") throw mustBe(method, "a function", fields[method]);
  }
  checkFinite("mean", fields.mean);
  if (!Array.isArray(fields.atoms)) throw mustBe("atoms", "a list of point masses", fields.atoms);
  let previous = -Infinity;
  for (const [i, atom] of (fields.atoms as (Partial<Atom> | null | undefined)[]).entries()) {
    const { value: place, probability } = atom ?? {};
    if (typeof place !== "number" || !(place > previous && place < Infinity)) {
      throw mustBe(`atoms[${i}].value`, "a finite number above the values before it", place);
    }
    if (typeof probability !== "number" || !(probability > 0 && probability <= 1 + 1e-6)) {
      throw mustBe(`atoms[${i}].probability`, "above 0 and at most 1", probability);
    }
    previous = place;
  }
}
