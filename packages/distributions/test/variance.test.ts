import { expect, test } from "vitest";
import { clamp, distribution, scale, shift, variance } from "../src/index.js";
import { expectNear, named, plain } from "./catalogue.js";

const pareto = (shape) => distribution({ type: "pareto", scale: 1, shape });
const normal = (mean, sd) => distribution({ type: "normal", mean, sd });

test("gives the textbook variances", () => {
  expectNear(variance(distribution({ type: "samples", values: [1, 2, 3, 4, 5, 6] })), 35 / 12, 1e-15);
  expectNear(variance(distribution({ type: "uniform", min: 0, max: 6 })), 3, 1e-15);
  expectNear(variance(pareto(3)), 0.75, 1e-15);
  expectNear(variance(clamp(normal(0, 1), 0, Infinity)), 0.5 - 0.5 / Math.PI, 1e-9);
  expectNear(variance(clamp(distribution({ type: "uniform", min: 0, max: 4 }), 1, 3)), 2 / 3, 1e-9);
});

test.each(named)("the closed form and the integral agree: %s", (_, d) => {
  expectNear(variance(plain(d)), variance(d), 1e-8);
  expectNear(variance(shift(scale(d, -3), 7)), 9 * variance(plain(d)), 1e-8);
});

test.each([1.01, 1.5, 2])("a Pareto of shape %d has no finite variance until it is capped", (shape) => {
  const d = pareto(shape);
  for (const form of [d, plain(d), scale(d, -2), clamp(d, 2, Infinity), plain(scale(d, -1))]) {
    expect(variance(form)).toBe(Infinity);
  }
  const capped = clamp(d, 0, 100);
  const square = 1 + 2 * (shape === 2 ? Math.log(100) : (100 ** (2 - shape) - 1) / (2 - shape));
  expectNear(variance(capped), square - capped.mean ** 2, 1e-8);
});

test("integrates a barely finite tail, and extreme places and sizes", () => {
  for (const d of [pareto(2.01), normal(1e7, 1), normal(0, 1e-100), normal(0, 1e100), normal(0, 1e200)]) {
    expectNear(variance(plain(d)), variance(d), 1e-8);
  }
});
