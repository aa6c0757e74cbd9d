import type { Distribution } from "@pandora-search/distributions";
import { checkCount, refusal } from "./arguments.js";
import { checkedArrivals } from "./arrivals.js";
import { furtherPick } from "./further-pick.js";

/** At 8 bytes each, a table of 160 MB. */
const MOST_THRESHOLDS = 20_000_000;

/**
 * The best rule for taking up to `picks` of the values that arrive in this order, to earn their sum: with `taken` in
 * hand, take arrival i if it is at least `thresholds[taken][i]`. It earns at least 1 − 1/√(picks + 3) of what a prophet
 * with as many picks earns. It is exact, with one `excess` for each threshold, and refuses more than 20 million of them.
 *
 * @example
 * ```ts
 * const uniform = distribution({ type: "uniform", min: 0, max: 1 });
 * optimalPicks([uniform, uniform, uniform], 2); // { value: 1.1953125, thresholds: [[0.375, 0, 0], [0.625, 0.5, 0]] }
 * ```
 */
export function optimalPicks(
  distributions: readonly Distribution[],
  picks: number,
): {
  /** The sum that the rule earns on average; at least 0, since it may take nothing. */
  value: number;
  /** A row for each pick, or for each arrival if those are fewer: what keeping that pick is worth after each arrival. */
  thresholds: number[][];
} {
  const arrivals = checkedArrivals(distributions);
  checkCount("picks", picks);
  const count = arrivals.length;
  const rows = Math.min(picks, count);
  if (rows * count > MOST_THRESHOLDS) {
    throw refusal("picks", `at most ${Math.floor(MOST_THRESHOLDS / count)} for ${count} arrivals`, picks);
  }
  const surplus = new Float64Array(count);
  const layers = Array.from({ length: rows }, () => furtherPick(arrivals, surplus));
  return {
    value: layers.reduce((sum, layer) => sum + layer.value, 0),
    // With more picks left than there are arrivals, keeping one is worth nothing.
    thresholds: layers.map((_, taken) => layers.at(picks - taken - 1)?.thresholds ?? new Array<number>(count).fill(0)),
  };
}
