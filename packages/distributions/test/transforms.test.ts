import { describe, expect, test } from "vitest";
import { clamp, distribution, inverseExcess, isDiscrete, scale, shift } from "../src/index.js";
import { excessByArea, expectNear, landmarks, named, plain } from "./catalogue.js";

const normal = distribution({ type: "normal", mean: 0, sd: 1 });

describe.each(named.flatMap(([name, d]) => [[name, d] as const, [`own ${name}`, plain(d)] as const]))("%s", (_, d) => {
  const levels = [0.013, 0.41, 0.77, 0.993];

  test.each([0.3, -1, -1.7])("scaled by %d and shifted keeps its chances and its excess", (factor) => {
    const image = (x: number) => factor * x + 0.1;
    const moved = shift(scale(d, factor), 0.1);
    expect(isDiscrete(moved)).toBe(isDiscrete(d));
    expectNear(moved.mean, image(d.mean), 1e-14, 1e-15);
    expect(moved.atoms.length).toBe(d.atoms.length);
    for (const x of [...d.atoms.map((atom) => atom.value), ...levels.slice(1).map((p) => d.quantile(p))]) {
      expectNear(moved.cdf(image(x)), factor > 0 ? d.cdf(x) : d.atLeast(x), 1e-11);
      expectNear(moved.atLeast(image(x)), factor > 0 ? d.atLeast(x) : d.cdf(x), 1e-11);
      const expected = factor > 0 ? d.excess(x) : d.excess(x) - d.mean + x;
      expectNear(moved.excess(image(x)), Math.abs(factor) * expected, 1e-11, 1e-13);
    }
    for (const p of levels) expectNear(moved.quantile(p), image(d.quantile(factor > 0 ? p : 1 - p)), 1e-11, 1e-14);
    for (const { value } of moved.atoms) expect(moved.quantile(moved.cdf(value))).toBe(value);
  });

  test("clamped, piles the mass outside onto the ends", () => {
    const [low, high] = [d.quantile(0.2), d.quantile(0.85)];
    for (const [from, to] of [
      [low, high],
      [-Infinity, high],
      [low, Infinity],
    ]) {
      const clamped = clamp(d, from, to);
      const mass = (x: number) => clamped.atoms.find((atom) => atom.value === x)?.probability ?? 0;
      expectNear(mass(from), d.cdf(from), 1e-14);
      expectNear(mass(to), d.atLeast(to), 1e-14);
      for (const p of levels) {
        const z = clamped.quantile(p);
        expect(z).toBe(Math.min(Math.max(d.quantile(p), from), to));
        expectNear(clamped.excess(z), excessByArea(clamped, z), 1e-8, 1e-30);
      }
      const expected = from === low ? low + d.excess(low) - d.excess(to) : d.mean - d.excess(to);
      expectNear(clamped.mean, expected, 1e-12, 1e-14);
    }
  });

  test("inverseExcess gives the least level whose excess is within the amount", () => {
    const spread = d.excess(d.mean) || 1;
    for (const side of [d, scale(d, -1), clamp(d, d.quantile(0.1), d.quantile(0.9))]) {
      expect(inverseExcess(side, 0)).toBe(side.quantile(1));
      expect(inverseExcess(side, Infinity)).toBe(-Infinity);
      for (const amount of [1e3, 3, 1, 0.1, 1e-3, 1e-7].map((share) => share * spread)) {
        const z = inverseExcess(side, amount);
        const step = 1e-12 * (Math.abs(z) + spread);
        if (isDiscrete(side)) expect(side.excess(z + step)).toBeLessThanOrEqual(amount);
        else if (z <= side.quantile(0)) expect(z).toBe(side.mean - amount);
        else expect(side.excess(z)).toBeLessThanOrEqual(amount);
        expect(side.excess(z - 1e5 * step)).toBeGreaterThan(amount);
      }
    }
  });
});

test.each(named)("inverseExcess of %s undoes excess to near machine precision", (_, d) => {
  for (const z of landmarks([d]).filter((x) => d.excess(x) > 1e-290)) {
    expectNear(inverseExcess(d, d.excess(z)), z, 1e-12, 1e-12 * Math.abs(d.mean));
  }
});

test("inverseExcess gives the published reservation values", () => {
  const level = (values, probabilities, cost) =>
    inverseExcess(distribution({ type: "discrete", values, probabilities }), cost);
  expect([level([20, 10], [0.2, 0.8], 2), level([20, 0], [0.2, 0.8], 1)]).toEqual([10, 15]);
  expect([level([100, 55], [0.5, 0.5], 15), level([240, 0], [0.2, 0.8], 20)]).toEqual([70, 140]);
});

test("inverseExcess crosses heavy tails, and overflows to infinity", () => {
  const pareto = distribution({ type: "pareto", scale: 1, shape: 1.05 });
  for (const amount of [10, 1e-3, 1e-12]) expectNear(inverseExcess(pareto, amount), (0.05 * amount) ** -20, 1e-11);
  expect(inverseExcess(pareto, 1e-20)).toBe(Infinity);
  expectNear(normal.excess(inverseExcess(normal, 1e-300)), 1e-300, 1e-11);
});

test("inverseExcess takes few evaluations", () => {
  let calls = 0;
  inverseExcess({ ...plain(normal), excess: (z) => (calls++, normal.excess(z)) }, 0.01);
  expect(calls).toBeLessThanOrEqual(12);
});

test("a clamp far from the bulk, or with distant ends, keeps its accuracy", () => {
  expectNear(clamp(normal, 10, 11).excess(10), normal.excess(10) - normal.excess(11), 1e-13);
  expectNear(clamp(shift(normal, 1e15), 0, 0.3).mean, 0.3, 1e-15);
  expectNear(clamp(shift(normal, 0.25), -1e300, 1e300).mean, 0.25, 1e-15);
  expectNear(clamp(normal, -Infinity, 1).excess(1 - 2 ** -40), 2 ** -40 * normal.atLeast(1), 1e-10);
});

test("a clamp that keeps only atoms is discrete", () => {
  const components = [
    distribution({ type: "uniform", min: 5, max: 6 }),
    distribution({ type: "samples", values: [1, 2] }),
  ];
  const mixed = distribution({ type: "mixture", components, weights: [1, 2] });
  expect([isDiscrete(clamp(mixed, 0, 4)), isDiscrete(clamp(mixed, 0, 5.5))]).toEqual([true, false]);
});

test("transforms that leave no spread give a point mass", () => {
  const uniform = distribution({ type: "uniform", min: 1, max: 2 });
  for (const d of [scale(normal, 0), clamp(normal, 0, 0), clamp(uniform, -1, 0)]) {
    expect(d.atoms).toEqual([{ value: 0, probability: 1 }]);
  }
});

test("bad arguments are named", () => {
  expect(() => shift(normal, NaN)).toThrow("by must be a finite number, got NaN");
  expect(() => scale(shift(normal, 1e300), 1e300)).toThrow("factor must be small enough");
  expect(() => clamp(normal, 2, 1)).toThrow("high must be at least low (2), got 1");
  expect(() => inverseExcess(normal, -1)).toThrow("amount must be a number of at least 0, got -1");
});
