import fc from "fast-check";
import { expect, test } from "vitest";
import { clamp, distribution, estimateExpectedMax, expectedMax, scale, shift } from "../src/index.js";
import { discreteSpec, expectNear, integrate, landmarks, named, plain, seeded } from "./catalogue.js";

const normal = (mean: number, sd: number) => distribution({ type: "normal", mean, sd });
const copies = <T>(count: number, item: T) => Array.from({ length: count }, () => item);

test.each([
  [3, 0.8462843753],
  [5, 1.1629644736],
  [10, 1.5387527308],
])("matches the tables for %d standard normals", (count, expected) => {
  expectNear(expectedMax(copies(count, normal(0, 1))), expected, 1e-10);
});

test("is exact for discrete values", () => {
  const enumerate = ([first, ...rest], best) =>
    first === undefined
      ? best
      : first.values.reduce((sum, v, i) => sum + first.probabilities[i] * enumerate(rest, Math.max(best, v)), 0);
  fc.assert(
    fc.property(fc.array(discreteSpec, { minLength: 1, maxLength: 5 }), (specs) => {
      const expected = enumerate(specs, -Infinity);
      expectNear(expectedMax(specs.map(distribution)), expected, 0, 1e-13);
      expectNear(expectedMax(specs.map(distribution).map(plain)), expected, 0, 1e-13);
    }),
    seeded,
  );
});

test("does not underflow on 100,000 discrete values", () => {
  const count = 100_000;
  const prizes = (chance: number) =>
    Array.from({ length: count }, (_, i) =>
      distribution({ type: "discrete", values: [0, i + 1], probabilities: [1 - chance, chance] }),
    );
  expectNear(expectedMax(prizes(0.5)), count - 1, 1e-14);
  expectNear(expectedMax(prizes(1e-30)), (1e-30 * count * (count + 1)) / 2, 1e-12);
});

test("agrees with independent integration on mixed families, own objects included", () => {
  const member = fc.constantFrom(...named.map(([, d]) => d));
  fc.assert(
    fc.property(fc.array(member, { minLength: 2, maxLength: 4 }), (list) => {
      const points = landmarks(list);
      const above = (x: number) => -Math.expm1(list.reduce((sum, d) => sum + Math.log1p(-d.atLeast(x)), 0));
      const expected = points[0] + integrate(above, points);
      expectNear(expectedMax(list), expected, 1e-9, 1e-12);
      expectNear(expectedMax(list.map(plain)), expected, 1e-9, 1e-12);
    }),
    { ...seeded, numRuns: 50 },
  );
});

test.each([1e-9, 1, 1e12])("follows heavy tails in a unit of %d", (unit) => {
  const shape = 1.05;
  const pareto = distribution({ type: "pareto", scale: unit, shape });
  for (const count of [2, 50]) {
    let expected = unit;
    for (let k = 1; k <= count; k++) expected *= k / (k - 1 / shape);
    expectNear(expectedMax(copies(count, pareto)), expected, 1e-9);
    // The least of several Paretos is a Pareto with the shapes added.
    expectNear(expectedMax(copies(count, scale(pareto, -1))), (-unit * count * shape) / (count * shape - 1), 1e-9);
  }
});

test("holds for the greater and the lesser of two very wide lognormals", () => {
  const wide = distribution({ type: "lognormal", mu: 0, sigma: 8 });
  const share = normal(0, 1).atLeast(8 / Math.SQRT2);
  expectNear(expectedMax([wide, wide]), 2 * wide.mean * (1 - share), 1e-9);
  expectNear(expectedMax(copies(2, scale(wide, -1))), -2 * wide.mean * share, 1e-9);
});

test("matches the closed form for two normals of any scales", () => {
  const size = fc.integer({ min: -9, max: 12 }).map((power) => 1.3 * 10 ** power);
  const mean = fc.tuple(size, fc.constantFrom(-1, 0, 1)).map(([a, b]) => a * b);
  fc.assert(
    fc.property(mean, size, mean, size, (a, s, b, t) => {
      const gain = normal(-Math.abs(a - b), Math.hypot(s, t)).excess(0);
      // A mean of 0 leaves gains and losses that cancel, each with its rounding error.
      const cancelled = Number.EPSILON * Math.max(s, t);
      expectNear(expectedMax([normal(a, s), normal(b, t)]), Math.max(a, b) + gain, 1e-9, 1e-9 * gain + cancelled);
    }),
    { ...seeded, numRuns: 400 },
  );
});

test("finds narrow spikes, near and far, inside an own object", () => {
  const centres = [0.1, 0.3, 0.7, 0.9, 1e9];
  const weights = [0.25, 0.25, 0.25, 0.25 - 1e-9, 1e-9];
  const spikes = distribution({ type: "mixture", components: centres.map((at) => normal(at, 1e-10)), weights });
  const other = distribution({ type: "uniform", min: 0, max: 1 });
  const expected = centres.reduce((sum, at, i) => sum + weights[i] * (at + other.excess(at)), 0);
  expectNear(expectedMax([plain(spikes), other]), expected, 1e-9);
});

test("finds a spike just above the bottom of a wide value", () => {
  const wide = distribution({ type: "exponential", rate: 1 });
  for (const at of [1e-4, 2e-3, 0.05]) expectNear(expectedMax([wide, normal(at, 1e-9)]), at + Math.exp(-at), 1e-10);
});

test("handles thousands of continuous values", () => {
  const count = 3000;
  const harmonic = copies(count, 0).reduce((sum, _, i) => sum + 1 / (i + 1), 0);
  const exponential = distribution({ type: "exponential", rate: 1 });
  expectNear(expectedMax(copies(count, shift(exponential, -100))), harmonic - 100, 1e-10);
  const uniform = distribution({ type: "uniform", min: 0, max: 1 });
  const expected = 0.999 - 0.999 ** (count + 1) / (count + 1);
  expectNear(expectedMax(copies(count, clamp(uniform, 0, 0.999))), expected, 1e-10);
});

test("handles thousands of values that each have an atom of their own", () => {
  // Value i is uniform on [0, 1], capped at 1 − i / 10n. Between neighbouring caps the cdf of the maximum is a power.
  const count = 2000;
  const cap = (i: number) => (i > count ? 0 : 1 - i / (10 * count));
  const uniform = distribution({ type: "uniform", min: 0, max: 1 });
  let expected = cap(1);
  for (let k = 1; k <= count; k++) expected -= (cap(k) ** (k + 1) - cap(k + 1) ** (k + 1)) / (k + 1);
  const capped = copies(count, uniform).map((d, i) => clamp(d, 0, cap(i + 1)));
  expectNear(expectedMax(capped), expected, 1e-11);
});

test("ends on a cdf that is noisy", () => {
  const exact = normal(0, 1);
  const noisy = {
    ...plain(exact),
    cdf: (x) => Math.fround(exact.cdf(x)),
    atLeast: (x) => Math.fround(exact.atLeast(x)),
  };
  expectNear(expectedMax([noisy, noisy]), 1 / Math.sqrt(Math.PI), 1e-6);
});

test("sampling repeats with its seed and reports its true error", () => {
  const pair = copies(2, normal(0, 1));
  const estimate = estimateExpectedMax(pair, { samples: 40_000, seed: 3 });
  expectNear(estimate.standardError, Math.sqrt((1 - 1 / Math.PI) / 40_000), 0.02);
  expectNear(estimate.mean, 1 / Math.sqrt(Math.PI), 0, 4 * estimate.standardError);
  expect(estimateExpectedMax(pair.map(plain), { samples: 40_000, seed: 3 })).toEqual(estimate);
  expect(estimateExpectedMax(pair, { samples: 40_000, seed: 4 })).not.toEqual(estimate);
});

test("bad arguments are named", () => {
  expect(() => expectedMax([])).toThrow("distributions must be a list of one or more distributions, got an empty list");
  expect(() => expectedMax([normal(0, 1), { ...plain(normal(0, 1)), mean: NaN }])).toThrow("distributions[1].mean");
  expect(() => expectedMax([normal(0, 1), { ...plain(normal(0, 1)), cdf: () => NaN }])).toThrow(/cdf\(.*got NaN/);
  expect(() => estimateExpectedMax([normal(0, 1)], { samples: 1 })).toThrow("samples must be a whole number");
});
