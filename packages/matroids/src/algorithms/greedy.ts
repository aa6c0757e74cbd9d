import { refusal } from "../arguments.js";
import type { Matroid } from "../matroid.js";
import { checkWeights, sortByWeight } from "./order-by-weight.js";

/**
 * The independent set of greatest total weight, heaviest element first, with ties to the lowest. Only positive
 * weights are taken, so it need not be a largest one. Costs a linear sort and one `tryAdd` for each positive weight.
 *
 * @example
 * maxWeightIndependentSet(deadlineMatroid([1, 1, 2]), [5, 8, 3]); // [1, 2]
 */
export function maxWeightIndependentSet(matroid: Matroid, weights: ArrayLike<number>): number[] {
  checkWeights(weights);
  if (weights.length !== matroid.size)
    throw refusal("weights.length", `the matroid's size, ${matroid.size}`, weights.length);
  let count = 0;
  for (let element = 0; element < weights.length; element++) if (weights[element] > 0) count++;
  const order = new Int32Array(count);
  for (let element = 0, i = 0; i < count; element++) if (weights[element] > 0) order[i++] = element;
  sortByWeight(order, weights);

  const set = matroid.emptySet();
  const chosen: number[] = [];
  for (let i = 0; i < count; i++) if (set.tryAdd(order[i])) chosen.push(order[i]);
  return chosen;
}
