import { fillUp } from "../algorithms/fill-up.js";
import { Picker } from "../algorithms/picker.js";
import type { RankingKind } from "../algorithms/rankings.js";
import { type Budget, density } from "../constraint.js";
import type { Picks, Task } from "../task.js";

/** A feasible set and its value. */
export interface Offer {
  elements: number[];
  value: number;
}

/** Earns 1/2 of a monotone function's optimum under a budget (Yaroslavtsev, Zhou and Avdiukhin). */
export function densityGreedy(task: Task, budget: Budget, Ranking: RankingKind): Picks {
  return fillUp(task, bestOffer(new Picker(task, "greedy", task.initial), budget, Ranking).elements);
}

/**
 * Picks by gain for each unit of cost. That alone can crowd out one dear and valuable element, so every prefix is also
 * tried with the largest gain that it can still afford, and the best of all these sets is returned.
 */
export function bestOffer(picker: Picker, { costs }: Budget, Ranking: RankingKind): Offer {
  const { elements, selection } = picker;
  // The two rankings share each gain.
  const gains = new Float64Array(costs.length);
  const pricedAt = new Int32Array(costs.length).fill(-1);
  const gain = (element: number): number => {
    if (pricedAt[element] !== elements.length) gains[element] = picker.gain(element);
    pricedAt[element] = elements.length;
    return gains[element];
  };
  const byGain = new Ranking({ ...picker.contest(), score: gain });
  const byDensity = new Ranking({ ...picker.contest(), score: (element) => density(gain(element), costs[element]) });

  let best = { length: 0, extra: -1, value: -Infinity };
  for (let next = byDensity.best(elements.length); next >= 0; next = byDensity.best(elements.length)) {
    const extra = byGain.best(elements.length, Math.max(0, best.value - selection.value));
    const value = extra < 0 ? -Infinity : selection.value + gain(extra);
    if (value > best.value) best = { length: elements.length, extra, value };
    picker.pick(next);
  }
  picker.finish();
  if (selection.value >= best.value) return { elements, value: selection.value };
  return { elements: elements.slice(0, best.length).concat(best.extra), value: best.value };
}
