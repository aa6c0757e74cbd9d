import { orderByWeight } from "@pandora-search/matroids";
import { allGains, type Picks, type Task } from "../task.js";
import { Picker } from "./picker.js";

/** Uses any room that is left. The gains here are slight, so they are ranked once: greedy could take quadratic time. */
export function fillUp(task: Task, start: readonly number[]): Picks {
  const picker = new Picker(task, "filling", start);
  if (picker.isFull) return picker.finish();
  for (const element of orderByWeight(allGains(task, picker.selection))) {
    if (picker.canPick(element) && (task.fn.monotone || picker.gain(element) >= 0)) picker.pick(element);
  }
  return picker.finish();
}
