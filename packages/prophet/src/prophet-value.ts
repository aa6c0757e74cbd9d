import { distribution, expectedMax, type Distribution } from "@pandora-search/distributions";
import { checkedArrivals } from "./arrivals.js";

/**
 * E max(0, V₁, …, Vₙ): what a prophet earns, who sees all the independent values before choosing one or none. No
 * stopping rule earns more. It has the cost and accuracy of `expectedMax`, and is 0 for no arrivals.
 */
export function prophetValue(distributions: readonly Distribution[]): number {
  return expectedMax([...checkedArrivals(distributions), distribution({ type: "constant", value: 0 })]);
}

/**
 * Half of `prophetValue`, at the same cost. Taking the first value at or above it earns at least that half, in any
 * order of arrival, and no rule can promise a larger share.
 */
export function halfMeanThreshold(distributions: readonly Distribution[]): number {
  return prophetValue(distributions) / 2;
}
