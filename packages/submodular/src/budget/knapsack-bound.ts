import { orderByWeight } from "@pandora-search/matroids";
import { type Budget, density } from "../constraint.js";

/** A few milliseconds of branch and bound. */
const MOST_STEPS = 1_000_000;

/** The choices made for the elements before `next`, in order of density. */
interface Branch {
  next: number;
  spent: number;
  gained: number;
}

/**
 * The largest sum of gains that the budget affords, by branch and bound. Where that takes too long, it is the sum with
 * a fraction of one element allowed, which is never less, and more by at most one gain.
 */
export function knapsackBound(gains: Float64Array, { costs, total }: Budget): number {
  // A set that fits when added up in one order may round to just over the budget in this one.
  const limit = total * (1 + gains.length * Number.EPSILON);
  const densities = gains.map((gain, element) =>
    Math.min(Number.MAX_VALUE, density(Math.max(0, gain), costs[element])),
  );
  const order = Array.from(orderByWeight(densities)).filter((element) => gains[element] > 0 && costs[element] <= total);
  let steps = 0;
  let best = 0;

  const ceiling = ({ next, spent, gained }: Branch): number => {
    for (; next < order.length && spent + costs[order[next]] <= limit; next++, steps++) {
      spent += costs[order[next]];
      gained += gains[order[next]];
    }
    best = Math.max(best, gained);
    return next < order.length ? gained + gains[order[next]] * ((limit - spent) / costs[order[next]]) : gained;
  };

  const root = { next: 0, spent: 0, gained: 0 };
  const branches = [root];
  for (let branch = branches.pop(); branch; branch = branches.pop()) {
    if (++steps > MOST_STEPS) return ceiling(root);
    if (ceiling(branch) <= best) continue;
    const { next, spent, gained } = branch;
    const element = order[next];
    branches.push({ next: next + 1, spent, gained });
    if (spent + costs[element] <= limit) {
      branches.push({ next: next + 1, spent: spent + costs[element], gained: gained + gains[element] });
    }
  }
  return best;
}
