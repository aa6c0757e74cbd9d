import { distribution, DistributionError, type Distribution } from "@pandora-search/distributions";
import { refusal } from "./arguments.js";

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

/** What a method of arrival i returns at x. A user's own may give NaN, which is refused here so that it cannot spread. */
export function ask(arrivals: readonly Distribution[], i: number, method: "atLeast" | "excess", x: number): number {
  const answer = arrivals[i][method](x);
  if (!Number.isFinite(answer)) throw refusal(`distributions[${i}].${method}(${x})`, "a finite number", answer);
  return answer;
}
