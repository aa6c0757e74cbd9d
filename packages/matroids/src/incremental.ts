import { checkIndices, isWhole, notWhole } from "./arguments.js";
import type { IndependentSet, Matroid } from "./matroid.js";

/** An independent set that gives each member a place. Each family says only how places are found, taken and left. */
export abstract class PlacedSet implements IndependentSet {
  size = 0;
  /** Each member's place, and −1 for the other elements. */
  readonly placeOf: Int32Array;

  constructor(elementCount: number) {
    this.placeOf = new Int32Array(elementCount).fill(-1);
  }

  /** A place that the absent element can take, or −1. It may move members to make room. */
  protected abstract findPlace(element: number): number;
  protected abstract occupy(place: number, element: number): void;
  protected abstract vacate(place: number): void;

  elements(): number[] {
    const members: number[] = [];
    for (let element = 0; members.length < this.size; element++) {
      if (this.placeOf[element] >= 0) members.push(element);
    }
    return members;
  }

  has(element: number): boolean {
    const last = this.placeOf.length - 1;
    if (!isWhole(element, 0, last)) throw notWhole("element", 0, last, element);
    return this.placeOf[element] >= 0;
  }

  canAdd(element: number): boolean {
    return !this.has(element) && this.findPlace(element) >= 0;
  }

  tryAdd(element: number): boolean {
    const place = this.has(element) ? -1 : this.findPlace(element);
    if (place < 0) return false;
    this.placeOf[element] = place;
    this.occupy(place, element);
    this.size++;
    return true;
  }

  remove(element: number): void {
    if (!this.has(element)) return;
    const place = this.placeOf[element];
    this.placeOf[element] = -1;
    this.vacate(place);
    this.size--;
  }
}

/** A placed set that can also say which members keep an element out. */
export abstract class CircuitSet extends PlacedSet {
  /** The rest of the circuit that an absent element closes. Called just after `findPlace` has failed for it. */
  protected abstract blockers(element: number): number[];

  replaceable(element: number): number[] {
    return this.has(element) || this.canAdd(element) ? [] : this.blockers(element);
  }
}

/** Adds each of the checked elements that fits, in turn, to a fresh set, and returns it. */
export function spanningSet(matroid: Matroid, elements?: ArrayLike<number>): IndependentSet {
  return grow(matroid.emptySet(), matroid.size, elements);
}

function grow(set: IndependentSet, size: number, elements?: ArrayLike<number>): IndependentSet {
  const count = elements?.length ?? size;
  for (let i = 0; i < count; i++) set.tryAdd(elements ? elements[i] : i);
  return set;
}

/** The matroid whose independent sets are those that `emptySet` can grow into. */
export function incrementalMatroid(size: number, emptySet: () => IndependentSet): Matroid {
  const rank = (elements?: ArrayLike<number>): number => {
    if (elements !== undefined) checkIndices("elements", elements, size);
    return grow(emptySet(), size, elements).size;
  };
  return { size, emptySet, rank, isIndependent: (elements) => rank(elements) === elements.length };
}

/** Adds all the elements to the set and returns it, or throws if they are dependent. */
export function fill(set: PlacedSet, field: string, elements: ArrayLike<number>): PlacedSet {
  checkIndices(field, elements, set.placeOf.length);
  return addAll(set, field, elements);
}

/** The same for any set, and elements that are known to be in range. */
export function addAll<Grown extends IndependentSet>(set: Grown, field: string, elements: ArrayLike<number>): Grown {
  for (let i = 0; i < elements.length; i++) {
    if (!set.tryAdd(elements[i])) {
      throw new RangeError(`${field} must be independent, but ${field}[${i}], ${elements[i]}, does not fit the rest`);
    }
  }
  return set;
}
