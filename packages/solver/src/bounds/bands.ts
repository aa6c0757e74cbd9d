import type { Search } from "../search/search.js";

/**
 * Writes, from `offset`, the mean of P(V > x) over each band between `levels`, and last E(V − top level)⁺. These
 * describe the gain spread out to the levels, under which any convex function's expectation can only rise.
 */
export function writeBands(
  search: Search,
  box: number,
  levels: Float64Array,
  into: Float64Array,
  offset: number,
): void {
  const top = levels.length - 1;
  let upper = (into[offset + top] = search.gains.excess(box, levels[top]));
  for (let band = top - 1; band >= 0; band--) {
    const lower = search.gains.excess(box, levels[band]);
    into[offset + band] = Math.min(1, Math.max(0, (lower - upper) / (levels[band + 1] - levels[band])));
    upper = lower;
  }
}
