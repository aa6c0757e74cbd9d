import { maxWeightIndependentSet } from "@pandora-search/matroids";
import type { Selection } from "./set-function.js";
import { allGains, type Task } from "./task.js";

/**
 * A value that no feasible set exceeds. For a submodular f and any sets S and T, f(S ∪ T) is at most f(S) plus the
 * gains at S of T's elements. That bounds f(T) itself when f is monotone, and otherwise only when S is empty.
 */
export function upperBound(task: Task, chosen: Selection): number {
  const base = task.fn.monotone ? chosen : task.fn.emptySelection();
  const gains = allGains(task, base);
  const bound = maxWeightIndependentSet(task.matroid, gains).reduce((sum, element) => sum + gains[element], base.value);
  return Math.max(bound, chosen.value);
}
