import { slotMatroid, type PackedRanges, type SlotMatroid } from "@pandora-search/matroids";
import type { Box } from "../problem/types.js";

/** The deadline of a box that has none: later than any round that a search can reach. */
export const NEVER = 2_000_000_000;

export const NO_ROUND = 0;

/** The rounds in which each box can be opened, as sorted, disjoint ranges. No range is ever expanded. */
export class Windows implements PackedRanges {
  readonly start: Int32Array;
  readonly first: Int32Array;
  readonly last: Int32Array;

  /** Makes room for the windows of any of `boxes`; `write` fills it. */
  constructor(boxes: readonly Box[]) {
    const room = boxes.reduce((total, box) => total + (box.slots?.length ?? 1), 0);
    this.start = new Int32Array(boxes.length + 1);
    this.first = new Int32Array(room);
    this.last = new Int32Array(room);
  }

  /** Stores the part of `slots` within `from…to` as the windows of `box`, the last so far. Says whether any is left. */
  write(box: number, slots: Box["slots"], from: number, to: number): boolean {
    const { first, last } = this;
    const begin = this.start[box];
    let end = begin;
    for (const slot of slots === undefined ? EVERY_ROUND : inOrder(slots)) {
      const opens = Math.max(from, firstOf(slot));
      const closes = Math.min(to, typeof slot === "number" ? slot : slot[1]);
      if (opens > closes) continue;
      if (end > begin && opens <= last[end - 1] + 1) {
        last[end - 1] = Math.max(last[end - 1], closes);
      } else {
        first[end] = opens;
        last[end++] = closes;
      }
    }
    this.start[box + 1] = end;
    return end > begin;
  }

  /** The first round after `round` in which `box` can be opened, or {@link NO_ROUND}. */
  after(box: number, round: number): number {
    const { first, last } = this;
    let low = this.start[box];
    let high = this.start[box + 1] - 1;
    if (last[high] <= round) return NO_ROUND;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (last[middle] > round) high = middle;
      else low = middle + 1;
    }
    return first[low] > round ? first[low] : round + 1;
  }

  /** The last round in which `box` can be opened. */
  latest(box: number): number {
    return this.last[this.start[box + 1] - 1];
  }

  /** The matroid of the sets that can all be given a round. Its element i is `boxes[i]`. */
  matroid(boxes: ArrayLike<number>): SlotMatroid {
    const start = new Int32Array(boxes.length + 1);
    for (let i = 0; i < boxes.length; i++) start[i + 1] = start[i] + this.start[boxes[i] + 1] - this.start[boxes[i]];
    const first = new Int32Array(start[boxes.length]);
    const last = new Int32Array(first.length);
    for (let i = 0; i < boxes.length; i++) {
      for (let to = start[i], from = this.start[boxes[i]]; to < start[i + 1]; to++, from++) {
        first[to] = this.first[from];
        last[to] = this.last[from];
      }
    }
    return slotMatroid({ start, first, last });
  }
}

type Slot = NonNullable<Box["slots"]>[number];

const EVERY_ROUND: Slot[] = [[1, NEVER]];

function firstOf(slot: Slot): number {
  return typeof slot === "number" ? slot : slot[0];
}

function inOrder(slots: Slot[]): Slot[] {
  for (let i = 1; i < slots.length; i++) {
    if (firstOf(slots[i]) < firstOf(slots[i - 1])) return slots.toSorted((a, b) => firstOf(a) - firstOf(b));
  }
  return slots;
}
