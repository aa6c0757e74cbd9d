import { replaceable } from "../algorithms/replaceable.js";
import { spanningSet } from "../incremental.js";
import type { IndependentSet, Matroid } from "../matroid.js";

/** It gives up past this many steps, or once this share of the elements has been reached. */
const MOST_STEPS = 6;
const MOST_SHARE = 1 / 16;

/**
 * Whether the paths from the elements that `matroid` can take soon die out, before any reaches one that `other` can take. That
 * proves the common set `other` to be a largest one, at the cost of a few passes and of few circuits.
 */
export function isDeadEnd(matroid: Matroid, other: IndependentSet): boolean {
  // An outsider can replace one of the members that have been reached if it can be added once they are all out.
  const rest = spanningSet(matroid, other.elements());
  const reached = new Set<number>();
  for (let step = 0; step < MOST_STEPS; step++) {
    const front: number[] = [];
    for (let element = 0; element < matroid.size; element++)
      if (!other.has(element) && rest.canAdd(element) && !reached.has(element)) front.push(element);
    if (front.length === 0) return true;
    if (reached.size + front.length > MOST_SHARE * matroid.size + 2 || front.some((element) => other.canAdd(element)))
      break;
    for (const element of front) {
      reached.add(element);
      for (const member of replaceable(other, element)) rest.remove(member);
    }
  }
  return false;
}
