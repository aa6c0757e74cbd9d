import { isClosed } from "../methods/solution.js";
import { binned } from "../search/binned.js";
import { firstWhere } from "../search/first-where.js";
import { restrict } from "../search/restrict.js";
import type { Schedule } from "../search/schedulable.js";
import { boxesAbove, type Search } from "../search/search.js";
import { Segments } from "../search/segments.js";
import { levelBound } from "./level.js";
import { levelsOf } from "./levels.js";
import { longReopeningBound } from "./long-reopening.js";
import { Reopening } from "./reopening.js";
import { tollBound } from "./toll.js";

/** The least bound found, and the tuned relaxations, which can go on to prune an exact search. */
export interface Bounds {
  bound: number;
  segments?: Segments;
  tolls?: Float64Array;
  reopening?: Reopening;
}

/** What is known before the dearer bounds. */
export interface Known {
  /** What some plan earns, above 0. */
  readonly value: number;
  readonly schedule: Schedule;
  readonly bound: number;
}

/** Each bound's budget, in atoms or levels looked at. */
const TOLL_BUDGET = 1e6;
const REOPENING_BUDGET = 2e7;
/** Fewer steps than these seldom get anywhere, and more gain next to nothing. */
const FEWEST_STEPS = 30;
const STEPS_PER_BOX = 8;
/** Past this many boxes, bounds work on a shortlist, and a gap below `SMALL_GAP` is not worth another pass. */
const MANY_BOXES = 1000;
const SMALL_GAP = 0.001;
const MOST_BOXES_TO_TUNE = 20_000;

/** Tries the toll, reopening and level bounds, each as far as its budget goes and only while a gap is left. */
export function dearerBounds(whole: Search, { value, schedule, bound }: Known, effort: number): Bounds {
  const isLarge = whole.size > MANY_BOXES;
  if (isLarge && value >= bound * (1 - SMALL_GAP)) return { bound };
  const search = isLarge ? shortlist(whole, value, schedule) : whole;
  const { size } = search;
  const result: Bounds = { bound };
  const hasGap = (): boolean => (isLarge ? value < result.bound * (1 - SMALL_GAP) : !isClosed(value, result.bound));
  const tighten = (candidate: number): void => {
    if (candidate < result.bound) result.bound = candidate;
  };
  const stepsWithin = (budget: number, workPerStep: number): number =>
    Math.floor(Math.min((effort * budget) / workPerStep, Math.max(1, effort) * (FEWEST_STEPS + STEPS_PER_BOX * size)));

  const segments = size <= MOST_BOXES_TO_TUNE * effort ? (result.segments = new Segments(search)) : undefined;
  const bins = size <= 256 ? 32 : 12;
  const atoms = search.gains.isTabled(search.byReservation) ? search.gains.atoms.start[size] : size * bins;
  const tollSteps = stepsWithin(TOLL_BUDGET, atoms + search.windows.start[size]);
  if (segments && tollSteps >= FEWEST_STEPS) {
    const spread = binned(search, { form: "spread", bins, scale: value });
    const toll = tollBound(spread, segments, value, tollSteps);
    result.tolls = toll.tolls;
    tighten(toll.value + spread.slack);
  }
  if (!hasGap()) return { bound: result.bound };

  const levels = levelsOf(search, size <= 256 ? 40 : 28, value);
  const reopeningSteps = segments ? stepsWithin(REOPENING_BUDGET, segments.choices * levels.length) : 0;
  if (segments && reopeningSteps >= FEWEST_STEPS) {
    result.reopening = new Reopening(search, segments, levels);
    tighten(result.reopening.tune(value, reopeningSteps));
  } else if (search === whole) {
    tighten(longReopeningBound(search, levels, schedule));
  }
  if (hasGap() && !isLarge) tighten(levelBound(search, levels));
  // What was tuned on a shortlist has another numbering of the boxes.
  return isLarge ? { bound: result.bound } : result;
}

/** A free offer can only raise the optimum. One that the plan is all but sure to beat may rule out most boxes. */
function shortlist(search: Search, value: number, { boxes }: Schedule): Search {
  const miss = (gain: number): number => boxes.reduce((chance, box) => chance * (1 - search.gains.above(box, gain)), 1);
  const floor = (value * (firstWhere(64, (step) => miss((value * step) / 64) > 1e-5) - 1)) / 64;
  const left = boxesAbove(search, floor);
  return left.length > 0 && left.length < search.size / 2 ? restrict(search, left, floor) : search;
}
