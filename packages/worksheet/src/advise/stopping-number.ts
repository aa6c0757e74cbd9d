import { variance } from "@pandora-search/distributions";
import type { ScenarioBox, Snapshot, Strategy } from "@pandora-search/planner";
import { placesLeft } from "../search/counts.js";
import { valueWhenTaken } from "../search/limits.js";
import { AskingAgain } from "./asking-again.js";
import { showing, type DryRun } from "./dry-run.js";

/** A result is clearly worse than a stopping number by this many of its option's deviations. */
const CLEARLY = 0.1;
/** Its last digit stands for at most this many. A range is a guess, and bears fewer digits than a list. */
const LAST_DIGIT = { listed: 0.025, range: 0.05 };
/** The most plans that are made to check one number. */
const MOST_PLANS = 10;
/** Under learning, the likely results are tried in so many steps. */
const SCANNED = 12;
/** A result is tried this share of the last digit better, so that a round break-even counts as met. */
const TIE = 1e-3;

/**
 * The results of an option that are taken as soon as they are known: `any` or `none` of those that are likely,
 * or those from a number on, in the unit of its box. That is the break-even, rounded in the typed unit towards the better
 * results, but never past a listed outcome. Where the break-even would take too long to find, it is the poorest listed outcome that is taken.
 */
export type StoppingNumber = number | "any" | "none";

/** The position in which a box's result is known, from one in which it is on its way or has just come. */
export function arrivalOf(dryRun: DryRun, from: Snapshot, box: string): Snapshot | undefined {
  const isKnown = ({ boxes }: Snapshot): boolean =>
    boxes.some((entry) => entry.box === box && entry.status === "offer");
  if (isKnown(from)) return from;
  for (const turn of dryRun.turns(from)) {
    const position = dryRun.after(turn);
    if (isKnown(position)) return position;
  }
  return undefined;
}

/** The stopping number of a box that is opened in a position. If `advised` is that same opening, it has that one's number. Under learning no later one has any, since it depends on the results before it. */
export function stoppingNumberAt(
  dryRun: DryRun,
  position: Snapshot,
  box: string,
  advised?: { box: string; round: number; takeAt: StoppingNumber; isUnsure?: boolean },
): StoppingNumber | undefined {
  if (advised?.box === box && advised.round === position.round) return advised.isUnsure ? undefined : advised.takeAt;
  if (dryRun.learns(box)) return undefined;
  const opened = dryRun.after({ position, move: { action: "open", box } });
  return stoppingNumber(dryRun, arrivalOf(dryRun, opened, box), box).takeAt;
}

/** A stopping number, and a result just short of it. With `isUnsure` there is none that asking again would bear out. */
export interface Finding {
  readonly takeAt: StoppingNumber;
  readonly miss?: number;
  readonly isUnsure?: boolean;
}

/** Results on a scale of marks: the multiples of a round step in the typed unit, numbered from the worse to the better. */
class Marks {
  readonly sign: number;
  /** How many marks make a result clearly worse. */
  readonly clear: number;
  private readonly step: number;

  constructor(
    private readonly dryRun: DryRun,
    private readonly box: string,
  ) {
    const law = dryRun.lawOf(box);
    const [worst, best] = dryRun.extremes(box);
    const deviation = Math.min(Math.sqrt(variance(law)), Math.abs(best - worst) / 2) / dryRun.conversion.factor;
    const most = deviation * LAST_DIGIT[dryRun.listedOutcomes(box) ? "listed" : "range"];
    const power = 10 ** Math.floor(Math.log10(most));
    this.step = 5 * power <= most ? 5 * power : power;
    this.clear = Math.floor((CLEARLY * deviation) / this.step);
    this.sign = dryRun.search.scenario.goal === "min" ? -1 : 1;
  }

  of(value: number): number {
    return (this.sign * this.dryRun.conversion.typed(value, this.box)) / this.step;
  }

  valueAt(mark: number): number {
    return this.dryRun.conversion.planned(Number((this.sign * mark * this.step).toPrecision(14)), this.box);
  }
}

const isSure = ({ acceptChance = 1, answer }: ScenarioBox): boolean =>
  acceptChance === 1 && !answer?.days && !answer?.cost;

/** Whether a player takes a box at once when it shows a value. It never does while a better offer is sure. */
function takes(dryRun: DryRun, arrival: Snapshot, box: string, value: number, player: Pick<Strategy, "next">): boolean {
  const { scenario } = dryRun.search;
  const sign = scenario.goal === "min" ? -1 : 1;
  const worthOf = (offer: { box: string; value: number }): number =>
    sign * valueWhenTaken(dryRun.termsOf(offer.box), offer, arrival);
  const better = arrival.boxes.filter(
    (entry) =>
      entry.status === "offer" &&
      entry.box !== box &&
      worthOf(entry) > worthOf({ box, value }) &&
      (entry.accepted ?? (entry.answerDue === undefined && isSure(dryRun.termsOf(entry.box)))),
  );
  if (better.length >= placesLeft({ ...dryRun.search, position: arrival })) return false;
  // Where several are wanted, another may be taken first.
  for (const { move } of dryRun.turns(showing(arrival, box, value), player)) {
    if (move.action !== "take") return false;
    if (move.box === box) return true;
  }
  return false;
}

/** Finds the strategy's own stopping number by bisection, in about a dozen of its moves. */
function stoppingNumber(dryRun: DryRun, arrival: Snapshot | undefined, box: string): Finding {
  if (!arrival) return { takeAt: "none" };
  const isTaken = (value: number, player = dryRun.strategy): boolean => takes(dryRun, arrival, box, value, player);
  let [worst, best] = dryRun.extremes(box);
  if (!isTaken(best)) return { takeAt: "none", miss: best };
  if (isTaken(worst)) return { takeAt: "any" };

  const marks = new Marks(dryRun, box);
  const { sign } = marks;
  const listed = dryRun.listedOutcomes(box);
  const finePlayer = listed ? dryRun.betweenOutcomes : dryRun.strategy;
  if (listed) {
    const taken = firstThatHolds(0, listed.length - 1, (at) => isTaken(listed[at]));
    [worst, best] = [listed[taken - 1], listed[taken]];
  }
  if (!finePlayer) return { takeAt: best, miss: worst };
  const top = Math.ceil(marks.of(best));
  const mark = firstThatHolds(Math.floor(marks.of(worst)), top, (at) => isTaken(marks.valueAt(at + TIE), finePlayer));

  // Listed outcomes about the line are asked one by one, so that each is on its true side of the number.
  const near = dryRun
    .lawOf(box)
    .atoms.map(({ value }) => value)
    .filter((value) => marks.of(value) > mark - 1 + TIE && marks.of(value) <= mark + TIE)
    .sort((a, b) => sign * (a - b));
  const first = firstThatHolds(-1, near.length, (at) => isTaken(near[at]));
  const isOnLine = near.some((value) => marks.of(value) > mark - TIE);
  const line = near.at(first) ?? marks.valueAt(isOnLine ? mark + 1 : mark);
  const miss = listed || sign * marks.valueAt(mark - 1) < sign * worst ? worst : marks.valueAt(mark - 1);
  if (sign * line <= sign * best) return { takeAt: line, miss };
  return listed ? { takeAt: best, miss } : { takeAt: "none", miss: best };
}

/**
 * The stopping number that asking again bears out: it is taken, and a result clearly worse is not. It starts from the
 * strategy's own, and as a rule takes two more plans.
 */
export function checkedStoppingNumber(
  dryRun: DryRun,
  again: AskingAgain,
  arrival: Snapshot | undefined,
  box: string,
): Finding {
  if (!arrival) return { takeAt: "none" };
  const [worst, best] = dryRun.extremes(box);
  if (!again.isAffordable || (dryRun.learns(box) && !isSteady(dryRun, arrival, box)))
    return { takeAt: "none", miss: worst, isUnsure: true };
  const guess = stoppingNumber(dryRun, arrival, box);
  let plans = 0;
  const isTaken = (value: number): boolean => {
    plans++;
    return takes(dryRun, arrival, box, value, { next: (position) => again.at(position).move });
  };
  if (worst === best) return isTaken(best) ? { takeAt: "any" } : { takeAt: "none", miss: best };
  const marks = new Marks(dryRun, box);
  const [lowest, highest] = [marks.of(worst), marks.of(best)];
  const valueAt = (mark: number): number => (mark <= lowest ? worst : mark >= highest ? best : marks.valueAt(mark));
  // It strides away from the guess, ever faster, until one mark is refused and one is taken. Then it halves the gap.
  let mark = guess.takeAt === "any" ? lowest : guess.takeAt === "none" ? highest : marks.of(guess.takeAt);
  let [refused, taken] = [-Infinity, Infinity];
  for (let stride = marks.clear; plans < MOST_PLANS; stride *= 3) {
    if (isTaken(plans === 0 && typeof guess.takeAt === "number" ? guess.takeAt : valueAt(mark))) taken = mark;
    else refused = mark;
    if (taken <= lowest) return { takeAt: "any" };
    if (refused >= highest) return { takeAt: "none", miss: best };
    if (taken - refused <= marks.clear + TIE) {
      if (typeof guess.takeAt === "number" && taken === marks.of(guess.takeAt)) return guess;
      const isOffScale = taken >= highest && !dryRun.listedOutcomes(box);
      return isOffScale
        ? { takeAt: "none", miss: valueAt(refused) }
        : { takeAt: valueAt(taken), miss: valueAt(refused) };
    }
    const up = plans === 1 ? Math.ceil(stride / 2) : stride;
    mark =
      taken === Infinity
        ? Math.floor(refused + up)
        : refused === -Infinity
          ? Math.ceil(taken - stride)
          : Math.round((refused + taken) / 2);
    mark = Math.max(lowest, Math.min(highest, mark));
  }
  return { takeAt: "none", miss: worst, isUnsure: true };
}

/**
 * Under learning, whether one number can say what is taken. It cannot if other results come first, or if a better result is
 * refused where a worse one is taken, as it may be since it raises the others too.
 */
function isSteady(dryRun: DryRun, arrival: Snapshot, box: string): boolean {
  const withResults = ({ boxes }: Snapshot): number =>
    boxes.filter((entry) => "value" in entry && !(entry.status === "offer" && entry.unseen)).length;
  if (withResults(arrival) > withResults(dryRun.start) + 1) return false;
  const [worst, best] = dryRun.extremes(box);
  const taken = Array.from({ length: SCANNED + 1 }, (_, i) =>
    takes(dryRun, arrival, box, worst + ((best - worst) * i) / SCANNED, dryRun.strategy),
  );
  return taken.every((isTaken, i) => isTaken || !taken[i - 1]);
}

/** The first whole number after `low` for which a test holds, given that it does from there on, and at `high`. */
export function firstThatHolds(low: number, high: number, holds: (at: number) => boolean): number {
  for (;;) {
    const middle = Math.floor((low + high) / 2);
    if (!(middle > low && middle < high)) return high;
    if (holds(middle)) high = middle;
    else low = middle;
  }
}
