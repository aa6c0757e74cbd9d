import fc from "fast-check";
import { expect, test } from "vitest";
import { optimalPicks } from "../src/index.js";
import { average, own, samples, seeded, sequences, uniform } from "./oracles.js";

/** The best of taking and passing, tried at every node of the tree of outcomes. */
function best(lists: number[][], picks: number): number {
  if (lists.length === 0 || picks === 0) return 0;
  const [first, ...rest] = lists;
  return average([first], ([value]) => Math.max(value + best(rest, picks - 1), best(rest, picks)));
}

const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);

test("earns its value, which is the best possible and 1 − 1/√(k + 3) of the prophet's", () => {
  fc.assert(
    fc.property(sequences, fc.nat(6), (lists, picks) => {
      const { value, thresholds } = optimalPicks(lists.map(samples), picks);
      const earned = average(lists, (outcome) => {
        const hand: number[] = [];
        outcome.forEach((v, i) => hand.length < picks && v >= thresholds[hand.length][i] && hand.push(v));
        return total(hand);
      });
      const prophet = average(lists, (outcome) =>
        total(
          outcome
            .filter((v) => v > 0)
            .sort((a, b) => b - a)
            .slice(0, picks),
        ),
      );
      expect(thresholds).toHaveLength(Math.min(picks, lists.length));
      expect(value).toBeCloseTo(earned, 11);
      expect(value).toBeCloseTo(best(lists, picks), 11);
      expect(value).toBeGreaterThanOrEqual((1 - 1 / Math.sqrt(picks + 3)) * prophet - 1e-11);
    }),
    { ...seeded, numRuns: 500, examples: [[[], 2]] },
  );
});

test("takes an object of one's own, and any number of picks", () => {
  expect(optimalPicks([own, own, own], 2)).toEqual({
    value: 1.1953125,
    thresholds: [
      [0.375, 0, 0],
      [0.625, 0.5, 0],
    ],
  });
  expect(optimalPicks([own], 1e15)).toEqual({ value: 0.5, thresholds: [[0]] });
});

test("refuses a bad number of picks, and a table that is too large", () => {
  for (const picks of [-1, 1.5, NaN]) {
    expect(() => optimalPicks([uniform], picks)).toThrow(`picks must be a whole number of at least 0, got ${picks}`);
  }
  expect(() => optimalPicks(new Array(10_000).fill(uniform), 5000)).toThrow(
    "at most 2000 for 10000 arrivals, got 5000",
  );
});
