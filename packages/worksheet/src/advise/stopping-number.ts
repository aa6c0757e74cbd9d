import type { Position } from "@pandora-search/planner";
import { showing, type DryRun } from "./dry-run.js";

/** A stopping number's last digit stands for at most this share of the spread of its option's results. A range is a guess, and bears fewer digits. */
const LAST_DIGIT = { listed: 0.01, range: 0.05 };
/** A result is tried this share of the last digit better, so that a round break-even counts as met. */
const TIE = 1e-3;

/**
 * The results of an option that are taken as soon as they are known: `any` or `none` of those that its estimate allows,
 * or those from a number on, in the unit of its box. That is the break-even, rounded in the typed unit towards the better
 * results, but never past a listed outcome. Where the break-even would take too long to find, it is the poorest listed outcome that is taken.
 */
export type StoppingNumber = number | "any" | "none";

/** The position in which a box's result is known, from one in which it is on its way or has just come. */
export function arrivalOf(dryRun: DryRun, from: Required<Position>, box: string): Required<Position> | undefined {
  const isKnown = ({ boxes }: Required<Position>): boolean =>
    boxes.some((entry) => entry.box === box && entry.status === "offer");
  if (isKnown(from)) return from;
  for (const turn of dryRun.turns(from)) {
    const position = dryRun.after(turn);
    if (isKnown(position)) return position;
  }
  return undefined;
}

/** The stopping number of a box that is opened in a position. If `advised` is that same opening, it has that one's number. */
export function stoppingNumberAt(
  dryRun: DryRun,
  position: Required<Position>,
  box: string,
  advised?: { box: string; round: number; takeAt: StoppingNumber },
): StoppingNumber {
  if (advised?.box === box && advised.round === position.round) return advised.takeAt;
  const opened = dryRun.after({ position, move: { action: "open", box } });
  return stoppingNumber(dryRun, arrivalOf(dryRun, opened, box), box).takeAt;
}

/** Finds a stopping number by bisection, in about a dozen moves of the strategy. `miss` is a result just short of it. */
export function stoppingNumber(
  dryRun: DryRun,
  arrival: Required<Position> | undefined,
  box: string,
): { takeAt: StoppingNumber; miss?: number } {
  if (!arrival) return { takeAt: "none" };
  const isTaken = (value: number, player = dryRun.strategy): boolean => {
    // Where several are wanted, another may be taken first.
    for (const { move } of dryRun.turns(showing(arrival, box, value), player)) {
      if (move.action !== "take") return false;
      if (move.box === box) return true;
    }
    return false;
  };
  let [worst, best] = dryRun.extremes(box);
  if (!isTaken(best)) return { takeAt: "none", miss: best };
  if (isTaken(worst)) return { takeAt: "any" };

  const { conversion } = dryRun;
  const law = dryRun.lawOf(box);
  const sign = Math.sign(best - worst);
  const spread = (law.quantile(0.9) - law.quantile(0.1) || Math.abs(best - worst)) / conversion.factor;
  const listed = dryRun.listedOutcomes(box);
  const step = 10 ** Math.floor(Math.log10(spread * LAST_DIGIT[listed ? "listed" : "range"]));
  const finePlayer = listed ? dryRun.betweenOutcomes : dryRun.strategy;
  if (listed) {
    const taken = firstThatHolds(0, listed.length - 1, (at) => isTaken(listed[at]));
    [worst, best] = [listed[taken - 1], listed[taken]];
  }
  if (!finePlayer) return { takeAt: best, miss: worst };
  // Marks are the multiples of `step` on the typed scale, numbered from the worse to the better.
  const markOf = (value: number): number => (sign * conversion.typed(value, box)) / step;
  const valueAt = (mark: number): number => conversion.planned(sign * mark * step, box);
  const top = Math.ceil(markOf(best));
  const mark = firstThatHolds(Math.floor(markOf(worst)), top, (at) => isTaken(valueAt(at + TIE), finePlayer));

  // Listed outcomes about the line are asked one by one, so that each is on its true side of the number.
  const near = law.atoms
    .map(({ value }) => value)
    .filter((value) => markOf(value) > mark - 1 + TIE && markOf(value) <= mark + TIE)
    .sort((a, b) => sign * (a - b));
  const first = firstThatHolds(-1, near.length, (at) => isTaken(near[at]));
  const isOnLine = near.some((value) => markOf(value) > mark - TIE);
  const line = near.at(first) ?? valueAt(isOnLine ? mark + 1 : mark);
  return {
    takeAt: sign * line > sign * best ? best : line,
    miss: listed || sign * valueAt(mark - 1) < sign * worst ? worst : valueAt(mark - 1),
  };
}

/** The first whole number after `low` for which a test holds, given that it does from there on, and at `high`. */
function firstThatHolds(low: number, high: number, holds: (at: number) => boolean): number {
  for (;;) {
    const middle = Math.floor((low + high) / 2);
    if (!(middle > low && middle < high)) return high;
    if (holds(middle)) high = middle;
    else low = middle;
  }
}
