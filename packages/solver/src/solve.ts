import { surplusBound, tightestSurplus } from "./bounds/surplus.js";
import { weitzmanBound } from "./bounds/weitzman.js";
import { balancedPolicy, balancedSet } from "./methods/balanced.js";
import { paperPolicy } from "./methods/paper.js";
import { settle, type Settings, type SolveOptions } from "./options.js";
import { report, type Solution } from "./plan/report.js";
import type { Plan } from "./plan/types.js";
import type { Problem } from "./problem/types.js";
import { validateProblem } from "./problem/validate.js";
import { compile } from "./search/compile.js";
import type { Search } from "./search/search.js";

/** The most boxes on which `"auto"` tries the paper's method, at an effort of 1. */
const PAPER_BUDGET = 2000;

/**
 * Plans a search: what to open, when, and when to stop, with a proven bound on what any strategy can earn.
 * The same call always gives the same plan.
 *
 * @example
 * ```ts
 * const plan = solve({ boxes: [{ name: "A", cost: 1, deadline: 2, value: { type: "uniform", min: 0, max: 10 } }] });
 * plan.next([]); // { action: "open", box: "A", round: 1 }
 * ```
 */
export function solve(problem: Problem, options: SolveOptions = {}): Plan {
  validateProblem(problem);
  const settings = settle(options);
  const search = compile(problem);
  const plan = report(problem, search, solveSearch(search, settings));
  settings.onProgress({ phase: "done", fraction: 1 });
  return plan;
}

function solveSearch(search: Search, settings: Settings): Solution {
  const { method, effort, onProgress } = settings;
  onProgress({ phase: "bounding", fraction: 0 });
  const set = balancedSet(search);
  const bound = Math.min(weitzmanBound(search), surplusBound(tightestSurplus(search, set)));
  onProgress({ phase: "planning", fraction: 0.2 });
  const balanced: Solution = { method: "balanced", policy: balancedPolicy(search, set), bound };
  if (method === "balanced" || (method === "auto" && search.size > PAPER_BUDGET * effort)) return balanced;
  const paper: Solution = { method: "paper", policy: paperPolicy(search, settings), bound };
  return method === "paper" || paper.policy.value > balanced.policy.value ? paper : balanced;
}
