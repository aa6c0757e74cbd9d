import { maxWeightIndependentSet } from "@pandora-search/matroids";
import { boxesAbove, surplus, type Search } from "./search.js";

/** Boxes in the order of their opening, each with its round. */
export interface Schedule {
  readonly boxes: Int32Array;
  readonly rounds: Int32Array;
}

/** The schedulable set with the greatest total surplus at some level z. */
export interface SurplusSet {
  readonly level: number;
  /** The heaviest first. */
  readonly boxes: number[];
  /** W(z), the total surplus. It is convex and falling in z. */
  readonly surplus: number;
  /** How fast W falls just above z: the sum of P(V > z) over the set. */
  readonly fall: number;
}

/** The heaviest set of `candidates` that can all be given a round, heaviest first. `weights` are by candidate. */
export function heaviestSet(search: Search, candidates: Int32Array, weights: Float64Array): number[] {
  return maxWeightIndependentSet(search.windows.matroid(candidates), weights).map((index) => candidates[index]);
}

/** Finds W(`level`), among the `limit` boxes with the highest reservation values. */
export function surplusSet(search: Search, level: number, limit = search.size): SurplusSet {
  const candidates = boxesAbove(search, level).subarray(0, limit);
  const weights = new Float64Array(candidates.length);
  for (let i = 0; i < candidates.length; i++) weights[i] = surplus(search, candidates[i], level);
  const boxes = heaviestSet(search, candidates, weights);
  let total = 0;
  let fall = 0;
  for (const box of boxes) {
    total += surplus(search, box, level);
    fall += search.gains.above(box, level);
  }
  return { level, boxes, surplus: total, fall };
}

/** Gives a round to each box of a schedulable set. With deadlines alone, the earliest deadline goes first. */
export function assignRounds(search: Search, set: readonly number[]): Schedule {
  const { reservation } = search;
  const boxes = Int32Array.from(set).sort((a, b) => reservation[b] - reservation[a] || a - b);
  const places = Array.from(boxes.keys());
  const rounds = search.windows.matroid(boxes).assign(places);
  if (rounds === null) throw new Error("a set of boxes that should be schedulable is not");
  const order = Int32Array.from(places.sort((a, b) => rounds[a] - rounds[b]));
  return { boxes: order.map((place) => boxes[place]), rounds: order.map((place) => rounds[place]) };
}
