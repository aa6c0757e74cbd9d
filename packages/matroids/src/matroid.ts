/**
 * A rule for which sets of the elements `0 … size − 1` are allowed, or *independent*. Every subset of an independent
 * set is independent, and a smaller one can always take some element from a larger one.
 */
export interface Matroid {
  /** The number of elements. */
  readonly size: number;
  /** Whether the elements are allowed together; never, if one is listed twice. Costs one greedy pass. */
  isIndependent(elements: ArrayLike<number>): boolean;
  /** The size of the largest independent subset of the elements, all of them by default. Costs one greedy pass. */
  rank(elements?: ArrayLike<number>): number;
  /** A fresh set to grow one element at a time. Costs time and memory in step with the matroid's own size. */
  emptySet(): IndependentSet;
  /**
   * Pairs off the elements that only one of two independent sets has, so that the shared elements and either side of
   * every pair are always independent together. Throws if a set is dependent. Only strongly base-orderable matroids
   * can offer this; it lets rounding skip the search for each exchange.
   */
  exchanges?(first: ArrayLike<number>, second: ArrayLike<number>): Exchange[];
}

/** An element of one set and the element of another that can stand in for it; −1 on a side that needs none. */
export type Exchange = [fromFirst: number, fromSecond: number];

/** A set that stays independent as it changes. Its methods throw on an element that is out of range. */
export interface IndependentSet {
  /** The number of members. */
  readonly size: number;
  /** The members in increasing order, as a new array. Costs a pass over the matroid's elements. */
  elements(): number[];
  /** Whether the element is a member, in constant time. */
  has(element: number): boolean;
  /** Whether the element is absent and would leave the set independent. The members do not change. */
  canAdd(element: number): boolean;
  /** Adds the element if {@link IndependentSet.canAdd} allows it, and says whether it did. */
  tryAdd(element: number): boolean;
  /** Takes the element out, if it is a member. */
  remove(element: number): void;
  /**
   * For an absent element that cannot be added, the members that it could replace, in any order: its fundamental
   * circuit, less itself. Optional: without it, each member is tried in turn.
   */
  replaceable?(element: number): number[];
}
