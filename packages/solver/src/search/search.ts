import type { Gains } from "./gains.js";
import type { Windows } from "./windows.js";

/**
 * A problem in the one form that every method and bound works on. It has no goal, fallback or name, and only the
 * boxes that have a usable round and can pay for their opening, numbered from 0.
 */
export interface Search {
  readonly size: number;
  /** Each box's place in the problem. */
  readonly source: Int32Array;
  readonly cost: Float64Array;
  /** Above 0, and infinite for a free box with no greatest value. */
  readonly reservation: Float64Array;
  readonly deadline: Int32Array;
  readonly windows: Windows;
  readonly gains: Gains;
  /** The boxes, from the highest reservation value to the lowest. */
  readonly byReservation: Int32Array;
}

/** What opening `box` adds, net of its cost, for someone sure of `level`: (E(V − level)⁺ − c)⁺. */
export function surplus(search: Search, box: number, level: number): number {
  return level < search.reservation[box] ? Math.max(0, search.gains.excess(box, level) - search.cost[box]) : 0;
}

/** The boxes whose reservation value is above `level`, the highest first. No other is worth opening at that level. */
export function boxesAbove(search: Search, level: number): Int32Array {
  const { byReservation, reservation } = search;
  let low = 0;
  let high = search.size;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reservation[byReservation[middle]] > level) low = middle + 1;
    else high = middle;
  }
  return byReservation.subarray(0, low);
}
