import {
  forecast,
  type BoxForecast,
  type Forecast,
  type ForecastOptions,
  type Strategy,
} from "@pandora-search/planner";
import type { Observation, Plan } from "@pandora-search/solver";
import type { Worksheet } from "../search/worksheet.js";
import { conversionOf } from "./conversion.js";
import type { Guidance } from "./guidance.js";
import { demandPaperModel } from "./paper-only.js";
import type { Rehearsal } from "./rehearsal.js";
import { standingOf, type Standing } from "./standing.js";
import { arrivalOf, stoppingNumber, type StoppingNumber } from "./stopping-number.js";
import { UsualPositions } from "./usual-positions.js";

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
  { scenario, position: from, dated }: Standing,
  player: Player,
  options: Omit<ForecastOptions, "from">,
): WorksheetForecast {
  const played = forecast(scenario, player, { ...options, from });
  const boxes = played.boxes.map((box) => ({ ...box, ...(box.usualRound !== null && dated(box.usualRound)) }));
  // Without a scenario a day is one round, whatever the calendar says.
  const endAfter = (days: number): { round: number; date?: string } => {
    const round = (from.round ?? 1) + days * (scenario.roundsPerDay ?? 1);
    return { round, ...dated(round) };
  };
  return { ...played, boxes, ends: { median: endAfter(played.days.median), high: endAfter(played.days.high) } };
}

/** A forecast with as many runs as the budget allows, or nothing if that is too few. */
function boundedForecast(
  standing: Standing,
  player: Player,
  { seed, onProgress }: OutlookOptions,
): WorksheetForecast | undefined {
  const tooLong = new Error("the forecast is over its budget");
  let work = 0;
  const next: Player["next"] = (position) => {
    work += 1 + (position.boxes?.length ?? 0) + standing.scenario.boxes.length / OPTIONS_PER_STATUS;
    if (work > BUDGET) throw tooLong;
    return player.next(position);
  };
  try {
    const trial = datedForecast(standing, { next }, { seed, runs: FEWEST_RUNS });
    const runs = FEWEST_RUNS * Math.floor(Math.min(MOST_RUNS / FEWEST_RUNS, BUDGET / work));
    return runs > FEWEST_RUNS ? datedForecast(standing, player, { seed, onProgress, runs }) : trial;
  } catch (error) {
    if (error === tooLong) return undefined;
    throw error;
  }
}

/** A bounded forecast in which options have their stopping numbers. */
export function outlookOf(
  worksheet: Worksheet,
  rehearsal: Rehearsal,
  { inspection }: Guidance,
  options: OutlookOptions,
): WorksheetForecast | undefined {
  const { standing, strategy } = rehearsal;
  const usual = new UsualPositions(standing.scenario);
  const next: Player["next"] = (now) => {
    const move = strategy.next(now);
    if (move.action === "open") usual.note(move.box, { ...rehearsal.start, ...now });
    return move;
  };
  const played = boundedForecast(standing, { next }, options);
  const conversion = conversionOf(worksheet);
  const opened = played?.boxes.filter((entry) => entry.opened > 0).sort((a, b) => a.usualRound! - b.usualRound!);
  for (const entry of opened?.slice(0, options.stoppingNumbers ?? 20) ?? []) {
    const { box, usualRound } = entry;
    if (box === inspection?.box && usualRound === inspection.round) {
      entry.takeAt = inspection.takeAt;
      continue;
    }
    const position = usual.of(box, usualRound!);
    const arrival = arrivalOf(rehearsal, rehearsal.after({ position, move: { action: "open", box } }), box);
    entry.takeAt = stoppingNumber(rehearsal, conversion, arrival, box).takeAt;
  }
  return played;
}

/**
 * Forecasts a solver's plan made from `worksheet.state`, in a second or so: up to 2,000 runs, and fewer for a long search.
 * It is undefined if even 20 would take longer.
 *
 * @throws `WorksheetError` if the worksheet has a `scenario`, which needs `planWorksheet`.
 */
export function forecastPlan(
  worksheet: Worksheet,
  plan: Plan,
  options: Pick<ForecastOptions, "seed" | "onProgress"> = {},
): WorksheetForecast | undefined {
  demandPaperModel(worksheet);
  const standing = standingOf(worksheet);
  const known = standing.position.boxes?.length ?? 0;
  // The solver's plans read a history, which a position does not hold once an offer has expired.
  const history: Observation[] = [];
  const next: Player["next"] = ({ round = 1, roundUsed, boxes = [] }) => {
    const latest = boxes.at(-1);
    if (boxes.length === known) history.length = 0;
    else if (boxes.length > known + history.length && latest?.status === "offer")
      history.push({ box: latest.box, round, value: latest.value });
    const action = plan.next(history);
    return action.action === "open" && (roundUsed || action.round > round) ? { action: "wait" } : action;
  };
  return boundedForecast(standing, { next }, options);
}
