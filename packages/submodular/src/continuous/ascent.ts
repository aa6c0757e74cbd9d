import { GainQueue } from "../algorithms/gain-queue.js";
import { independentSet, type Task } from "../task.js";
import type { FractionalPoint } from "./fractional-point.js";

/**
 * Moves the point up the multilinear extension F, and returns the independent set that each step added to it.
 *
 * A step is a greedy pass by partial derivative, in which the point moves after every pick (Badanidiyuru and Vondrák).
 * With steps of δ ≤ ε, each gains δ(OPT − F) at its end, which alone would fall short of 1 − 1/e by δ/2e. Two shortcuts
 * bound the work, and all three losses together stay below ε:
 * - a pick need only be within a share ε of the best stale derivative, which loses about ε/e;
 * - derivatives below ε/4 of the gain so far, divided by the rank, are left out, which loses ε/4.
 */
export function ascend(task: Task, point: FractionalPoint): number[][] {
  const { matroid, epsilon, initial } = task;
  const rank = Math.max(1, matroid.rank());
  // Derivatives only fall as the point rises, so each stale one is a ceiling, in later steps too.
  const ceilings = new Float64Array(matroid.size).map((_, element) => point.partial(element));
  const sets: number[][] = [];
  let gained = 0;
  let negligible = 0;
  for (let step = 1; step <= point.steps; step++) {
    const picked = initial.slice();
    const set = independentSet(matroid, initial);
    const queue = new GainQueue(ceilings, (element) => ceilings[element] > negligible);
    while (queue.size > 0 && set.size < rank && ceilings[queue.top] > negligible) {
      const element = queue.top;
      if (!set.canAdd(element)) {
        queue.pop();
        continue;
      }
      const partial = point.partial(element);
      if (partial <= 0 || partial < (1 - epsilon) * ceilings[element]) {
        queue.updateTop(partial);
        continue;
      }
      queue.pop();
      ceilings[element] = partial;
      set.tryAdd(element);
      picked.push(element);
      point.shift(element, 1);
      gained += partial / point.steps;
      negligible = (epsilon * gained) / (4 * rank);
    }
    sets.push(picked);
    task.onProgress?.({ phase: "ascent", fraction: step / point.steps });
  }
  return sets;
}
