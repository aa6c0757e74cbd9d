import { weitzmanBound } from "./bounds/weitzman.js";
import type { Problem } from "./problem/types.js";
import { validateProblem } from "./problem/validate.js";
import { compile } from "./search/compile.js";

/** The optimal expected utility if there were no deadlines, slots or horizon. Takes near-linear time. */
export function weitzmanValue(problem: Problem): number {
  validateProblem(problem);
  const boxes = problem.boxes.map(({ name, cost, value }) => ({ name, cost, value }));
  return weitzmanBound(compile({ goal: problem.goal, fallback: problem.fallback, boxes }));
}
