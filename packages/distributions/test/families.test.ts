import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { distribution, isDiscrete, scale, seededRandom, type DistributionSpec } from "../src/index.js";
import { discreteSpec, excessByArea, expectNear, integrate, landmarks, named, seeded } from "./catalogue.js";

describe.each(named)("%s", (_, d) => {
  test("has the excess that integrating its tail gives", () => {
    for (const p of [1e-6, 0.05, 0.4, 0.55, 0.95, 0.9999]) {
      expectNear(d.excess(d.quantile(p)), excessByArea(d, d.quantile(p)), 1e-8, 1e-30);
    }
  });

  test("has the mean that integrating its tails gives", () => {
    const below = integrate((x) => d.cdf(x), [...landmarks([d]).filter((x) => x < 0), 0]);
    expectNear(d.mean, excessByArea(d, 0) - below, 1e-9);
  });

  test("counts a point mass in both cdf and atLeast", () => {
    for (const x of landmarks([d])) {
      const mass = d.atoms.find((atom) => atom.value === x)?.probability ?? 0;
      expectNear(d.cdf(x) + d.atLeast(x), 1 + mass, 1e-13);
    }
  });

  test("gives the least value whose cdf reaches p", () => {
    for (const p of [1e-7, 0.01, 0.25, 0.3, 0.5, 0.75, 0.99]) {
      const x = d.quantile(p);
      const step = 1e-9 * Math.abs(x) + 1e-12;
      expect(d.cdf(x + step)).toBeGreaterThanOrEqual(p);
      expect(d.cdf(x - step)).toBeLessThan(p);
    }
    for (const { value } of d.atoms) expect(d.quantile(d.cdf(value))).toBe(value);
  });

  test("answers at the extremes, and refuses NaN", () => {
    expect([d.cdf(-Infinity), d.cdf(Infinity), d.atLeast(-Infinity), d.atLeast(Infinity)]).toEqual([0, 1, 1, 0]);
    expect([d.excess(-Infinity), d.excess(Infinity)]).toEqual([Infinity, 0]);
    for (const side of [d, scale(d, -1)]) {
      for (const x of [Number.MAX_VALUE, 1e200, 1e-300, Number.MIN_VALUE, 0].flatMap((x) => [x, -x])) {
        for (const answer of [side.cdf(x), side.atLeast(x), side.excess(x)]) expect(answer).toBeGreaterThanOrEqual(0);
      }
    }
    expect(() => d.cdf(NaN)).toThrow("x must be a number, got NaN");
    expect(() => d.excess(NaN)).toThrow("z must be a number, got NaN");
    expect(() => d.quantile(1.5)).toThrow("p must be a number from 0 to 1, got 1.5");
  });

  test("samples in line with its cdf, and finitely from a stuck source", () => {
    const random = seededRandom(5);
    const draws = Array.from({ length: 10_000 }, () => d.sample(random));
    for (const x of [0.1, 0.5, 0.9].map((p) => d.quantile(p))) {
      expectNear(draws.filter((draw) => draw <= x).length / draws.length, d.cdf(x), 0, 0.02);
    }
    for (const stuck of [0, 1 - 2 ** -53]) expect(Number.isFinite(d.sample(() => stuck))).toBe(true);
  });
});

test.each<[DistributionSpec, number, number]>([
  [{ type: "normal", mean: 0, sd: 1 }, -1.4, 1.436668142708465],
  [{ type: "normal", mean: 0, sd: 1 }, 0.3, 0.26676124211721],
  [{ type: "normal", mean: 0, sd: 1 }, 3.1, 2.672490952231408e-4],
  [{ type: "normal", mean: 8, sd: 3 }, 11, 0.249946411763059],
  [{ type: "lognormal", mu: 2, sigma: 0.3 }, 10, 0.283649738881062],
  [{ type: "gamma", shape: 2, scale: 3 }, 4, 2.635971381157268],
])("matches stockpyl's loss function for %j at %d", (spec, z, expected) => {
  expectNear(distribution(spec).excess(z), expected, 1e-12);
});

test.each([1e-9, 1e12])("scales with a unit of %d", (unit) => {
  const families: ((u: number) => DistributionSpec)[] = [
    (u) => ({ type: "normal", mean: u, sd: 0.2 * u }),
    (u) => ({ type: "lognormal", mu: Math.log(u), sigma: 0.1 }),
    (u) => ({ type: "gamma", shape: 3, scale: 0.1 * u }),
    (u) => ({ type: "pert", min: 0, mode: u, max: 4 * u }),
    (u) => ({ type: "pareto", scale: u, shape: 1.05 }),
    (u) => ({ type: "quantiles", probabilities: [0.1, 0.9], values: [0.5 * u, u] }),
  ];
  for (const family of families) {
    expectNear(distribution(family(unit)).excess(3.9 * unit), unit * distribution(family(1)).excess(3.9), 1e-10);
  }
});

test.each<DistributionSpec>([
  { type: "normal", mean: 1, sd: 0 },
  { type: "lognormal", mu: 0, sigma: 0 },
  { type: "uniform", min: 1, max: 1 },
  { type: "beta", alpha: 2, beta: 2, min: 1 },
  { type: "triangular", min: 1, mode: 1, max: 1 },
  { type: "pert", min: 1, mode: 1, max: 1 },
  { type: "quantiles", probabilities: [0.2, 0.8], values: [1, 1] },
  {
    type: "mixture",
    components: [
      { type: "exponential", rate: 1 },
      { type: "constant", value: 1 },
    ],
    weights: [0, 3],
  },
])("makes a point mass of %j", (spec) => {
  expect(distribution(spec).atoms).toEqual([{ value: 1, probability: 1 }]);
  expect(isDiscrete(distribution(spec))).toBe(true);
});

test("a discrete distribution agrees with plain sums", () => {
  fc.assert(
    fc.property(discreteSpec, fc.integer({ min: -20, max: 26 }), (spec, twice) => {
      const z = twice / 2;
      const d = distribution(spec);
      const average = (f) => spec.values.reduce((sum, value, i) => sum + f(value) * spec.probabilities[i], 0);
      expectNear(
        d.cdf(z),
        average((value) => value <= z),
        1e-14,
      );
      expectNear(
        d.atLeast(z),
        average((value) => value >= z),
        1e-14,
      );
      expectNear(
        d.excess(z),
        average((value) => Math.max(0, value - z)),
        1e-14,
      );
      expect(d.atoms.map((atom) => atom.value)).toEqual([...new Set(spec.values)].sort((a, b) => a - b));
    }),
    seeded,
  );
});

test("takes a million samples", () => {
  const d = distribution({ type: "samples", values: Array.from({ length: 1e6 }, (_, i) => (i * 7919) % 1e6) });
  expect([d.quantile(0.3), d.cdf(299_999), d.atLeast(999_999)]).toEqual([299_999, 0.3, 1e-6]);
  expectNear(d.excess(999_000), (999 * 1000) / 2 / 1e6, 1e-14);
});

test("quantiles pass through their points, and two of them make a normal", () => {
  const d = distribution({ type: "quantiles", probabilities: [0.25, 0.5, 0.75], values: [10, 10, 40] });
  expect([0, 0.25, 0.5, 0.75, 1].map((p) => d.quantile(p))).toEqual([10, 10, 10, 40, Infinity]);
  expect(d.atoms).toEqual([{ value: 10, probability: 0.5 }]);
  const line = distribution({ type: "quantiles", probabilities: [0.5, 0.975], values: [0, 1.959963984540054] });
  const normal = distribution({ type: "normal", mean: 0, sd: 1 });
  for (const z of [-9, 1, 30]) expectNear(line.excess(z), normal.excess(z), 1e-11);
});

test("PERT and triangular have their textbook means and cdfs", () => {
  expectNear(distribution({ type: "pert", min: 1, mode: 2, max: 9 }).mean, 3, 1e-15);
  const triangle = distribution({ type: "triangular", min: 1, mode: 2, max: 6 });
  expectNear(triangle.cdf(1.5), 0.25 / 5, 1e-15);
  expectNear(triangle.cdf(4), 1 - 4 / 20, 1e-15);
});

test("does not follow later changes to the spec", () => {
  const values = [1, 2];
  const made = [
    distribution({ type: "samples", values }),
    distribution({ type: "quantiles", probabilities: [0.25, 0.75], values }),
  ];
  values[1] = 100;
  for (const d of made) expect(d.quantile(0.75)).toBe(2);
});
