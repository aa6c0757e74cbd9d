import type { Distribution } from "@pandora-search/distributions";
import { checkedArrivals } from "../arrivals.js";
import { calibrate } from "./calibrate.js";
import type { ThresholdRule } from "./threshold-rule.js";
import { valueInOrder } from "./values.js";

/**
 * The threshold at a median of max(0, V₁, …), with ties broken so that something is taken with chance exactly 1/2.
 * Where positive values are rarer than that, it takes the first of them. It earns at least half of `prophetValue` in
 * any order; `value` is exact for the order given. It costs 65 `atLeast` and one `excess` for each arrival.
 *
 * @example
 * ```ts
 * medianRule([distribution({ type: "samples", values: [1, 1, 1, 5] })]); // threshold 1, tieChance 0.33…, value 1.5
 * ```
 */
export function medianRule(distributions: readonly Distribution[]): ThresholdRule {
  const arrivals = checkedArrivals(distributions);
  const { threshold, tieChance, stop } = calibrate(arrivals, 1 / 2);
  return { threshold, tieChance, value: valueInOrder(arrivals, threshold, stop) };
}
