import fc from "fast-check";
import { expect, test } from "vitest";
import { coverage, probabilisticCoverage, setFunction } from "../src/index.js";
import { chance, covers, exactly, expectation, runs, subsets, upTo, whole } from "./oracles.js";

test("values and gains follow the definition", () => {
  fc.assert(
    fc.property(covers(4), ({ rows, weights, value }) => {
      for (const fn of [probabilisticCoverage(rows, weights), setFunction(4, value)]) {
        for (const set of subsets(4)) {
          const selection = fn.emptySelection();
          for (const element of [...set, ...set]) selection.add(element);
          expect([selection.value, fn.value([...set, ...set])]).toEqual([value(set), value(set)]);
          expect(upTo(4).map((e) => selection.gain(e))).toEqual(
            upTo(4).map((e) => value([...new Set([...set, e])]) - value(set)),
          );
        }
      }
    }),
    { ...runs, numRuns: 100 },
  );
});

test("coverage counts each item once, whatever its number", () => {
  fc.assert(
    fc.property(exactly(4, fc.array(whole(0, 5))), exactly(6, whole(0, 9)), (sets, weights) => {
      for (const set of subsets(4)) {
        const items = [...new Set(set.flatMap((e) => sets[e]))];
        expect(coverage(sets, weights).value(set)).toBe(items.reduce((sum, item) => sum + weights[item], 0));
        expect(coverage(sets.map((row) => row.map((item) => item * 1e12))).value(set)).toBe(items.length);
      }
    }),
    { ...runs, numRuns: 100 },
  );
});

test("the closed-form extension and gradient are the expectations, through certainty and back", () => {
  fc.assert(
    fc.property(covers(5), exactly(25, fc.tuple(whole(0, 4), chance)), ({ rows, weights, value }, moves) => {
      const extension = probabilisticCoverage(rows, weights).extension();
      const point = Array(5).fill(0);
      for (const [element, x] of moves) extension.setChance(element, (point[element] = x));
      expect(extension.value()).toBeCloseTo(expectation(value, point), 10);
      for (const e of upTo(5)) {
        expect(extension.partial(e)).toBeCloseTo(
          expectation(value, point.with(e, 1)) - expectation(value, point.with(e, 0)),
          10,
        );
      }
    }),
    runs,
  );
});

test("the extension recovers from products too small for a double", () => {
  const extension = probabilisticCoverage(Array(5000).fill([0.9, 1])).extension();
  for (const element of upTo(5000)) extension.setChance(element, 1);
  expect(extension.value()).toBe(2);
  for (const element of upTo(4999)) extension.setChance(element, 0);
  expect(extension.value()).toBeCloseTo(1.9, 10);
  expect(extension.partial(0)).toBeCloseTo(0.09, 10);
});

test.each([
  [() => probabilisticCoverage([[0.5], [0, 1.5]]), /probabilities\[1\]\[1\] .* got 1.5/],
  [() => probabilisticCoverage([[0.5, 1]], [1]), /probabilities\[0\].length .* got 2/],
  [() => coverage([[0]], [NaN]), /weights\[0\] .* got NaN/],
  [() => coverage([[0, 3]], [1]), /sets\[0\]\[1\].* got 3/],
  [() => coverage([[0]]).value([1]), /elements\[0\] .* got 1/],
  [() => setFunction(2, () => NaN).value([1]), /value\(\[1\]\) .* got NaN/],
])("names bad input: %s", (call, message) => expect(call).toThrow(message));
