import {
  forecast,
  type BoxForecast,
  type Forecast,
  type ForecastOptions,
  type Strategy,
} from "@pandora-search/planner";
import { dated } from "../search/calendar.js";
import type { Search } from "../search/search.js";
import type { Guidance } from "./guidance.js";
import type { DryRun } from "./dry-run.js";
import { stoppingNumberAt, type StoppingNumber } from "./stopping-number.js";
import { UsualPositions } from "./usual-positions.js";

/** Enough runs to see whether a plan that must take one may end with none, which would put the fallback in its figures. */
export const TRIAL_RUNS = 500;

/** Enough to place each chance within about two points. */
const MOST_RUNS = 2000;
/** These runs measure the work of one, and no forecast has fewer. */
const FEWEST_RUNS = 20;
/** The work of a forecast, in statuses read by the strategy: about a second. */
const BUDGET = 1e6;
/** A move also costs as much as one status for this many options in the sheet. */
const OPTIONS_PER_STATUS = 100;

/** The planner's forecast, in a worksheet's dates. */
export interface WorksheetForecast extends Forecast {
  /**
   * In the worksheet's order. With a calendar, one that has a `usualRound` has its `date`. From `outlook`, `takeAt` is its
   * stopping number in that round, as the search most often stands by then, and with no better offer in hand.
   */
  boxes: (BoxForecast & { date?: string; takeAt?: StoppingNumber })[];
  /** When the search is over in half of the runs, and in nine of ten. */
  ends?: Record<"median" | "high", { round: number; date?: string }>;
}

/** The options of a forecast whose number of runs suits the size of the search. */
export interface OutlookOptions extends Pick<ForecastOptions, "seed" | "onProgress"> {
  /** How many options, the earliest first, get a stopping number; 20 by default. */
  stoppingNumbers?: number;
}

type Player = Pick<Strategy, "next">;

/** The planner's forecast from where a search stands, with dates. */
export function datedForecast(
  search: Search,
  player: Player,
  options: Omit<ForecastOptions, "from">,
): WorksheetForecast {
  const { scenario, position: from } = search;
  const played = forecast(scenario, player, { ...options, from });
  const boxes = played.boxes.map((box) => ({ ...box, ...(box.usualRound !== null && dated(search, box.usualRound)) }));
  const endAfter = (days: number): { round: number; date?: string } => {
    const round = (from.round ?? 1) + days * (scenario.roundsPerDay ?? 1);
    return { round, ...dated(search, round) };
  };
  return { ...played, boxes, ends: { median: endAfter(played.days.median), high: endAfter(played.days.high) } };
}

/** A forecast with as many runs as the budget allows, or nothing if that is too few. */
export function boundedForecast(
  search: Search,
  player: Player,
  { seed, onProgress }: OutlookOptions,
): WorksheetForecast | undefined {
  const tooLong = new Error("the forecast is over its budget");
  let work = 0;
  const next: Player["next"] = (position) => {
    work += 1 + (position.boxes?.length ?? 0) + search.scenario.boxes.length / OPTIONS_PER_STATUS;
    if (work > BUDGET) throw tooLong;
    return player.next(position);
  };
  try {
    const trial = datedForecast(search, { next }, { seed, runs: FEWEST_RUNS });
    const runs = FEWEST_RUNS * Math.floor(Math.min(MOST_RUNS / FEWEST_RUNS, BUDGET / work));
    return runs > FEWEST_RUNS ? datedForecast(search, player, { seed, onProgress, runs }) : trial;
  } catch (error) {
    if (error === tooLong) return undefined;
    throw error;
  }
}

/** A bounded forecast in which options have their stopping numbers. */
export function forecastWithStoppingNumbers(
  dryRun: DryRun,
  { inspection }: Guidance,
  options: OutlookOptions,
): WorksheetForecast | undefined {
  const { search, strategy } = dryRun;
  const usual = new UsualPositions(search.scenario);
  const next: Player["next"] = (now) => {
    const move = strategy.next(now);
    if (move.action === "open") usual.note(move.box, { ...dryRun.start, ...now });
    return move;
  };
  const played = boundedForecast(search, { next }, options);
  const opened = played?.boxes.filter((entry) => entry.opened > 0).sort((a, b) => a.usualRound! - b.usualRound!);
  for (const entry of opened?.slice(0, options.stoppingNumbers ?? 20) ?? []) {
    const { box, usualRound } = entry;
    entry.takeAt = stoppingNumberAt(dryRun, usual.of(box, usualRound!), box, inspection);
  }
  return played;
}
