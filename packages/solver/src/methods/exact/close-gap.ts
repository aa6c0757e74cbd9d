import type { Bounds } from "../../bounds/dearer-bounds.js";
import { Tolled } from "../../bounds/toll.js";
import { binned, type Binned } from "../../search/binned.js";
import type { Search } from "../../search/search.js";
import { Segments } from "../../search/segments.js";
import type { Solution } from "../solution.js";
import type { Budget } from "./budget.js";
import { ExactPolicy } from "./exact-policy.js";
import { ReopeningOutlook, TollOutlook, type Outlook } from "./outlooks.js";
import { PrunedSearch } from "./pruned-search.js";

/** The most boxes that the exact search takes on. */
export const MAX_EXACT_BOXES = 512;

/** The best solution so far, and whether a search ran to its end: for wide values, on at least one set of bins. */
export interface Attempt extends Solution {
  readonly isFinished: boolean;
}

const BINS = [8, 16, 32, 64];
/** Finer bins are not tried once the gap is below this share. */
const FINE_ENOUGH = 1e-4;
/** The shares of the gap left above the plan by each target in turn, when the budget may not reach the optimum. */
const GRADUAL = [0.85, 0.7, 0.55, 0.4, 0.25, 0.12, 0];

/**
 * Searches for a policy that beats `start`, or a proof that none does. If it is `gradual`, it first shows that higher
 * targets cannot be beaten, so that the bound has fallen wherever the budget ends.
 */
export function closeGap(search: Search, start: Solution, bounds: Bounds, budget: Budget, gradual: boolean): Attempt {
  let best: Attempt = { ...start, isFinished: false };
  const segments = bounds.segments ?? new Segments(search);
  const outset = { opened: [], round: 0, offers: search.offers };

  /** Searches one binning, whose optimum bounds the true one from below, from above, or both. */
  const run = (bins: Binned, isLower: boolean, isUpper: boolean): boolean => {
    const { value } = best.policy;
    const gap = best.bound - value;
    const solver = new PrunedSearch(bins, outlooksFor(bins, segments, bounds), value * 1e-12, budget);
    for (const share of gradual && isUpper ? GRADUAL : [0]) {
      // The margin keeps rounding from passing off an equal policy as a better one.
      const target = value * (1 + 1e-10) + share * gap;
      const result = solver.goOn(outset, target);
      if (solver.isExhausted) return false;
      if (isUpper) best = { ...best, bound: Math.min(best.bound, Math.max(value, result + bins.slack)) };
      if (!solver.beats(result, target)) continue;
      if (isLower) best = { ...best, method: "exact", policy: new ExactPolicy(search, bins, solver, result) };
      break;
    }
    return true;
  };

  const scale = start.policy.value;
  const isTabled = search.gains.isTabled(search.byReservation);
  for (const bins of BINS) {
    if (!run(binned(search, { form: "means", bins, scale }), true, isTabled)) break;
    best = { ...best, isFinished: true };
    if (isTabled || !run(binned(search, { form: "spread", bins, scale }), false, true)) break;
    if (best.policy.value >= best.bound * (1 - FINE_ENOUGH)) break;
  }
  return best;
}

function outlooksFor(search: Search, segments: Segments, { tolls, reopening }: Bounds): Outlook[] {
  const outlooks: Outlook[] = [new TollOutlook(new Tolled(search, segments).update())];
  if (tolls) {
    const tolled = new Tolled(search, segments);
    tolled.toll.set(tolls);
    outlooks.push(new TollOutlook(tolled.update()));
  }
  if (reopening) outlooks.push(new ReopeningOutlook(search, segments, reopening));
  return outlooks;
}
