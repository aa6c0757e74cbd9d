import { checkMatroid } from "../arguments.js";
import { CircuitSet, spanningSet } from "../incremental.js";
import type { IndependentSet, Matroid } from "../matroid.js";
import { complement } from "./complement.js";

/**
 * The matroid of the sets that can be left out while the rest still holds a base; its bases are the complements of
 * the original's. Elements keep their numbers. `rank`, `isIndependent` and `emptySet` each cost a greedy pass of the
 * original. Adding takes constant time, or at worst one removal and one greedy pass; removing takes constant time.
 */
export function dual(matroid: Matroid): Matroid {
  checkMatroid("matroid", matroid);
  const { size } = matroid;
  let fullRank: number | undefined;
  const rank = (elements?: ArrayLike<number>): number => {
    const rest = elements === undefined ? [] : complement(size, elements);
    return size - rest.length + matroid.rank(rest) - (fullRank ??= matroid.rank());
  };
  return {
    size,
    rank,
    isIndependent: (elements) => rank(elements) === elements.length,
    emptySet: () => new SparedSet(size, spanningSet(matroid)),
  };
}

/** Keeps a base of the original that avoids every member. A member's place is its own number. */
class SparedSet extends CircuitSet {
  /** The elements that are neither members nor in the base, in any order, and where each stands in that list. */
  private readonly spare: number[] = [];
  private readonly position: Int32Array;

  constructor(
    size: number,
    private readonly base: IndependentSet,
  ) {
    super(size);
    this.position = new Int32Array(size);
    for (let element = 0; element < size; element++) if (!base.has(element)) this.vacate(element);
  }

  protected findPlace(element: number): number {
    if (!this.base.has(element)) return element;
    if (this.spare.length === 0) return -1;
    // With the element out, one test of each spare is enough; asking each for its circuit would cost far more.
    this.base.remove(element);
    const standIn = this.spare.findLast((other) => this.base.tryAdd(other));
    if (standIn === undefined) {
      this.base.tryAdd(element);
      return -1;
    }
    this.occupy(standIn);
    this.vacate(element);
    return element;
  }

  protected occupy(element: number): void {
    const last = this.spare.pop()!;
    if (last !== element) this.spare[(this.position[last] = this.position[element])] = last;
  }

  protected vacate(element: number): void {
    this.position[element] = this.spare.push(element) - 1;
  }

  protected blockers(element: number): number[] {
    this.base.remove(element);
    const standIns = this.elements().filter((member) => this.base.canAdd(member));
    this.base.tryAdd(element);
    return standIns;
  }
}
