import { distribution } from "@pandora-search/distributions";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { balancedRule, medianRule, prophetValue, randomOrderRule, type ThresholdRule } from "../src/index.js";
import { average, orders, own, samples, seeded, sequences, uniform } from "./oracles.js";

/** The average payoff of a rule over every outcome and both sides of every toss. */
function play(lists: number[][], rule: ThresholdRule, payoff = (value: number) => value): number {
  const step = (later: number, value: number) => {
    const take = value === rule.threshold ? rule.tieChance : Number(value > rule.threshold);
    return take * payoff(value) + (1 - take) * later;
  };
  return average(lists, (outcome) => outcome.reduceRight(step, 0));
}

const prophet = (lists: number[][]) => average(lists, (outcome) => Math.max(0, ...outcome));
const tied = fc.array(fc.array(fc.constantFrom(-3, 0, 1, 1, 1, 40), { minLength: 1, maxLength: 3 }), { maxLength: 4 });
const always = (check: (lists: number[][]) => void) => {
  fc.assert(fc.property(fc.oneof(sequences, tied), check), { ...seeded, numRuns: 300, examples: [[[]]] });
};

test.each([medianRule, balancedRule])("%o earns its value, and half of the prophet's in every order", (make) => {
  always((lists) => {
    const rule = make(lists.map(samples));
    expect(rule.value).toBeCloseTo(play(lists, rule), 11);
    const worst = Math.min(...orders(lists).map((order) => play(order, rule)));
    expect(worst).toBeGreaterThanOrEqual(prophet(lists) / 2 - 1e-11);
  });
});

test("the random-order rule earns its value over all orders, and 1 − 1/e of the prophet's", () => {
  always((lists) => {
    const rule = randomOrderRule(lists.map(samples));
    const earned = orders(lists).reduce((sum, order, _, all) => sum + play(order, rule) / all.length, 0);
    expect(rule.value).toBeCloseTo(earned, 11);
    expect(earned).toBeGreaterThanOrEqual((1 - 1 / Math.E) * prophet(lists) - 1e-11);
  });
});

test.each([
  [medianRule, 1 / 2],
  [randomOrderRule, 1 - 1 / Math.E],
])("%o stops with chance %d, unless positive values are rarer", (make, chance) => {
  always((lists) => {
    const positive = average(lists, (outcome) => Number(outcome.some((value) => value > 0)));
    expect(play(lists, make(lists.map(samples)), () => 1)).toBeCloseTo(Math.min(chance, positive), 12);
  });
});

test("the balanced threshold equals the total excess over it, and is earned", () => {
  always((lists) => {
    const { threshold, value } = balancedRule(lists.map(samples));
    const excess = average(lists, (outcome) => outcome.reduce((sum, v) => sum + Math.max(0, v - threshold), 0));
    expect(threshold).toBeCloseTo(excess, 12);
    expect(value).toBeGreaterThanOrEqual(threshold - 1e-12);
  });
});

test("the tie-break keeps 1 − 1/e where taking all ties, or none, falls short", () => {
  const count = 2000;
  const rare = 1 / count ** 2;
  const values = [1, count];
  const arrivals = new Array(count).fill(distribution({ type: "discrete", values, probabilities: [1 - rare, rare] }));
  const rule = randomOrderRule(arrivals);
  expect(rule.threshold).toBe(1);
  expect(rule.value / prophetValue(arrivals)).toBeGreaterThanOrEqual(1 - 1 / Math.E);
  for (const tieChance of [0, 1]) {
    const stop = rare + tieChance * (1 - rare);
    const earned = ((rare * values[1] + tieChance * (1 - rare)) * (1 - (1 - stop) ** count)) / stop;
    expect(earned / prophetValue(arrivals)).toBeLessThan(1 - 1 / Math.E);
  }
});

test.each([1, 2, 50, 5000])("gives the closed forms for %d uniform values, built in or one's own", (count) => {
  for (const arrivals of [uniform, own].map((arrival) => new Array(count).fill(arrival))) {
    const balanced = 1 + (1 - Math.sqrt(1 + 2 * count)) / count;
    for (const [rule, threshold] of [
      [medianRule(arrivals), 0.5 ** (1 / count)],
      [randomOrderRule(arrivals), Math.exp(-1 / count)],
      [balancedRule(arrivals), balanced],
    ] as const) {
      expect(rule.threshold).toBeCloseTo(threshold, 11);
      expect(rule.value).toBeCloseTo(((1 - threshold ** count) * (1 + threshold)) / 2, 11);
    }
  }
});

describe.each([
  [medianRule, 1 / 2],
  [balancedRule, 1 / 2],
  [randomOrderRule, 1 - 1 / Math.E],
])("%o", (make, share) => {
  test("keeps its share on heavy tails, mixtures, losses and extreme scales", () => {
    const kinds = [
      distribution({ type: "normal", mean: -2, sd: 1 }),
      distribution({ type: "pareto", scale: 1, shape: 1.2 }),
      distribution({ type: "lognormal", mu: 0, sigma: 2 }),
      distribution({ type: "gamma", shape: 0.3, scale: 2 }),
      distribution({ type: "beta", alpha: 0.01, beta: 0.01 }),
      distribution({ type: "mixture", components: [own, samples([0.5])], weights: [1, 4] }),
      samples([1e-200, 3e-200]),
      samples([-1e200, 1e200]),
    ];
    for (const arrivals of kinds.flatMap((first) => kinds.map((second) => [first, second, first]))) {
      const earned = make(arrivals).value / prophetValue(arrivals);
      expect(earned).toBeGreaterThanOrEqual(share - 1e-8);
      expect(earned).toBeLessThanOrEqual(1 + 1e-8);
    }
  });

  test("names a bad arrival, and one that answers NaN", () => {
    expect(() => make([uniform, 3 as never])).toThrow("distributions[1]");
    expect(() => make([own, { ...own, excess: () => NaN }])).toThrow(/distributions\[1\]\.excess\(.*got NaN/);
    expect(() => make([own, { ...own, atLeast: () => NaN }])).toThrow(/distributions\[1\]\.atLeast\(.*got NaN/);
  });
});
