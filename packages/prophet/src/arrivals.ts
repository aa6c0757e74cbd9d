import { distribution, DistributionError, type Distribution } from "@pandora-search/distributions";

/** The arrivals, checked. An error names the place of the bad one in the list. */
export function checkedArrivals(distributions: readonly Distribution[]): Distribution[] {
  const list: unknown = distributions;
  if (!Array.isArray(list)) {
    throw new DistributionError("distributions", `must be a list, got ${list === null ? "null" : typeof list}`);
  }
  return Array.from(distributions, (arrival, i) => {
    try {
      return distribution(arrival);
    } catch (error) {
      if (!(error instanceof DistributionError)) throw error;
      throw new DistributionError(`distributions[${i}]${error.field && "."}${error.field}`, error.problem);
    }
  });
}
