import fc from "fast-check";
import { expect, test } from "vitest";
import { distribution, fitInterval, fitQuantiles } from "../src/index.js";
import { seeded } from "./catalogue.js";

test("an interval leaves equal tails on its two sides", () => {
  const whole = (min, max) => fc.integer({ min, max });
  const property = fc.property(whole(-50, 50), whole(1, 100), whole(30, 99), (low, width, percent) => {
    const spec = fitInterval(low, low + width, { coverage: percent / 100 });
    expect(spec.type).toBe(low > 0 ? "lognormal" : "normal");
    expect(distribution(spec).cdf(low)).toBeCloseTo((100 - percent) / 200, 11);
    expect(distribution(spec).atLeast(low + width)).toBeCloseTo((100 - percent) / 200, 11);
  });
  fc.assert(property, seeded);
  expect(distribution(fitInterval(10, 20)).cdf(20)).toBeCloseTo(0.95, 13);
  expect(fitInterval(10, 20, { type: "normal" })).toMatchObject({ mean: 15 });
  expect(fitInterval(3, 3)).toEqual({ type: "constant", value: 3 });
});

test("the default fit passes through every point", () => {
  const d = distribution(fitQuantiles([0.1, 0.5, 0.9], [3, 5, 12]));
  expect([3, 5, 12].map((x) => d.cdf(x))).toEqual([0.1, 0.5, 0.9]);
});

test.each(["normal", "lognormal"] as const)("no nearby %s has smaller squared errors", (type) => {
  const probabilities = [0.05, 0.4, 0.5, 0.8];
  const values = [1, 4, 4.5, 12];
  const measure = type === "normal" ? (x) => x : Math.log;
  const error = (spec) =>
    probabilities.reduce((sum, p, i) => sum + (measure(distribution(spec).quantile(p)) - measure(values[i])) ** 2, 0);
  const best = fitQuantiles(probabilities, values, { type });
  expect(best.type).toBe(type);
  for (const field of Object.keys(best).filter((key) => key !== "type")) {
    for (const step of [-1e-5, 1e-5])
      expect(error({ ...best, [field]: best[field] + step })).toBeGreaterThan(error(best));
  }
});

test("names a bad end, point or option", () => {
  expect(() => fitInterval(NaN, 1)).toThrow("low must be a finite number");
  expect(() => fitInterval(2, 1)).toThrow("high must be at least low");
  expect(() => fitInterval(1, 2, { coverage: 90 })).toThrow("coverage must be a number above 0 and below 1");
  expect(() => fitInterval(1, 2, { cover: 0.5 } as never)).toThrow('has no field "cover"');
  expect(() => fitInterval(0, 2, { type: "lognormal" })).toThrow("low must be above 0");
  expect(() => fitQuantiles([0.1, 0.9], [2, 1])).toThrow("values[1] must be at least");
  expect(() => fitQuantiles([0.1, 0.9], [0, 1], { type: "lognormal" })).toThrow("values[0] must be above 0");
  expect(() => fitQuantiles([0.1, 0.9], [0, 1], { type: "beta" } as never)).toThrow("type must be one of");
});
