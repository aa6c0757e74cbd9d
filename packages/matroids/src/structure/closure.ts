import { checkIndices, checkMatroid } from "../arguments.js";
import { spanningSet } from "../incremental.js";
import type { Matroid } from "../matroid.js";

/**
 * The listed elements and all others that would not raise their rank, in increasing order. Costs a greedy pass over
 * the list, and one test of each element of the matroid.
 */
export function closure(matroid: Matroid, elements: ArrayLike<number>): number[] {
  checkMatroid("matroid", matroid);
  checkIndices("elements", elements, matroid.size);
  const set = spanningSet(matroid, elements);
  const spanned: number[] = [];
  for (let element = 0; element < matroid.size; element++) if (!set.canAdd(element)) spanned.push(element);
  return spanned;
}
