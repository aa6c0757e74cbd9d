import type { IndependentSet, Matroid } from "../matroid.js";

/**
 * A set that is independent in two matroids. It grows along paths that start at an element which the first can take,
 * end at one which the second can take, and alternate between outsiders and the members that they replace.
 */
export class CommonSet {
  readonly first: IndependentSet;
  readonly second: IndependentSet;

  constructor(a: Matroid, b: Matroid) {
    this.first = a.emptySet();
    this.second = b.emptySet();
  }

  /** Swaps along a path that has no shortcut. Its outsiders are at the even places. */
  augment(path: readonly number[]): void {
    for (const set of [this.first, this.second]) {
      for (let i = 1; i < path.length; i += 2) set.remove(path[i]);
      for (let i = 0; i < path.length; i += 2) {
        if (!set.tryAdd(path[i])) throw new RangeError("a and b must be matroids, but one breaks the exchange axiom");
      }
    }
  }
}
