import { checkFinite, mustBe } from "../distribution-error.js";
import { normalScore } from "../numerics/standard-normal.js";
import { INNER_PROBABILITY, numberIn } from "../spec/numbers.js";
import { checkChoice, checkOptions } from "../spec/options.js";
import { validateSpec } from "../spec/validate-spec.js";
import type { DistributionSpec } from "../types.js";

/** The score for the default coverage, fixed so that stored estimates do not hang on a library's last digit. */
const NINETY_PERCENT_SCORE = 1.6448536269514722;

/** How {@link fitInterval} reads its two ends. */
export interface IntervalOptions {
  /** The chance of a value between the ends, above 0 and below 1; 0.9 by default. */
  coverage?: number;
  /** The family: by default lognormal if both ends are positive, and else normal. */
  type?: "normal" | "lognormal";
}

/**
 * A valid spec with `coverage` of its mass from `low` to `high`, and half of the rest on each side. Equal ends give a
 * constant. Takes constant time.
 *
 * @example
 * ```ts
 * distribution(fitInterval(10, 20)).quantile(0.95); // 20, to rounding
 * ```
 */
export function fitInterval(low: number, high: number, options: IntervalOptions = {}): DistributionSpec {
  checkFinite("low", low);
  checkFinite("high", high);
  if (high < low) throw mustBe("high", `at least low (${low})`, high);
  checkOptions(options, ["coverage", "type"]);
  const { coverage = 0.9, type = low > 0 ? "lognormal" : "normal" } = options;
  numberIn(INNER_PROBABILITY, "coverage", coverage);
  checkChoice("type", type, ["normal", "lognormal"]);
  if (type === "lognormal" && low <= 0) throw mustBe("low", 'above 0 for a lognormal (or use type "normal")', low);
  if (low === high) return { type: "constant", value: low };
  const width = 2 * (coverage === 0.9 ? NINETY_PERCENT_SCORE : -normalScore((1 - coverage) / 2));
  if (!(width > 0)) throw mustBe("coverage", "large enough to tell the two ends apart", coverage);
  const spec: DistributionSpec =
    type === "normal"
      ? { type, mean: (low + high) / 2, sd: (high - low) / width }
      : { type, mu: (Math.log(low) + Math.log(high)) / 2, sigma: Math.log(high / low) / width };
  validateSpec(spec);
  return spec;
}
