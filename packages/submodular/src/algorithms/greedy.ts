import type { Picks, Task } from "../task.js";
import { Picker } from "./picker.js";
import type { RankingKind } from "./rankings.js";

/** Picks the feasible element of largest gain, until none is left or every gain is negative. */
export function greedy(task: Task, Ranking: RankingKind): Picks {
  const picker = new Picker(task, "greedy", task.initial);
  const byGain = new Ranking(picker.contest());
  while (!picker.isFull) {
    const best = byGain.best(picker.elements.length);
    if (best < 0) break;
    picker.pick(best);
  }
  return picker.finish(byGain.scores);
}
