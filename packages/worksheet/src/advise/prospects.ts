import { hasFarFallback } from "../search/scale.js";
import type { Search } from "../search/search.js";
import { estimateOf } from "./asking-again.js";
import { TRIAL_RUNS, type WorksheetForecast } from "./forecast.js";
import type { WorksheetPlan } from "./plan-worksheet.js";

/** The runs that measure a search whose fallback is made up or huge. */
const RUNS = 2000;

/** The one estimate of a plan's utility that all its words use. */
export interface Prospects {
  readonly estimate: number;
  /** Where the fallback is made up or huge: a forecast, which tells whether it was ever needed. */
  readonly trial?: WorksheetForecast;
  /** Where that forecast gave the estimate: its own cautious figure. */
  readonly cautious?: { expectedUtility: number; standardError: number };
}

const known = new WeakMap<WorksheetPlan, Prospects>();

export function prospectsOf(search: Search, plan: WorksheetPlan): Prospects {
  if (!search.units?.mustTake && !hasFarFallback(search.scenario)) return { estimate: estimateOf(plan) };
  if (!known.has(plan)) known.set(plan, withTrial(search, plan));
  return known.get(plan)!;
}

/** A tiny chance of a made-up fallback can swamp a plan's own estimate. Where no run came to that, their mean says more. */
function withTrial({ scenario }: Search, plan: WorksheetPlan): Prospects {
  const first = plan.forecast({ runs: TRIAL_RUNS });
  const mayBeSurer = first.utility.standardError * Math.sqrt(TRIAL_RUNS / RUNS) < plan.standardError;
  const trial = mayBeSurer && scenario.boxes.length <= 100 ? plan.forecast({ runs: RUNS }) : first;
  const { mean, standardError } = trial.utility;
  if (trial.endsShort > 0 || standardError >= plan.standardError) return { estimate: estimateOf(plan), trial };
  return {
    estimate: Math.min(mean, plan.upperBound),
    trial,
    cautious: { expectedUtility: mean - 3 * standardError, standardError },
  };
}
