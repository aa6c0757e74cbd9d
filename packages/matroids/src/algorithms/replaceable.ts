import type { IndependentSet } from "../matroid.js";

/** The members that an element which cannot be added could replace. The set ends with the members that it had. */
export function replaceable(set: IndependentSet, element: number): number[] {
  if (set.replaceable) return set.replaceable(element);
  return set.elements().filter((member) => {
    set.remove(member);
    const fits = set.canAdd(element);
    set.tryAdd(member);
    return fits;
  });
}
