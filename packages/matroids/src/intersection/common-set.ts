import { replaceable } from "../algorithms/replaceable.js";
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

  /** For each member, the `candidates` that could take its place in the first matroid. */
  standIns(candidates: Iterable<number>): Map<number, number[]> {
    const { first } = this;
    const standIns = new Map<number, number[]>();
    for (const element of candidates) {
      if (first.has(element) || first.canAdd(element)) continue;
      for (const member of replaceable(first, element)) {
        if (!standIns.get(member)?.push(element)) standIns.set(member, [element]);
      }
    }
    return standIns;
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
