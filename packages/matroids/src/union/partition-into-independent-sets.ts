import type { Matroid } from "../matroid.js";
import { PartedSet } from "./parted-set.js";

/**
 * Splits all the elements into the fewest independent sets, each in increasing order. Throws if an element is a loop,
 * which no independent set can hold. Each element costs one search for a chain of exchanges, and each set costs memory
 * in step with the matroid's size.
 *
 * @example
 * partitionIntoIndependentSets(graphicMatroid([[0, 1], [1, 2], [2, 0]])); // [[0, 1], [2]]
 */
export function partitionIntoIndependentSets(matroid: Matroid): number[][] {
  const set = new PartedSet(matroid.size);
  for (let element = 0; element < matroid.size; element++) {
    if (set.tryAdd(element)) continue;
    set.addPart(matroid.emptySet());
    if (!set.tryAdd(element)) {
      throw new RangeError(
        `element ${element} is a loop, which is in no independent set: restrict the matroid to the others`,
      );
    }
  }
  return set.parts.map((part) => part.elements());
}
