import { expect, test } from "vitest";
import { binAtMeans, binEdges, distribution, spreadToEdges } from "../src/index.js";

const uniform = distribution({ type: "uniform", min: 0, max: 4 });
const pairs = ({ atoms }) => atoms.map(({ value, probability }) => [value, probability]);
const specs = [
  { type: "normal", mean: 3, sd: 2 },
  { type: "lognormal", mu: 1, sigma: 1 },
  { type: "pareto", scale: 1, shape: 1.2 },
  { type: "samples", values: Array.from({ length: 500 }, (_, i) => Math.floor(9 * Math.sin(i) ** 2)) },
  {
    type: "mixture",
    weights: [1, 1],
    components: [
      { type: "constant", value: 2 },
      { type: "exponential", rate: 0.5 },
    ],
  },
];

test("bins a uniform distribution as one would on paper", () => {
  expect(pairs(binAtMeans(uniform, [2])).flat()).toEqual([1, 0.5, 3, 0.5]);
  expect(pairs(spreadToEdges(uniform, [0, 2, 4])).flat()).toEqual([0, 0.25, 2, 0.5, 4, 0.25]);
  expect(binEdges(uniform, { from: -9, to: 9, bins: 4 })).toEqual([0, 1, 2, 3, 4]);
});

test.each(specs)("the two binnings keep the mean and closely bracket the excess: $type", (spec) => {
  const value = distribution(spec);
  const edges = binEdges(value, { from: 0, to: 10, bins: 32 });
  const [below, above] = [binAtMeans(value, edges), spreadToEdges(value, edges)];
  expect(below.mean).toBeCloseTo(value.mean, 12);
  expect(above.mean).toBeCloseTo(value.mean, 12);
  for (let level = 0; level <= 10; level += 0.13) {
    expect(below.excess(level)).toBeLessThanOrEqual(value.excess(level) + 1e-12);
    expect(above.excess(level)).toBeGreaterThanOrEqual(value.excess(level) - 1e-12);
    expect(above.excess(level) - below.excess(level)).toBeLessThan(0.02);
  }
});

test("edges gather where the payoff bends", () => {
  const edges = binEdges(uniform, { from: 0, to: 4, bins: 8, payoff: (x) => Math.max(x, 0.7) });
  expect(Math.min(...edges.map((edge) => Math.abs(edge - 0.7)))).toBeLessThan(0.02);
});

test("names a bad edge or option", () => {
  expect(() => binAtMeans(uniform, [1, 1])).toThrow("edges[1] must be above the edge before it");
  expect(() => spreadToEdges(uniform, [])).toThrow("edges must hold at least one number");
  expect(() => binEdges(uniform, { from: 2, to: 1, bins: 3 })).toThrow("to must be at least from");
  expect(() => binEdges(uniform, { from: 0, to: 1, bins: 0 })).toThrow("bins must be a whole number");
});

test("refuses a payoff that is not a finite number, at an end or inside", () => {
  const cut = (payoff) => () => binEdges(uniform, { from: 0, to: 4, bins: 4, payoff });
  expect(cut(() => NaN)).toThrow("payoff(4) must be a finite number, got NaN");
  expect(cut((x) => (x === 2 ? NaN : x * x))).toThrow("payoff(2) must be a finite number");
  expect(cut((x) => 1 / x)).toThrow("payoff(0) must be a finite number, got Infinity");
  expect(cut(3)).toThrow("payoff must be a function");
});

test("refuses missing options, and edges that are not finite or a finite distance apart", () => {
  expect(() => binEdges(uniform, undefined as never)).toThrow("options must be an object");
  expect(() => binAtMeans(uniform, [0, NaN])).toThrow("edges[1] must be a finite number");
  expect(() => spreadToEdges(uniform, [-1e308, 1e308])).toThrow("edges[1] must be within a finite distance");
});

test("bins a point mass, a range beyond the support and a huge spread", () => {
  const point = distribution({ type: "constant", value: 2 });
  expect(binEdges(point, { from: 0, to: 4, bins: 4 })).toEqual([2]);
  expect(binEdges(uniform, { from: 7, to: 9, bins: 4 })).toEqual([7]);
  for (const bin of [binAtMeans, spreadToEdges]) {
    expect(pairs(bin(point, [1, 2, 3]))).toEqual([[2, 1]]);
    expect(pairs(bin(uniform, [7, 9]))).toEqual([[2, 1]]);
  }
  const huge = distribution({ type: "uniform", min: 0, max: 1e200 });
  expect(binEdges(huge, { from: 0, to: 1e200, bins: 4 })).toHaveLength(5);
});
