import fc from "fast-check";
import { expect } from "vitest";
import { distribution, type Distribution, type DistributionSpec } from "../src/index.js";

export const seeded = { seed: 20240611 };

/** One or more members of every family, awkward ones included. */
export const specs: DistributionSpec[] = [
  { type: "constant", value: 3 },
  { type: "discrete", values: [5, -1, 5, 2, 9], probabilities: [0.1, 0.3, 0.2, 0.4, 0] },
  { type: "samples", values: [0.1, 0.7, 0.3, 0.7] },
  { type: "uniform", min: -2, max: 5 },
  { type: "normal", mean: 8, sd: 3 },
  { type: "lognormal", mu: 2, sigma: 0.3 },
  { type: "lognormal", mu: 0, sigma: 2 },
  { type: "lognormal", mu: 0, sigma: 0.005 },
  { type: "exponential", rate: 0.25 },
  { type: "gamma", shape: 2, scale: 3 },
  { type: "gamma", shape: 0.3, scale: 1 },
  { type: "gamma", shape: 10_000, scale: 0.01 },
  { type: "beta", alpha: 2.5, beta: 7 },
  { type: "beta", alpha: 0.9, beta: 1.5, min: 0, max: 20 },
  { type: "beta", alpha: 3000, beta: 500, min: -1, max: 1 },
  { type: "triangular", min: 1, mode: 2, max: 6 },
  { type: "triangular", min: 0, mode: 0, max: 6 },
  { type: "triangular", min: -3, mode: 0, max: 0 },
  { type: "pert", min: 1, mode: 2, max: 6 },
  { type: "pareto", scale: 2, shape: 3.5 },
  { type: "quantiles", probabilities: [0.1, 0.5, 0.9], values: [1, 2, 7] },
  { type: "quantiles", probabilities: [0.25, 0.5, 0.75], values: [0.3, 0.3, 7] },
  { type: "quantiles", probabilities: [0.25, 0.5, 0.75], values: [1, 3, 3] },
  { type: "quantiles", probabilities: [0.1, 0.3, 0.6, 0.601, 0.9], values: [-4, 0.7, 0.7, 2, 3] },
  {
    type: "mixture",
    components: [
      { type: "constant", value: 0.1 },
      { type: "normal", mean: 5, sd: 1 },
      { type: "uniform", min: 20, max: 21 },
    ],
    weights: [2, 5, 1],
  },
];

export const named = specs.map((spec) => [JSON.stringify(spec), distribution(spec)] as const);

export const discreteSpec = fc
  .array(fc.tuple(fc.integer({ min: -8, max: 12 }), fc.integer({ min: 1, max: 9 })), { minLength: 1, maxLength: 4 })
  .map((pairs) => {
    const total = pairs.reduce((sum, [, weight]) => sum + weight, 0);
    const probabilities = pairs.map(([, weight]) => weight / total);
    return { type: "discrete" as const, values: pairs.map(([value]) => value), probabilities };
  });

/** The same distribution as a plain object with the seven members and nothing else. */
export function plain(d: Distribution): Distribution {
  return {
    mean: d.mean,
    atoms: d.atoms,
    cdf: (x) => d.cdf(x),
    atLeast: (x) => d.atLeast(x),
    quantile: (p) => d.quantile(p),
    excess: (z) => d.excess(z),
    sample: (random) => d.sample(random),
  };
}

export function expectNear(actual: number, expected: number, relative: number, absolute = 0) {
  if (actual === expected) return;
  expect(Number.isFinite(expected), `${actual} against ${expected}`).toBe(true);
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    relative * Math.abs(expected) + absolute,
  );
}

/** The integral of f over consecutive finite pieces, by a fixed tanh-sinh rule, which the package does not use. */
export function integrate(f: (x: number) => number, points: number[]): number {
  const step = 1 / 16;
  let total = 0;
  for (let i = 1; i < points.length; i++) {
    const width = points[i] - points[i - 1];
    for (let t = -3.5; t <= 3.5; t += step) {
      const share = 1 / (1 + Math.exp(Math.PI * Math.sinh(Math.abs(t))));
      const x = t < 0 ? points[i - 1] + width * share : points[i] - width * share;
      // A point that rounds onto the left end would count an atom there.
      if (x > points[i - 1]) total += f(x) * width * step * Math.PI * Math.cosh(t) * share * (1 - share);
    }
  }
  return total;
}

const LEVELS = [1e-15, 1e-9, 1e-4, 0.1, 0.25, 0.3, 0.399, 0.4, 0.5, 0.6, 0.601, 0.7, 0.75, 0.9];
/** The ends and modes in `specs`. */
const CORNERS = [0, 2, 20, 21];

/** Ascending points that cover nearly all the mass, with smooth pieces between them. */
export function landmarks(distributions: Distribution[], corners = CORNERS): number[] {
  const points = distributions.flatMap((d) => [
    ...[0, ...LEVELS, 1 - 1e-4, 1 - 1e-9, 1 - 1e-15, 1].map((p) => d.quantile(p)),
    ...d.atoms.map((atom) => atom.value),
  ]);
  const inRange = [...points, ...corners].filter(Number.isFinite);
  const reach = inRange.flatMap((x) => [x, 10 * x]);
  return [...new Set(reach)].sort((a, b) => a - b);
}

/** E(V − z)⁺ as the area under `atLeast`. */
export function excessByArea(d: Distribution, z: number, corners?: number[]): number {
  return integrate((x) => d.atLeast(x), [z, ...landmarks([d], corners).filter((x) => x > z)]);
}
