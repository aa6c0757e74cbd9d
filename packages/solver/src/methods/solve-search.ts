import { dearerBounds } from "../bounds/dearer-bounds.js";
import { surplusBound, tightestSurplus } from "../bounds/surplus.js";
import { weitzmanBound } from "../bounds/weitzman.js";
import type { Settings } from "../options.js";
import { LimitError } from "../problem/errors.js";
import { assignRounds } from "../search/schedulable.js";
import type { Search } from "../search/search.js";
import { balancedSet } from "./balanced.js";
import { Budget } from "./exact/budget.js";
import { closeGap, MAX_EXACT_BOXES } from "./exact/close-gap.js";
import { paperPolicy } from "./paper.js";
import { bestSchedule } from "./schedule/best-schedule.js";
import { weitzmanPolicy } from "./schedule/weitzman-order.js";
import { isClosed, type Solution } from "./solution.js";
import { thresholdPolicy } from "./threshold-policy.js";

/** The work that the exact search may do at an effort of 1. A second is about 300 million. */
function exactBudget(search: Search, method: "auto" | "exact"): number {
  const isTabled = search.gains.isTabled(search.byReservation);
  if (method === "exact") return search.size <= 24 && isTabled ? 4e9 : 4e8;
  return search.size <= 12 && isTabled ? 1e9 : 6e7;
}

/** Runs one method and the bounds. `"auto"` runs `"schedule"`, and then the exact search if a gap is left. */
export function solveSearch(search: Search, settings: Settings): Solution {
  const { method, effort, onProgress } = settings;
  const isThresholdRule = method === "paper" || method === "balanced";
  const name = method === "auto" ? "schedule" : method;

  onProgress({ phase: "planning", fraction: 0 });
  const weitzman = isThresholdRule ? undefined : weitzmanPolicy(search);
  if (weitzman) return { method: name, policy: weitzman, bound: weitzman.value };
  const set = balancedSet(search);
  const quickBound = Math.min(weitzmanBound(search), surplusBound(tightestSurplus(search, set)));
  let schedule = assignRounds(search, set.boxes);
  let policy = method === "paper" ? paperPolicy(search, settings) : thresholdPolicy(search, schedule, set.level);
  if (!isThresholdRule && !isClosed(policy.value, quickBound)) {
    onProgress({ phase: "scheduling", fraction: 0.15 });
    const best = bestSchedule(search, schedule, quickBound, settings);
    schedule = best.schedule;
    if (best.value >= policy.value * (1 - 1e-14)) policy = best;
  }
  if (isClosed(policy.value, quickBound)) return { method: name, policy, bound: quickBound };

  onProgress({ phase: "bounding", fraction: 0.4 });
  const bounds = dearerBounds(search, { value: policy.value, schedule, bound: quickBound }, effort);
  const solution: Solution = { method: name, policy, bound: bounds.bound };
  if (isThresholdRule || method === "schedule" || isClosed(policy.value, bounds.bound)) return solution;

  onProgress({ phase: "searching", fraction: 0.6 });
  const budget = new Budget(effort * exactBudget(search, method), (spent) =>
    onProgress({ phase: "searching", fraction: 0.6 + 0.39 * spent }),
  );
  const gradual = method === "auto" && search.size > 12;
  const attempt = search.size <= MAX_EXACT_BOXES ? closeGap(search, solution, bounds, budget, gradual) : undefined;
  if (method === "auto" || attempt?.isFinished) return attempt ?? solution;
  const why = attempt ? "would outrun its work budget: raise effort, or" : `takes at most ${MAX_EXACT_BOXES} boxes:`;
  throw new LimitError(`the exact search ${why} solve with method "auto", which proves how close it gets`);
}
