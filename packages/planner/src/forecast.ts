import type { Progress } from "@pandora-search/solver";
import { estimate } from "./model/estimate.js";
import { Board } from "./rules/board.js";
import { Game } from "./rules/game.js";
import { Luck } from "./rules/luck.js";
import { load } from "./rules/position.js";
import { playOut } from "./rules/referee.js";
import { APPLIED, TAKEN } from "./rules/stages.js";
import { anything, callback, checkFields, demand, isRecord, seed as seedCheck, whole } from "./scenario/checks.js";
import type { Position, Scenario, Strategy } from "./scenario/types.js";
import { validateScenario } from "./scenario/validate.js";

/** The options of {@link forecast}. */
export interface ForecastOptions {
  /** Where every run starts; at the outset by default. Give the strategy's own `from`. */
  from?: Position;
  /** How many searches to play, up to 10,000,000; 10,000 by default. */
  runs?: number;
  /**
   * Seeds what chance decides; 1 by default. Chance is drawn by run and box, so one seed gives two strategies the same searches,
   * and their `utilities` can be compared in pairs. Give each scenario a seed of its own, or their errors will go together.
   */
  seed?: number;
  /** Called as the runs advance, and last with a fraction of 1. */
  onProgress?: (progress: Progress) => void;
}

/** How one figure varied over the runs. */
export interface Spread {
  /** Its mean. */
  mean: number;
  /** The standard error of `mean`. */
  standardError: number;
  /** One run in ten was this low or lower. */
  low: number;
  /** The middle run. */
  median: number;
  /** One run in ten was this high or higher. */
  high: number;
}

/** What becomes of one box from now on. */
export interface BoxForecast {
  /** Its name. */
  box: string;
  /** The chance that it is screened. */
  screened: number;
  /** The chance that it is opened. */
  opened: number;
  /** Where its answer takes days: the chance that it is gone for, unless it never is. */
  applied?: number;
  /** The chance that it is taken, and accepts. */
  taken: number;
  /** The round in which it is most often opened; or else gone for, or else taken, or else screened; or null if it never is. */
  usualRound: number | null;
}

/** What happened over many searches. Every figure is an estimate, and counts from `from`. */
export interface Forecast {
  /** How many were played. */
  runs: number;
  /** The gains over the fallback less all costs. */
  utility: Spread;
  /** All costs: of screening, opening, applying and waiting. */
  costs: Spread;
  /** The new days that the search runs into: 0 if it ends today. */
  days: Spread;
  /** The mean value of the boxes taken, over the runs that take any; null if none does. */
  value: Spread | null;
  /** The chance of ending with a place unfilled. */
  endsShort: number;
  /** In the scenario's order. */
  boxes: BoxForecast[];
  /** The utility of each run. */
  utilities: Float64Array;
}

/** How often something was done with a box, by round. */
type Tally = Record<"screen" | "open" | "apply" | "take", Map<number, number>>;

/**
 * Plays a strategy, from {@link plan} or of your own, against chance drawn from the scenario's distributions, or under learning from the belief at `from`. The
 * time is in step with the moves made.
 *
 * @throws `InputError` if the strategy makes an illegal move, or never stops waiting.
 */
export function forecast(
  scenario: Scenario,
  strategy: Pick<Strategy, "next">,
  options: ForecastOptions = {},
): Forecast {
  validateScenario(scenario);
  demand(isRecord(strategy) && typeof strategy.next === "function", "strategy", "an object with next", strategy);
  checkFields("", options, { from: anything, runs: whole(1, 1e7), seed: seedCheck, onProgress: callback });
  const { from = {}, runs = 10_000, seed = 1, onProgress = () => {} } = options;
  const game = new Game(scenario);
  const start = load(new Board(game), from, "from");
  const board = new Board(game);
  const luck = new Luck(start, seed, "forecasting");
  const [utilities, costs, days] = [0, 1, 2].map(() => new Float64Array(runs));
  const values: number[] = [];
  const tallies = new Map<number, Tally>();
  const count = (box: number, event: keyof Tally, round: number): void => {
    const tally = tallies.get(box) ?? { screen: new Map(), open: new Map(), apply: new Map(), take: new Map() };
    tallies.set(box, tally);
    tally[event].set(round, (tally[event].get(round) ?? 0) + 1);
  };
  let short = 0;
  for (let run = 0; run < runs; run++) {
    if (run % Math.ceil(runs / 100) === 0) onProgress({ phase: "forecasting", fraction: run / runs });
    luck.redraw();
    playOut(board.copy(start), strategy, luck, (action, box) => {
      if (action !== "take" || board.stage(box) === APPLIED)
        count(box, action === "take" ? "apply" : action, board.round);
    });
    for (const box of board.touched)
      if (board.stage(box) === TAKEN && start.stage(box) !== TAKEN) count(box, "take", board.term[box]);
    const taken = start.places - board.places;
    utilities[run] = board.worthTaken - taken * game.floor - board.costs;
    costs[run] = board.costs;
    days[run] = game.dayOf(board.round) - game.dayOf(start.round);
    if (taken > 0) values.push((game.sign * board.worthTaken) / taken);
    if (board.places > 0) short++;
  }
  onProgress({ phase: "done", fraction: 1 });
  return {
    runs,
    utility: spreadOf(utilities),
    costs: spreadOf(costs),
    days: spreadOf(days),
    value: values.length > 0 ? spreadOf(Float64Array.from(values)) : null,
    endsShort: short / runs,
    boxes: game.boxes.map(({ name }, box) => boxForecast(name, runs, tallies.get(box))),
    utilities,
  };
}

function spreadOf(results: Float64Array): Spread {
  const sorted = results.toSorted();
  const [low, median, high] = [0.1, 0.5, 0.9].map((share) => sorted[Math.floor(share * sorted.length)]);
  return { ...estimate(results), low, median, high };
}

function boxForecast(box: string, runs: number, tally?: Tally): BoxForecast {
  const [opened, applied, taken, screened] = [tally?.open, tally?.apply, tally?.take, tally?.screen].map((counts) => [
    ...(counts ?? []),
  ]);
  const chance = (counts: [number, number][]): number => counts.reduce((sum, [, count]) => sum + count, 0) / runs;
  const usual = [opened, applied, taken, screened]
    .find(({ length }) => length > 0)
    ?.sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  return {
    box,
    screened: chance(screened),
    opened: chance(opened),
    ...(applied.length > 0 && { applied: chance(applied) }),
    taken: chance(taken),
    usualRound: usual?.[0][0] ?? null,
  };
}
