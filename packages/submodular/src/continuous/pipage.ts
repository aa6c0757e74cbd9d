import type { Task } from "../task.js";
import type { FractionalPoint } from "./fractional-point.js";
import { mergeAll } from "./merge-sets.js";

/**
 * Rounds the average of the sets to one independent set, by merging them in turn. Each exchange moves the point along
 * eᵢ − eⱼ. The extension is convex on that line, so its better end is no worse than the start: with a closed form, the
 * set is worth at least the point. Costs three partial derivatives for each exchange.
 */
export function pipageRound(task: Task, point: FractionalPoint, sets: number[][]): number[] {
  return mergeAll(task, sets, (i, j, count) => moveToBetterEnd(point, i, j, count));
}

/**
 * Either the one new set takes i for j, which returns true, or the `count` merged sets take j for i.
 * F is linear in each coordinate, so F(x + t(eᵢ − eⱼ)) − F(x) = t (∂ᵢF(x) − ∂ⱼF(x + t eᵢ)).
 */
function moveToBetterEnd(point: FractionalPoint, i: number, j: number, count: number): boolean {
  const slope = point.partial(i);
  point.shift(i, -count);
  const towardsJ = count * (point.partial(j) - slope);
  point.shift(i, count + 1);
  const towardsI = slope - point.partial(j);
  const takesI = towardsI > towardsJ || (towardsI === towardsJ && i < j);
  if (!takesI) point.shift(i, -count - 1);
  point.shift(j, takesI ? -1 : count);
  return takesI;
}
