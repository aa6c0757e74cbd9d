import { seededRandom } from "../random.js";
import type { Task } from "../task.js";
import { mergeAll } from "./merge-sets.js";

/**
 * Rounds the average of the sets without looking at the function (Chekuri, Vondrák and Zenklusen). Each exchange goes
 * to a side in proportion to the sets that it stands for. So every element keeps its chance, and the set is worth at
 * least the point in expectation.
 */
export function swapRound(task: Task, sets: number[][]): number[] {
  // Stream 0 drew the samples that shaped these sets.
  const random = seededRandom(task.seed, 1);
  return mergeAll(task, sets, (_fromMerged, _fromNext, count) => random() * (count + 1) < count);
}
