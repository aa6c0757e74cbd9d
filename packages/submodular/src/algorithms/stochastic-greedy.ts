import { seededRandom } from "../random.js";
import { openElements, type Picks, type Task } from "../task.js";
import { Picker } from "./picker.js";

/**
 * Each of k picks is the best of a random (n/k) ln(1/ε) of the elements that are left (Mirzasoleiman and others).
 * Earns 1 − 1/e − ε of a monotone function's optimum in expectation, for about n ln(1/ε) gains in all.
 */
export function stochasticGreedy(task: Task): Picks {
  const picker = new Picker(task, "greedy", task.initial);
  const random = seededRandom(task.seed);
  const pool = openElements(task);
  const sampleSize = Math.max(1, Math.ceil((pool.length / picker.room) * Math.log(1 / task.epsilon)));
  const gains = new Float64Array(task.fn.size).fill(Infinity);
  const remove = (at: number): void => {
    pool[at] = pool[pool.length - 1];
    pool.pop();
  };
  while (!picker.isFull && pool.length > 0) {
    const drawn = Math.min(sampleSize, pool.length);
    let bestAt = 0;
    for (let at = 0; at < drawn; at++) {
      const from = at + Math.floor(random() * (pool.length - at));
      const element = pool[from];
      pool[from] = pool[at];
      pool[at] = element;
      const best = pool[bestAt];
      // A stale gain below the best so far rules the element out unseen.
      if (gains[element] < gains[best]) continue;
      gains[element] = picker.gain(element);
      if (gains[element] > gains[best] || (gains[element] === gains[best] && element < best)) bestAt = at;
    }
    if (gains[pool[bestAt]] >= 0) {
      picker.pick(pool[bestAt]);
      remove(bestAt);
    } else {
      // Negative gains never recover, so the whole sample leaves the pool.
      for (let at = drawn - 1; at >= 0; at--) remove(at);
    }
  }
  return picker.finish(gains);
}
