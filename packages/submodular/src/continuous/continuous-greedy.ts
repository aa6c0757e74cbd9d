import { fillUp } from "../algorithms/fill-up.js";
import type { Picks, Task } from "../task.js";
import { ascend } from "./ascent.js";
import { FractionalPoint } from "./fractional-point.js";
import { pipageRound } from "./pipage.js";
import { swapRound } from "./swap-rounding.js";

/** Climbs the multilinear extension and rounds. Earns 1 − 1/e − ε of the optimum of a monotone function. */
export function continuousGreedy(task: Task): Picks {
  const point = new FractionalPoint(task);
  const sets = ascend(task, point);
  const rounded = task.rounding === "swap" ? swapRound(task, sets) : pipageRound(task, point, sets);
  return fillUp(task, Array.from(new Set(task.initial.concat(rounded))));
}
