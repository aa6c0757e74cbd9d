import { orderByWeight } from "@pandora-search/matroids";
import { InputError } from "../problem/errors.js";
import type { Problem } from "../problem/types.js";
import { Unit } from "../problem/unit.js";
import { Gains } from "./gains.js";
import { undominated, type Offer, type Search } from "./search.js";
import { NEVER, Windows } from "./windows.js";

/** Leaves room to add up a million gains without overflow. */
export const MAX_GAIN = 1e290;

/** Where a search stands. */
export interface Position {
  /** Rounds up to this one are spent. */
  readonly round: number;
  /** Whether the box at this place in the problem can no longer be opened. */
  isGone(place: number): boolean;
  readonly offers: readonly Offer[];
}

export const OUTSET: Position = { round: 0, isGone: () => false, offers: [] };

/** Turns a valid problem, or what is left of it from a position, into a {@link Search}. Takes linear time. */
export function compile(problem: Problem, position = OUTSET): Search {
  const offers = undominated(position.offers);
  const { boxes, horizon = NEVER } = problem;
  const source = new Int32Array(boxes.length);
  const cost = new Float64Array(boxes.length);
  const reservation = new Float64Array(boxes.length);
  const deadline = new Int32Array(boxes.length);
  const windows = Windows.roomFor(boxes);
  const gains = new Gains(boxes.length, new Unit(problem));
  let size = 0;
  for (let place = 0; place < boxes.length; place++) {
    // Each box is written to the next free row, and a dropped one is written over.
    const box = boxes[place];
    deadline[size] = box.deadline ?? NEVER;
    if (position.isGone(place)) continue;
    if (!windows.write(size, box.slots, position.round + 1, Math.min(deadline[size], horizon))) continue;
    gains.write(size, box.value);
    const expectedGain = gains.excess(size, 0);
    if (!(expectedGain <= MAX_GAIN)) {
      throw new InputError(`boxes[${place}].value`, "is too far from the fallback to compute with: use a larger unit");
    }
    if (expectedGain <= box.cost) continue;
    reservation[size] = gains.reservation(size, box.cost);
    cost[size] = box.cost;
    source[size] = place;
    if (reservation[size] > 0) size++;
  }
  return {
    size,
    source: source.subarray(0, size),
    cost: cost.subarray(0, size),
    reservation: reservation.subarray(0, size),
    deadline: deadline.subarray(0, size),
    windows,
    gains,
    offers,
    floor: offers[0]?.gain ?? 0,
    byReservation: orderByWeight(reservation.subarray(0, size)),
  };
}
