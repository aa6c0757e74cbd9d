import type { Distribution } from "@pandora-search/distributions";
import { checkedArrivals } from "../arrivals.js";
import { calibrate } from "./calibrate.js";
import type { ThresholdRule } from "./threshold-rule.js";
import { valueInRandomOrder } from "./values.js";

/**
 * For values that arrive in uniformly random order: the threshold and tie-break that take nothing with chance exactly
 * 1/e. Where positive values are too rare for that, it takes the first of them. It earns at least 1 − 1/e of
 * `prophetValue`; `value` is the exact average over all orders. It costs 65 `atLeast` and one `excess` for each arrival.
 */
export function randomOrderRule(distributions: readonly Distribution[]): ThresholdRule {
  const arrivals = checkedArrivals(distributions);
  // Π (1 − stop) ≥ 1/e keeps Σ stop within 1, as the valuation needs.
  const { threshold, tieChance, stop } = calibrate(arrivals, 1 / Math.E);
  return { threshold, tieChance, value: valueInRandomOrder(arrivals, threshold, stop) };
}
