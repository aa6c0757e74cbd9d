import { orderByWeight } from "@pandora-search/matroids";
import { density, totalCost } from "../constraint.js";
import type { FacilityTable } from "../set-function.js";
import { type Relaxation, tightestBound } from "../polish/lagrangian.js";

/** Prices that add up to the goal prove nothing, so they are pulled back this share of it below. */
const RETREAT = 0.01;

/** A way to gather a sum of gains. */
interface Purchase {
  cost: number;
  elements: number[];
  /** The part that is bought of the last element. */
  lastShare: number;
}

/**
 * The cheapest way to gather gains that add up to `need`, with a part of one element allowed. If they fall short,
 * it takes them all.
 */
export function cheapestSum(gains: Float64Array, costs: Float64Array, need: number): Purchase {
  const elements: number[] = [];
  let cost = 0;
  for (const element of orderByWeight(gains.map((gain, element) => density(gain, costs[element])))) {
    if (gains[element] <= 0) continue;
    elements.push(element);
    const share = Math.min(1, need / gains[element]);
    cost += share * costs[element];
    need -= gains[element];
    if (need <= 0) return { cost, elements, lastShare: share };
  }
  return { cost, elements, lastShare: 1 };
}

/**
 * A cost below which no set of facilities reaches the goal, by Lagrangian relaxation: at any prices, a set that reaches
 * it has surpluses that make up what the prices lack. `picks` is one that does.
 */
export function facilityCostBound(table: FacilityTable, picks: number[], costs: Float64Array, goal: number): number {
  const known = totalCost({ costs }, picks);
  const relax: Relaxation = (surpluses, priceTotal) => {
    const need = goal - priceTotal;
    if (need <= 0) return { bound: 0, gap: RETREAT * goal - need, elements: [], lastShare: 1 };
    const { cost, elements, lastShare } = cheapestSum(surpluses, costs, need);
    const last = elements[elements.length - 1];
    // The last element sets the rate of exchange between cost and value. Free ones set none.
    const gap = costs[last] > 0 ? ((known - cost) * surpluses[last]) / costs[last] : need;
    return { bound: -cost, gap, elements, lastShare };
  };
  return -tightestBound(table, startingPrices(table, picks, costs), relax);
}

/**
 * Each rise that a pick gave a point, less a part in step with what the pick paid for a unit of value. That leaves each
 * pick a surplus in step with its cost, as the best prices would if the picks were the cheapest.
 */
function startingPrices(
  { rows, start, points, width }: FacilityTable,
  picks: number[],
  costs: Float64Array,
): Float64Array {
  const best = new Float64Array(width);
  const paid = new Float64Array(width);
  let dearest = 0;
  for (const pick of picks) {
    const rises = Array.from(rows[pick], (similarity, k) => Math.max(0, similarity - best[points[start[pick] + k]]));
    const rate = costs[pick] / rises.reduce((sum, rise) => sum + rise, 0);
    dearest = Math.max(dearest, rate);
    rises.forEach((rise, k) => {
      best[points[start[pick] + k]] += rise;
      paid[points[start[pick] + k]] += rise * rate;
    });
  }
  // A rate that overflows gives no guidance, and any price of at least 0 is valid.
  return best.map((value, point) => Math.max(0, value - paid[point] / dearest) || 0);
}
