import type { Picks, Task } from "../task.js";
import { GainQueue } from "./gain-queue.js";
import { Picker } from "./picker.js";

/** Greedy's picks for less work: gains only fall, so a fresh gain that tops every stale one is the largest. */
export function lazyGreedy(task: Task): Picks {
  const picker = new Picker(task, "greedy", task.initial);
  const gains = new Float64Array(task.fn.size).fill(Infinity);
  const pricedAt = new Int32Array(task.fn.size).fill(-1);
  const queue = new GainQueue(gains, () => true);
  while (queue.size > 0 && !picker.isFull && gains[queue.top] >= 0) {
    const element = queue.top;
    if (!picker.canPick(element)) queue.pop();
    else if (pricedAt[element] === picker.elements.length) {
      picker.pick(element);
      queue.pop();
    } else {
      pricedAt[element] = picker.elements.length;
      queue.updateTop(picker.gain(element));
    }
  }
  return picker.finish();
}
