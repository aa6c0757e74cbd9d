import { isClosed } from "../methods/solution.js";
import { binned } from "../search/binned.js";
import type { Schedule } from "../search/schedulable.js";
import type { Search } from "../search/search.js";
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
const TOLL_BUDGET = 1.5e6;
const REOPENING_BUDGET = 2e7;
/** Fewer steps than these seldom get anywhere, and more gain next to nothing. */
const FEWEST_STEPS = 30;
const STEPS_PER_BOX = 12;
/** Past this many boxes, a gap of less than `SMALL_GAP` is not worth another pass over them. */
const MANY_BOXES = 2000;
const SMALL_GAP = 0.002;

/** Tries the toll, reopening and level bounds, each as far as its budget goes and only while a gap is left. */
export function dearerBounds(search: Search, { value, schedule, bound }: Known, effort: number): Bounds {
  const { size } = search;
  const result: Bounds = { bound };
  const hasGap = (): boolean =>
    size > MANY_BOXES * effort ? value < result.bound * (1 - SMALL_GAP) : !isClosed(value, result.bound);
  const tighten = (candidate: number): void => {
    if (candidate < result.bound) result.bound = candidate;
  };
  const stepsWithin = (budget: number, workPerStep: number): number =>
    Math.floor(effort * Math.min(budget / workPerStep, FEWEST_STEPS + STEPS_PER_BOX * size));

  const bins = size <= 32 ? 32 : 12;
  const atoms = search.gains.isTabled(search.byReservation) ? search.gains.atoms.start[size] : size * bins;
  const tollSteps = stepsWithin(TOLL_BUDGET, atoms + search.windows.start[size]);
  if (hasGap() && tollSteps >= FEWEST_STEPS) {
    const spread = binned(search, { form: "spread", bins, scale: value });
    result.segments = new Segments(search);
    const toll = tollBound(spread, result.segments, value, tollSteps);
    result.tolls = toll.tolls;
    tighten(toll.value + spread.slack);
  }
  if (!hasGap()) return result;

  const levels = levelsOf(search, size <= 256 ? 40 : 24, value);
  const reopeningSteps = stepsWithin(
    REOPENING_BUDGET,
    (result.segments?.openingsAfter(0) ?? Infinity) * size * levels.length,
  );
  if (result.segments && reopeningSteps >= FEWEST_STEPS) {
    result.reopening = new Reopening(search, result.segments, levels);
    tighten(result.reopening.tune(value, reopeningSteps));
  } else {
    tighten(longReopeningBound(search, levels, schedule));
  }
  if (hasGap() && size <= MANY_BOXES * effort) tighten(levelBound(search, levels));
  return result;
}
