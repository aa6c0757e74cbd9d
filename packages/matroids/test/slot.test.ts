import fc from "fast-check";
import { expect, test } from "vitest";
import { bipartiteGraph, maximumMatching, maxWeightIndependentSet, slotMatroid } from "../src/index.js";
import { expand, matchable, runs, upTo, whole, windowLists } from "./oracles.js";

test("assigns distinct legal slots, none of which could be earlier, exactly when the set is independent", () => {
  fc.assert(
    fc.property(windowLists(80), (windows) => {
      const matroid = slotMatroid(windows);
      const choices = windows.map((window) => expand(window, 80));
      const base = maxWeightIndependentSet(
        matroid,
        windows.map((_, e) => 1 + ((e * 7) % 11)),
      );
      expect(base.length).toBe(matchable(choices));
      expect(matroid.assign(upTo(windows.length)) === null).toBe(base.length < windows.length);
      const slots = matroid.assign(base);
      const used = new Set(slots);
      expect(used.size).toBe(base.length);
      expect(base.every((e, i) => choices[e].includes(slots[i]))).toBe(true);
      expect(base.every((e, i) => choices[e].every((slot) => slot >= slots[i] || used.has(slot)))).toBe(true);
    }),
    runs,
  );
});

test("runs deadlines earliest first without gaps, with ties in the order given", () => {
  const matroid = slotMatroid([[[5, 2e9]], [[5, 7]], [[5, 1e9]], [[5, 7]], [], [5], [5]]);
  expect(Array.from(matroid.assign([0, 3, 2, 1]))).toEqual([8, 5, 7, 6]);
  expect(matroid.assign([4])).toBeNull();
  expect(matroid.assign([5, 6])).toBeNull();
});

test("reads packed ranges, and keeps its own copy", () => {
  const packed = {
    start: Int32Array.of(0, 1, 2, 4),
    first: Int32Array.of(1, 1, 2, 7),
    last: Int32Array.of(3, 1, 2, 9),
  };
  const matroid = slotMatroid(packed);
  packed.last.fill(0);
  expect(Array.from(matroid.assign([0, 1, 2]))).toEqual([2, 1, 7]);
});

test("shifts a chain of 300,000 elements", () => {
  const windows = [...upTo(300_000).map((i) => [[i + 1, i + 2]]), [1], [2]];
  expect(slotMatroid(windows).rank()).toBe(300_001);
});

test.each([
  [[[1], [0]], /windows\[1\]\[0\] .* got 0/],
  [[[[4, 2]]], /windows\[0\]\[0\] .* got \[4,2\]/],
  [[[2 ** 31]], /got 2147483648/],
  [[3], /windows\[0\] must be an array/],
  [{ start: Int32Array.of(0, 2), first: Int32Array.of(1), last: Int32Array.of(1) }, /windows.start\[1\] .* got 2/],
])("names bad windows: %j", (windows, message) => expect(() => slotMatroid(windows)).toThrow(message));

test("agrees with maximum matching on large crowded problems, before and after removals", () => {
  const windows = fc.array(fc.noBias(fc.array(whole(1, 3000), { minLength: 3, maxLength: 3 })), {
    minLength: 3300,
    maxLength: 3300,
  });
  for (const rows of fc.sample(windows, { ...runs, numRuns: 5 })) {
    const matroid = slotMatroid(rows);
    const rank = (elements) => maximumMatching(bipartiteGraph(elements.map((e) => rows[e]))).size;
    const set = matroid.emptySet();
    for (const dropped of [0, 1]) {
      for (const element of set.elements()) if (element % 7 === 0) set.remove(element);
      const offered = upTo(rows.length).filter((element) => !dropped || element % 7 > 0);
      for (const element of offered) if (set.canAdd(element)) set.tryAdd(element);
      expect([set.size, rank(set.elements())]).toEqual([rank(offered), rank(offered)]);
    }
  }
});
