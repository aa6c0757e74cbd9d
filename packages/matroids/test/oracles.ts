import fc from "fast-check";
import {
  bipartiteGraph,
  deadlineMatroid,
  partitionMatroid,
  slotMatroid,
  transversalMatroid,
  uniformMatroid,
} from "../src/index.js";

export const runs = { seed: 20, numRuns: 300 };
export const whole = (min, max) => fc.integer({ min, max });
export const list = (item, maxLength) => fc.array(item, { maxLength, size: "max" });
export const upTo = (count) => Array.from({ length: count }, (_, i) => i);
export const subsets = (items) => upTo(2 ** items.length).map((mask) => items.filter((_, i) => (mask >> i) & 1));

/** The size of a maximum matching, by the textbook recursion. */
export function matchable(choices) {
  const holder = new Map();
  const place = (left, seen) =>
    choices[left].some((right) => {
      if (seen.has(right)) return false;
      seen.add(right);
      return (!holder.has(right) || place(holder.get(right), seen)) && holder.set(right, left);
    });
  return choices.filter((_, left) => place(left, new Set())).length;
}

/** Lists the slots of a window; no element among `count` needs more than the first `count` of a range. */
export const expand = (window, count) =>
  window.flatMap((entry) =>
    Array.isArray(entry) ? upTo(Math.min(count, entry[1] - entry[0] + 1)).map((i) => entry[0] + i) : [entry],
  );

const LAST_SLOT = 2 ** 31 - 2;

/** Crowded windows in several shapes: near slot 1, far from it, and against the last slot. */
export const windowLists = (count) =>
  fc
    .tuple(
      fc.constantFrom(0, 1e6, LAST_SLOT - count),
      fc.constantFrom(1, 3),
      fc.constantFrom(1, 4, 14),
      whole(1, count),
    )
    .chain(([offset, ranges, length, span]) => {
      const slot = whole(offset + 1, offset + span);
      const range = fc.tuple(slot, whole(0, length)).map(([first, more]) => [first, Math.min(LAST_SLOT, first + more)]);
      const entry = fc.oneof(
        { arbitrary: slot, weight: 10 },
        { arbitrary: range, weight: 30 },
        { arbitrary: slot.map((first) => [first, LAST_SLOT]), weight: 1 },
      );
      return list(list(entry, ranges), count);
    });

const matched = (matroid, choices) => ({
  matroid,
  allows: (set) => matchable(set.map((e) => choices[e])) === set.length,
});

/** Each family on up to `count` elements, beside its definition. */
export const families = {
  uniform: (count) =>
    fc.tuple(whole(0, count), whole(0, count)).map(([size, rank]) => ({
      matroid: uniformMatroid(size, rank),
      allows: (set) => set.length <= rank,
    })),
  partition: (count) =>
    fc.tuple(list(whole(0, 2), count), fc.tuple(whole(0, 3), whole(0, 3), whole(0, 9))).map(([groups, quotas]) => ({
      matroid: partitionMatroid(groups, quotas),
      allows: (set) => quotas.every((quota, group) => set.filter((e) => groups[e] === group).length <= quota),
    })),
  deadline: (count) =>
    list(fc.oneof({ arbitrary: whole(0, count >> 1), weight: 9 }, fc.constantFrom(2e9, Infinity)), count).map(
      (due) => ({
        matroid: deadlineMatroid(due),
        allows: (set) =>
          set
            .map((e) => due[e])
            .sort((a, b) => a - b)
            .every((deadline, i) => deadline > i),
      }),
    ),
  transversal: (count) =>
    list(list(whole(0, count >> 1), 3), count).map((rows) => matched(transversalMatroid(bipartiteGraph(rows)), rows)),
  slot: (count) =>
    windowLists(count).map((windows) =>
      matched(
        slotMatroid(windows),
        windows.map((window) => expand(window, count)),
      ),
    ),
};
