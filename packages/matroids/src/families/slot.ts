import { orderByWeight } from "../algorithms/order-by-weight.js";
import { checkIndices } from "../arguments.js";
import type { Matroid } from "../matroid.js";
import { matchedMatroid } from "../scheduling/matched-matroid.js";
import { type PackedRanges, packRanges, type RangeLists } from "../scheduling/packed-ranges.js";
import { SeatedSet } from "../scheduling/seated-set.js";
import { seatRanges } from "../scheduling/seating.js";
import { cappedDeadlineMatroid } from "./deadline.js";

/** A matroid of elements that each need a slot, which can also say which slot each one gets. */
export interface SlotMatroid extends Matroid {
  /**
   * A different slot for each of the elements, in their order, or null if they are dependent. No element could move
   * to an earlier slot that is free. Where all have one range with the same start, the slots run without gaps in order
   * of deadline, with ties in the order given. Costs a linear sort and one greedy pass.
   */
  assign(elements: ArrayLike<number>): Int32Array | null;
}

/**
 * The transversal matroid in which each element needs a slot of its own from its list of slots and inclusive ranges.
 * Slots run from 1 to 2³¹ − 2, and an element with an empty list is in no independent set.
 *
 * Memory is linear in the number of ranges, whatever their lengths. Adding takes near-constant time with deadlines
 * alone, and otherwise one search for an augmenting path, which crosses a long range in logarithmic time.
 *
 * @example
 * slotMatroid([[[1, 3]], [1], [2, [7, 9]]]).assign([0, 1, 2]); // Int32Array [2, 1, 7]
 */
export function slotMatroid(windows: RangeLists | PackedRanges): SlotMatroid {
  const ranges = packRanges(windows);
  return hasDeadlinesAlone(ranges) ? commonStartMatroid(ranges) : seatedMatroid(ranges);
}

function hasDeadlinesAlone({ start, first }: PackedRanges): boolean {
  for (let element = 1; element < start.length; element++) if (start[element] - start[element - 1] > 1) return false;
  for (let range = 1; range < first.length; range++) if (first[range] !== first[0]) return false;
  return true;
}

function commonStartMatroid(ranges: PackedRanges): SlotMatroid {
  const { start, first, last } = ranges;
  const size = start.length - 1;
  const deadlines = new Int32Array(size);
  for (let element = 0; element < size; element++) {
    if (start[element] < start[element + 1]) deadlines[element] = Math.min(last[start[element]] - first[0] + 1, size);
  }
  const matroid = cappedDeadlineMatroid(deadlines);
  const assign = (elements: ArrayLike<number>): Int32Array | null => {
    const order = orderByDeadline(ranges, elements);
    if (!matroid.isIndependent(elements)) return null;
    const slots = new Int32Array(order.length);
    for (let turn = 0; turn < order.length; turn++) slots[order[turn]] = first[0] + turn;
    return slots;
  };
  return { ...matroid, assign };
}

function seatedMatroid(ranges: PackedRanges): SlotMatroid {
  const seating = seatRanges(ranges);
  const assign = (elements: ArrayLike<number>): Int32Array | null => {
    // In order of deadline, elements with one range each never have to move one another.
    const order = orderByDeadline(ranges, elements);
    const set = new SeatedSet(seating);
    for (let turn = 0; turn < order.length; turn++) if (!set.tryAdd(elements[order[turn]])) return null;
    const slots = new Int32Array(order.length);
    for (let i = 0; i < slots.length; i++) {
      const seat = set.placeOf[elements[i]];
      slots[i] = seating.slots ? seating.slots[seat] : seat;
    }
    return slots;
  };
  return { ...matchedMatroid(ranges.start.length - 1, () => new SeatedSet(seating)), assign };
}

/** Checks the elements, and returns their positions by last slot, earliest first. */
function orderByDeadline({ start, last }: PackedRanges, elements: ArrayLike<number>): Int32Array {
  checkIndices("elements", elements, start.length - 1);
  const urgency = new Float64Array(elements.length);
  for (let i = 0; i < elements.length; i++) {
    for (let range = start[elements[i]]; range < start[elements[i] + 1]; range++) {
      urgency[i] = Math.min(urgency[i], -last[range]);
    }
  }
  return orderByWeight(urgency);
}
