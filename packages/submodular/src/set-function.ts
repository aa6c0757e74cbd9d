/**
 * A value for every set of the elements `0 … size − 1`, trusted to be *submodular*: what an element adds never rises
 * as the set grows. Any object of this shape can be maximised.
 */
export interface SetFunction {
  /** The number of elements. */
  readonly size: number;
  /** True only if adding an element never lowers the value. The guarantees and the tighter bound rest on it. */
  readonly monotone: boolean;
  /** The value of a set; an element listed twice counts once. Costs about one gain for each element. */
  value(elements: ArrayLike<number>): number;
  /** A fresh set to grow one element at a time. */
  emptySelection(): Selection;
  /** The multilinear extension in closed form, with every chance at 0. Without it, continuous greedy samples. */
  extension?(): Extension;
}

/** A growing set that keeps what it needs to price the next element quickly. */
export interface Selection {
  /** The function's value on the elements added so far. */
  readonly value: number;
  /** What adding the element would add to the value; 0 for a member. */
  gain(element: number): number;
  /** Adds the element, unless it is a member. Costs about one gain. */
  add(element: number): void;
  /**
   * The function's similarities, if it is a facility location. With them `polish` and `cover` are far quicker, and prove a tighter
   * bound. It stands beside `gain` because it must describe the same gains: a wrapper that leaves those as they are should pass it on.
   */
  table?(): FacilityTable;
}

/** A facility location's similarities: `rows[e][k]`, at least 0, is that of element e to the point `points[start[e] + k]`. */
export interface FacilityTable {
  /** One for each element. */
  readonly rows: readonly ArrayLike<number>[];
  /** Where each element's points begin. */
  readonly start: Int32Array;
  /** The points, which are numbered from 0. None is twice in a row. */
  readonly points: Int32Array;
  /** The number of points. */
  readonly width: number;
  /** Whether every row lists every point, in order. */
  readonly isDense: boolean;
}

/** The expected value of a random set that holds each element independently, with a chance that can be moved. */
export interface Extension {
  /** The expected value at the current chances. */
  value(): number;
  /** The partial derivative in the element's chance: the expected value with the element less that without it. */
  partial(element: number): number;
  /** Sets the element's chance, from 0 to 1. Costs about one partial derivative. */
  setChance(element: number, chance: number): void;
}

/** What each element adds to those before it. */
export function gainsInOrder(fn: SetFunction, elements: readonly number[]): number[] {
  const selection = fn.emptySelection();
  return elements.map((element) => {
    const gain = selection.gain(element);
    selection.add(element);
    return gain;
  });
}

/** The selection of the given elements. */
export function select(fn: Pick<SetFunction, "emptySelection">, elements: readonly number[]): Selection {
  const selection = fn.emptySelection();
  for (const element of elements) selection.add(element);
  return selection;
}
