import { orderByWeight } from "@pandora-search/matroids";
import { Picker } from "../algorithms/picker.js";
import { allGains, type Picks, type Task } from "../task.js";
import { ascend } from "./ascent.js";
import { FractionalPoint } from "./fractional-point.js";
import { pipageRound } from "./pipage.js";

/** Climbs the multilinear extension and rounds. Earns 1 − 1/e − ε of the optimum of a monotone function. */
export function continuousGreedy(task: Task): Picks {
  const point = new FractionalPoint(task);
  const rounded = pipageRound(task, point, ascend(task, point));
  return fillUp(task, Array.from(new Set(task.initial.concat(rounded))));
}

/** Uses any room that is left. The gains here are slight, so they are ranked once: greedy could take quadratic time. */
function fillUp(task: Task, start: number[]): Picks {
  const picker = new Picker(task, "filling", start);
  if (picker.isFull) return picker.finish();
  for (const element of orderByWeight(allGains(task, picker.selection))) {
    if (picker.canPick(element) && (task.fn.monotone || picker.gain(element) >= 0)) picker.pick(element);
  }
  return picker.finish();
}
