import type { Distribution } from "@pandora-search/distributions";
import { ask } from "./arrivals.js";

/**
 * One layer of backward induction: the `value` that one more pick adds, and in `thresholds[i]` what it adds after
 * arrival i. `surplus[i]` holds arrival i's excess over the threshold of the layer before (0 for the first layer), and
 * is overwritten for the next. Working with these differences avoids subtracting the large totals of many picks.
 */
export function furtherPick(
  arrivals: readonly Distribution[],
  surplus: Float64Array,
): { value: number; thresholds: number[] } {
  const thresholds = new Array<number>(arrivals.length).fill(0);
  let value = 0;
  for (let i = arrivals.length - 1; i >= 0; i--) {
    thresholds[i] = value;
    const excess = ask(arrivals, i, "excess", value);
    value += Math.max(0, excess - surplus[i]);
    surplus[i] = excess;
  }
  return { value, thresholds };
}
