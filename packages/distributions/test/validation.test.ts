import { expect, test } from "vitest";
import { distribution, DistributionError, isDiscrete, isDistribution, validateSpec } from "../src/index.js";
import { plain, specs } from "./catalogue.js";

const one = { type: "constant", value: 1 };
const mixtureOf = (...components) => ({ type: "mixture", components, weights: components.map(() => 1) });

function refusal(spec: unknown): DistributionError {
  try {
    validateSpec(spec);
  } catch (error) {
    if (error instanceof DistributionError) return error;
    throw error;
  }
  throw new Error(`accepted ${JSON.stringify(spec)}`);
}

test("an error carries the path and the problem apart", () => {
  const error = refusal(mixtureOf(one, { type: "normal", mean: 0, sd: -2 }));
  expect(error).toBeInstanceOf(RangeError);
  expect([error.field, error.problem]).toEqual(["components[1].sd", "must be a finite number of at least 0, got -2"]);
  expect(error.message).toBe(`${error.field} ${error.problem}`);
});

test.each([
  [null, "a distribution must be an object"],
  [mixtureOf(7), "components[0] must be an object"],
  [{ type: "toString" }, "type must be one of constant, discrete,"],
  [{ type: "normal", mean: 0, sd: 1, sigma: 1 }, "sigma is not a field of type normal, which has mean, sd"],
  [{ ...one, "\u001b[2J": 1 }, '"\\u001b[2J" is not a field'],
  [{ type: "samples", values: [] }, "values must hold at least one number"],
  [{ type: "samples", values: [1, "2"] }, 'values[1] must be a finite number, got "2"'],
  [{ type: "discrete", values: [1, 2], probabilities: [0.6, 0.6] }, "probabilities must sum to 1, got 1.2"],
  [{ type: "discrete", values: [1, 2], probabilities: [1] }, "as many entries as values (2), got 1"],
  [{ type: "discrete", values: [1, 2], probabilities: [2, -1] }, "probabilities[1] must be"],
  [{ type: "uniform", min: 2, max: 1 }, "max must be at least min (2), got 1"],
  [{ type: "pert", min: 0, mode: 3, max: 1 }, "mode must be from min (0) to max (1), got 3"],
  [{ type: "pareto", scale: 1, shape: 1 }, "shape must be a finite number above 1, got 1"],
  [{ type: "lognormal", mu: 50_000, sigma: 1 }, "mu must be small enough for a finite mean"],
  [{ type: "exponential", rate: 1e-320 }, "rate must be of a size that gives a finite mean"],
  [{ type: "gamma", shape: 1e13, scale: 1 }, "shape must be at most 1e12"],
  [{ type: "quantiles", probabilities: [0, 0.5], values: [1, 2] }, "probabilities[0] must be a number above 0"],
  [{ type: "quantiles", probabilities: [0.5, 0.5], values: [1, 2] }, "probabilities[1] must be above"],
  [{ type: "quantiles", probabilities: [0.1, 0.5], values: [2, 1] }, "values[1] must be at least"],
  [{ type: "quantiles", probabilities: [0.5], values: [2] }, "at least two quantiles"],
  [{ ...mixtureOf(one), weights: [0] }, "weights must have a finite sum above 0"],
])("refuses %j", (spec, message) => {
  expect(refusal(spec).message).toContain(message);
});

test("every field of every family refuses what is not a finite number", () => {
  for (const spec of specs) {
    for (const field of Object.keys(spec)) {
      for (const bad of [NaN, Infinity, "1", null, {}]) expect(refusal({ ...spec, [field]: bad }).field).toBe(field);
    }
  }
});

test("mixtures nest 16 deep and no deeper", () => {
  let spec = mixtureOf(one);
  for (let depth = 1; depth < 16; depth++) spec = mixtureOf(spec, one);
  expect(distribution(spec as never).mean).toBe(1);
  expect(refusal(mixtureOf(spec)).message).toContain("more than 16 deep");
});

test("probabilities that nearly sum to 1 are rescaled", () => {
  const d = distribution({ type: "discrete", values: [1, 2, 3], probabilities: [0.333333, 0.333333, 0.333333] });
  expect(d.mean).toBeCloseTo(2, 14);
});

test("an own object is checked, returned as it is, and may be mixed", () => {
  const own = plain(distribution({ type: "samples", values: [1, 3] }));
  expect(distribution(own)).toBe(own);
  expect([isDistribution(own), isDistribution(one), isDistribution(null)]).toEqual([true, false, false]);
  const mixed = distribution(mixtureOf(own, one) as never);
  expect([mixed.mean, mixed.cdf(1), isDiscrete(mixed)]).toEqual([1.5, 0.75, true]);
  expect(() => distribution({ ...own, excess: undefined } as never)).toThrow("excess must be a function, got nothing");
  expect(() => distribution({ ...own, atoms: own.atoms.toReversed() })).toThrow("atoms[1].value must be");
});
