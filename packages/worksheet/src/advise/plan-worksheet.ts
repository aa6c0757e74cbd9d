import {
  plan,
  type ForecastOptions,
  type Move,
  type PlanOptions,
  type Position,
  type Strategy,
} from "@pandora-search/planner";
import type { Step } from "@pandora-search/solver";
import type { Worksheet } from "../search/worksheet.js";
import { guidanceOf, type Guidance } from "./guidance.js";
import type { Offer } from "./offers.js";
import { datedForecast, outlookOf, type OutlookOptions, type WorksheetForecast } from "./outlook.js";
import { Rehearsal } from "./rehearsal.js";
import { standingOf } from "./standing.js";
import { endOfWait } from "./wait.js";
import { worstPath } from "./worst-path.js";

/** A break-even takes some ten plans: their effort, and the most options for which one, or every one, is quick to find. */
const AFRESH = { effort: 0.05, forOne: 30, forAll: 8 };

/**
 * What to do from where a worksheet's search stands. Rounds are those of its `scenario`, or of its `problem` if it has
 * none. Dates are ISO, and present only with a calendar.
 */
export interface WorksheetPlan extends Omit<Strategy, "next"> {
  /** The round of `move`. */
  round: number;
  /** The day of `move`: today, unless it is an inspection and today has none left. */
  date?: string;
  /** When a `move` to wait ends, if nothing vanishes: with a result that is due, or else with the `move` to make then. */
  until?: { round: number; date?: string; move?: Move };
  /** The offers in hand that beat the fallback, the best first. */
  offers: Offer[];
  /** The results on their way, the soonest first, each with the round and the day in which it is due. */
  pending: { box: string; due: number; date?: string }[];
  /** Plays the plan many times, with no further planning. Its seed is the plan's by default. */
  forecast(options?: Omit<ForecastOptions, "from">): WorksheetForecast;
  /**
   * The inspections made while every result is at its worst, every screen passes and nothing vanishes or refuses.
   * `stopAt` is the poorest result that would be taken as soon as it was known, or null if none would.
   */
  steps(): (Pick<Step, "round" | "box" | "stopAt"> & { date?: string })[];
  /** What follows `move`: the result to take at once, the move otherwise, and what to book. It asks for a few dozen moves, once. */
  guidance?(): Guidance;
  /**
   * A forecast with stopping numbers, of up to 2,000 runs and fewer for a long search. It is undefined if even 20 would
   * take more than a second or so.
   */
  outlook?(options?: OutlookOptions): WorksheetForecast | undefined;
}

export type { WorksheetForecast };

/**
 * Plans any worksheet, in the paper's model or beyond it, at the cost of one call of the planner's `plan`.
 *
 * @example
 * ```ts
 * const worksheet = await readWorksheet("name,cost,value\nLoft,2,10 to 20");
 * planWorksheet(worksheet).move; // { action: "open", box: "Loft" }
 * ```
 */
export function planWorksheet(worksheet: Worksheet, options: Omit<PlanOptions, "from"> = {}): WorksheetPlan {
  const standing = standingOf(worksheet);
  const { scenario, position: from, offers, dated } = standing;
  const strategy = plan(scenario, { ...options, from });
  const { move, expectedUtility, standardError, upperBound, certifiedShare, optimal } = strategy;
  const { round = 1, boxes = [] } = from;
  const { calendar } = worksheet;
  const until = move.action === "wait" ? endOfWait(standing, strategy) : undefined;
  // The planner's own strategies weigh a result that is not listed. The solver's must be planned again for it.
  const afresh = (position: Position): Move =>
    plan(scenario, { seed: options.seed, effort: AFRESH.effort, from: position }).move;
  const rehearse = (mostBoxes: number): Rehearsal =>
    new Rehearsal(
      standing,
      strategy,
      worksheet.scenario ? strategy : scenario.boxes.length <= mostBoxes ? { next: afresh } : undefined,
    );
  let guidance: Guidance | undefined;
  const guide = (): Guidance => (guidance ??= guidanceOf(worksheet, rehearse(AFRESH.forOne), expectedUtility));
  return {
    move,
    round,
    ...(move.action === "open" ? dated(round) : calendar && { date: calendar.today }),
    ...(until && { until: { ...until, ...dated(until.round) } }),
    expectedUtility,
    standardError,
    upperBound,
    certifiedShare,
    optimal,
    offers,
    pending: boxes
      .flatMap((entry) => (entry.status === "pending" ? [{ box: entry.box, due: entry.due, ...dated(entry.due) }] : []))
      .sort((a, b) => a.due - b.due),
    forecast: (settings = {}) =>
      datedForecast(standing, strategy, { ...settings, seed: settings.seed ?? options.seed }),
    guidance: guide,
    outlook: (settings = {}) =>
      outlookOf(worksheet, rehearse(AFRESH.forAll), guide(), { ...settings, seed: settings.seed ?? options.seed }),
    steps: () => worstPath(standing, strategy).map((step) => ({ ...step, ...dated(step.round) })),
  };
}
