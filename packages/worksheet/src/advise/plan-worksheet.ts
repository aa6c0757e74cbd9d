import {
  plan,
  type ForecastOptions,
  type Move,
  type PlanOptions,
  type Position,
  type Strategy,
} from "@pandora-search/planner";
import { dated } from "../search/calendar.js";
import type { Search } from "../search/search.js";
import { searchOf, type Worksheet } from "../search/worksheet.js";
import { applicationsOut } from "./answers.js";
import { AskingAgain } from "./asking-again.js";
import { DryRun } from "./dry-run.js";
import { datedForecast, forecastWithStoppingNumbers, type OutlookOptions, type WorksheetForecast } from "./forecast.js";
import { guidanceOf, type Guidance } from "./guidance.js";
import { offersInHand, type Offer } from "./offers.js";
import { revisionsOf, type Revision } from "./revised.js";
import { solverInput } from "./solver-input.js";
import { worstCaseSteps, type PathStep } from "./steps.js";

/** Finding one stopping number by planning again takes some ten plans of this effort. That is quick for the next inspection among up to `forOne` options, and for every inspection among up to `forAll`. */
const AFRESH = { effort: 0.05, forOne: 30, forAll: 8 };

/**
 * What to do from where a search stands. Rounds are those of its `scenario`, or of the `problem` of a `Worksheet` that has
 * none. Dates are ISO, and present only with a calendar.
 */
export interface WorksheetPlan extends Omit<Strategy, "next"> {
  /** The round of `move`. */
  round: number;
  /** The day of `move`: today, unless it is an inspection and today has none left. */
  date?: string;
  /** When a `move` to wait ends, if nothing vanishes: with a result or an answer that is due, or else with the `move` to make then. */
  until?: { round: number; date?: string; move?: Move };
  /** The offers in hand that beat the fallback, the best first. */
  offers: Offer[];
  /** The results on their way, the soonest first, each with the round and the day in which it is due. */
  pending: { box: string; due: number; date?: string }[];
  /** The same for the answers on their way, if there are any. */
  applications?: { box: string; due: number; date?: string }[];
  /** The options whose estimates the results have moved. */
  revised?: Revision[];
  /** Plays the plan many times, with no further planning. Its seed is the plan's by default. */
  forecast(options?: Omit<ForecastOptions, "from">): WorksheetForecast;
  /**
   * The inspections made while every result is at its worst, every screen passes and nothing vanishes or refuses.
   * `takeAt` is the stopping number of each. `stopAt` is the poorest result that would be taken as soon as
   * it was known, or null if none would. `most` limits how many are worked out.
   */
  steps(most?: number): PathStep[];
  /** What follows `move`: the result to take at once, the move otherwise, and what to book. It plans a few times more, once, to check what it says. */
  guidance?(): Guidance;
  /**
   * A forecast with stopping numbers, of up to 2,000 runs and fewer for a long search. It is undefined if even 20 would
   * take more than a second or so.
   */
  outlook?(options?: OutlookOptions): WorksheetForecast | undefined;
}

/**
 * Plans any search, in the paper's model or beyond it, at the cost of one call of the planner's `plan`.
 *
 * @example
 * ```ts
 * const search = await readSearch("name,cost,value\nLoft,2,10 to 20");
 * planWorksheet(search).move; // { action: "open", box: "Loft" }
 * ```
 */
export function planWorksheet(sheet: Search | Worksheet, options: Omit<PlanOptions, "from"> = {}): WorksheetPlan {
  const search = searchOf(sheet);
  const { scenario, position: from, calendar } = search;
  const strategy = plan(scenario, { ...options, from });
  const { move, expectedUtility, standardError, upperBound, certifiedShare, optimal } = strategy;
  const { round = 1, boxes = [] } = from;
  const offers = offersInHand(search);
  const applications = applicationsOut(search, from);
  // The planner's own strategies weigh a result that is not listed. The solver's must be planned again for it.
  const afresh = (position: Position): Move =>
    plan(scenario, { seed: options.seed, effort: AFRESH.effort, from: position }).move;
  let isSolvers: boolean | undefined;
  const dryRun = (mostBoxes: number): DryRun => {
    isSolvers ??= solverInput(search) !== undefined;
    const planAgain = scenario.boxes.length <= mostBoxes ? { next: afresh } : undefined;
    return new DryRun(search, strategy, isSolvers ? planAgain : strategy);
  };
  const until = move.action === "wait" ? new DryRun(search, strategy).endOfWait() : undefined;
  let guidance: Guidance | undefined;
  const guide = (): Guidance =>
    (guidance ??= guidanceOf(dryRun(AFRESH.forOne), new AskingAgain(search, options), offers, strategy));
  return {
    move,
    round,
    ...(move.action === "open" ? dated(search, round) : calendar && { date: calendar.today }),
    ...(until && { until: { ...until, ...dated(search, until.round) } }),
    expectedUtility,
    standardError,
    upperBound,
    certifiedShare,
    optimal,
    offers,
    pending: boxes
      .flatMap((entry) =>
        entry.status === "pending" ? [{ box: entry.box, due: entry.due, ...dated(search, entry.due) }] : [],
      )
      .sort((a, b) => a.due - b.due),
    ...(applications.length > 0 && { applications }),
    revised: revisionsOf(search),
    forecast: (settings = {}) => datedForecast(search, strategy, { ...settings, seed: settings.seed ?? options.seed }),
    guidance: guide,
    outlook: (settings = {}) =>
      forecastWithStoppingNumbers(dryRun(AFRESH.forAll), guide(), { ...settings, seed: settings.seed ?? options.seed }),
    steps: (most = Infinity) => worstCaseSteps(dryRun(AFRESH.forAll), guide(), most),
  };
}
