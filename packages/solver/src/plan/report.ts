import type { Stage } from "../methods/policy.js";
import { isClosed, type Solution } from "../methods/solution.js";
import type { Problem } from "../problem/types.js";
import { Unit } from "../problem/unit.js";
import type { Search } from "../search/search.js";
import { nextOf } from "./player.js";
import type { Standing } from "./standing.js";
import type { Plan } from "./types.js";

/** Puts a solution into the user's names and unit. */
export function report(
  problem: Problem,
  standing: Standing,
  search: Search,
  { method, policy, bound }: Solution,
): Plan {
  const unit = new Unit(problem);
  // Rounding can leave a tight bound a last digit under the value.
  const upperBound = Math.max(bound, policy.value);
  return {
    method,
    expectedUtility: policy.value,
    upperBound,
    certifiedShare: upperBound > 0 ? policy.value / upperBound : 1,
    optimal: isClosed(policy.value, upperBound),
    ...(policy.threshold === undefined || method === "schedule" || method === "exact"
      ? {}
      : { threshold: unit.threshold(policy.threshold) }),
    steps: policy.stages().map((stage, index, stages) => ({
      round: stage.round,
      box: problem.boxes[search.source[stage.box]].name,
      stopAt: index === stages.length - 1 ? worstResult(search, unit, stage) : stoppingResult(search, unit, stage),
      reachProbability: stage.reach,
    })),
    next: nextOf(problem, standing, search, () => policy.begin()),
  };
}

function stoppingResult({ gains }: Search, unit: Unit, { box, stopAt }: Stage): number | null {
  return stopAt === Infinity || stopAt > gains.best(box) ? null : unit.threshold(stopAt);
}

function worstResult({ gains }: Search, unit: Unit, { box }: Stage): number {
  return Number.isFinite(gains.worstValue[box]) ? gains.worstValue[box] : unit.fallback;
}
