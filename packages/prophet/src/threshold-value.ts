import { DistributionError, type Distribution } from "@pandora-search/distributions";
import { checkedArrivals } from "./arrivals.js";

/**
 * What "take the first value at or above `threshold`" earns on average, with 0 if none reaches it. The threshold may be
 * negative or infinite. It is exact, with one `atLeast` and one `excess` for each arrival.
 */
export function thresholdValue(distributions: readonly Distribution[], threshold: number): number {
  const arrivals = checkedArrivals(distributions);
  if (typeof threshold !== "number" || Number.isNaN(threshold)) {
    const shown = typeof threshold === "string" ? JSON.stringify(threshold) : String(threshold);
    throw new DistributionError("threshold", `must be a number, got ${shown}`);
  }
  if (threshold === Infinity) return 0;
  let value = 0;
  let reach = 1;
  for (const arrival of arrivals) {
    const stop = arrival.atLeast(threshold);
    // A sure stop takes the mean, which the general form would lose to rounding under a very low threshold.
    if (stop >= 1) return value + reach * arrival.mean;
    value += reach * (threshold * stop + arrival.excess(threshold));
    reach *= 1 - stop;
  }
  return value;
}
