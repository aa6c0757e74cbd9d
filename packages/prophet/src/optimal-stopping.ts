import type { Distribution } from "@pandora-search/distributions";
import { checkedArrivals } from "./arrivals.js";
import { furtherPick } from "./further-pick.js";

/**
 * The best rule for values that arrive in this order and cannot be recalled: take arrival i if it is at least
 * `thresholds[i]`. It is exact, by backward induction, with one `excess` for each arrival.
 *
 * @example
 * ```ts
 * const uniform = distribution({ type: "uniform", min: 0, max: 1 });
 * optimalStopping([uniform, uniform]); // { value: 0.625, thresholds: [0.5, 0] }
 * ```
 */
export function optimalStopping(distributions: readonly Distribution[]): {
  /** What the rule earns on average; at least 0, since it may take nothing. */
  value: number;
  /** The value of going on after each arrival. The last is 0. */
  thresholds: number[];
} {
  const arrivals = checkedArrivals(distributions);
  return furtherPick(arrivals, new Float64Array(arrivals.length));
}
