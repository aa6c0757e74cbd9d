import { mustBe } from "../distribution-error.js";
import { normalScore } from "../numerics/standard-normal.js";
import { sum } from "../numerics/sum.js";
import { checkChoice, checkOptions } from "../spec/options.js";
import { validateSpec } from "../spec/validate-spec.js";
import type { DistributionSpec } from "../types.js";

/** What {@link fitQuantiles} fits. */
export interface QuantileOptions {
  /** `quantiles`, the default, passes through every point. The other two are fitted by least squares. */
  type?: "quantiles" | "normal" | "lognormal";
}

/**
 * A valid spec for two or more ascending points, where `values[i]` is the quantile at `probabilities[i]`. A normal
 * minimises the squared errors of those quantiles, and a lognormal the squared errors of their logarithms. The spec
 * shares no list with the arguments. Takes time linear in the points.
 *
 * @example
 * ```ts
 * distribution(fitQuantiles([0.1, 0.5, 0.9], [3, 5, 12])).cdf(12); // 0.9
 * ```
 */
export function fitQuantiles(
  probabilities: readonly number[],
  values: readonly number[],
  options: QuantileOptions = {},
): DistributionSpec {
  checkOptions(options, ["type"]);
  const { type = "quantiles" } = options;
  checkChoice("type", type, ["quantiles", "normal", "lognormal"]);
  validateSpec({ type: "quantiles", probabilities, values });
  if (type === "quantiles") return { type, probabilities: [...probabilities], values: [...values] };
  if (type === "lognormal" && values[0] <= 0) {
    throw mustBe("values[0]", 'above 0 for a lognormal (or use type "normal")', values[0]);
  }
  const heights = type === "normal" ? values : values.map(Math.log);
  const [centre, spread] = leastSquares(probabilities.map(normalScore), heights);
  const spec: DistributionSpec =
    type === "normal" ? { type, mean: centre, sd: spread } : { type, mu: centre, sigma: spread };
  validateSpec(spec);
  return spec;
}

/** The line nearest to ascending points. Heights are measured from the first, so equal ones give a slope of 0. */
function leastSquares(scores: readonly number[], heights: readonly number[]): [intercept: number, slope: number] {
  const meanScore = sum(scores) / scores.length;
  const offsets = scores.map((score) => score - meanScore);
  const rises = heights.map((height) => height - heights[0]);
  const meanRise = sum(rises) / rises.length;
  const slope = sum(offsets.map((offset, i) => offset * (rises[i] - meanRise))) / sum(offsets.map((x) => x * x));
  return [heights[0] + meanRise - slope * meanScore, slope];
}
