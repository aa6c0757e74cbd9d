import { distribution } from "@pandora-search/distributions";
import fc from "fast-check";
import { expect, test } from "vitest";
import { halfMeanThreshold, optimalStopping, prophetValue, thresholdValue } from "../src/index.js";
import { average, own, samples, seeded, sequences, uniform } from "./oracles.js";

const earned = (lists: number[][], thresholds: number[]) =>
  average(lists, (outcome) => outcome.find((value, i) => value >= thresholds[i]) ?? 0);

test("the prophet and the threshold rule earn what playing every outcome gives", () => {
  const thresholds = fc.oneof(fc.integer({ min: -6, max: 10 }), fc.constantFrom(-Infinity, -1e300, 2.5, Infinity));
  fc.assert(
    fc.property(sequences, thresholds, (lists, threshold) => {
      const arrivals = lists.map(samples);
      expect(prophetValue(arrivals)).toBeCloseTo(
        average(lists, (outcome) => Math.max(0, ...outcome)),
        12,
      );
      expect(thresholdValue(arrivals, threshold)).toBeCloseTo(
        earned(
          lists,
          lists.map(() => threshold),
        ),
        12,
      );
    }),
    { ...seeded, numRuns: 400 },
  );
});

test("the optimal rule earns its value, and no other thresholds earn more", () => {
  fc.assert(
    fc.property(sequences, (lists) => {
      const { value, thresholds } = optimalStopping(lists.map(samples));
      expect(earned(lists, thresholds)).toBeCloseTo(value, 12);
      const rules = lists.reduce<number[][]>(
        (all, list) => all.flatMap((r) => [...list, 99].map((t) => [...r, t])),
        [[]],
      );
      expect(Math.max(...rules.map((rule) => earned(lists, rule)))).toBeCloseTo(value, 12);
    }),
    seeded,
  );
});

test("the half-mean threshold earns at least half of the prophet's value", () => {
  fc.assert(
    fc.property(sequences, fc.boolean(), (lists, continuous) => {
      const arrivals = lists.map((list) =>
        continuous ? distribution({ type: "normal", mean: list[0], sd: list.length }) : samples(list),
      );
      const prophet = prophetValue(arrivals);
      expect(halfMeanThreshold(arrivals)).toBe(prophet / 2);
      expect(thresholdValue(arrivals, prophet / 2)).toBeGreaterThanOrEqual(prophet / 2 - 1e-12);
      expect(optimalStopping(arrivals).value).toBeLessThanOrEqual(prophet + 1e-9);
    }),
    seeded,
  );
});

test("a sure thing before a long shot holds every rule to half", () => {
  const arrivals = [samples([1]), distribution({ type: "discrete", values: [0, 1000], probabilities: [0.999, 0.001] })];
  expect(prophetValue(arrivals)).toBeCloseTo(1.999, 12);
  expect(optimalStopping(arrivals).value).toBeCloseTo(1, 12);
});

test.each([
  [1, 0.5],
  [2, 0.625],
  [3, 0.69531],
  [4, 0.74173],
  [5, 0.77508],
  [10, 0.8611],
])("gives the Cayley–Moser value for %d uniform values", (count, expected) => {
  expect(optimalStopping(new Array(count).fill(uniform)).value).toBeCloseTo(expected, 5);
});

test("takes an object of one's own", () => {
  expect(prophetValue([own, own])).toBeCloseTo(2 / 3, 10);
  expect(thresholdValue([own, own], 0.5)).toBe(0.5625);
  expect(optimalStopping([own, own])).toEqual({ value: 0.625, thresholds: [0.5, 0] });
});

test("bad arguments are named", () => {
  expect(() => thresholdValue([uniform], NaN)).toThrow("threshold must be a number, got NaN");
  expect(() => optimalStopping([uniform, null as never])).toThrow("distributions[1] must be an object");
  expect(() => prophetValue(undefined as never)).toThrow("distributions must be a list");
});
