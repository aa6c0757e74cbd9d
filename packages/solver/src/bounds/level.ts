import { heaviestSet } from "../search/schedulable.js";
import { boxesAbove, surplus, type Search } from "../search/search.js";

/**
 * ∫ maxₛ P(max over S of Yᵢ > x) dx, over schedulable sets S, from the offer in hand up. No strategy earns more than
 * the best Yᵢ that it opens, and to pass one level it cannot do better than a fixed set. The integrand falls, so each
 * band between ascending `levels` is counted at its lower end.
 */
export function levelBound(search: Search, levels: Float64Array): number {
  const { gains } = search;
  let bound = levels[0];
  for (let band = 0; band + 1 < levels.length; band++) {
    const candidates = boxesAbove(search, levels[band]);
    // The weight is −log P(miss), capped where the chance of a miss is 0 in floating point anyway.
    const weight = (box: number): number => Math.min(800, -Math.log1p(-gains.above(box, levels[band])));
    const set = heaviestSet(search, candidates, Float64Array.from(candidates, weight));
    bound -= (levels[band + 1] - levels[band]) * Math.expm1(-set.reduce((sum, box) => sum + weight(box), 0));
  }
  const top = levels[levels.length - 1];
  return boxesAbove(search, top).reduce((sum, box) => sum + surplus(search, box, top), bound);
}
