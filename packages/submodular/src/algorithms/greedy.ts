import type { Picks, Task } from "../task.js";
import { Picker } from "./picker.js";

/** Picks the feasible element of largest gain, working out every gain afresh each time. */
export function greedy(task: Task): Picks {
  const picker = new Picker(task, "greedy", task.initial);
  while (!picker.isFull) {
    let best = -1;
    let bestGain = -Infinity;
    for (let element = 0; element < task.fn.size; element++) {
      if (!picker.canPick(element)) continue;
      const gain = picker.gain(element);
      if (gain > bestGain) [best, bestGain] = [element, gain];
    }
    if (bestGain < 0) break;
    picker.pick(best);
  }
  return picker.finish();
}
