import { isPoor } from "../lookahead/improve.js";
import { boxesInPlay, isLearning, spreadOf } from "../model/model.js";
import { firstResult, timelineOf } from "../model/timeline.js";
import { Belief } from "../rules/belief.js";
import { LEAVE, type Board } from "../rules/board.js";
import { isUnopened } from "../rules/stages.js";
import { during, type Settings } from "../scenario/options.js";
import { checkSize } from "../scenario/validate.js";
import { EXACT, LOOKAHEAD } from "../tuning.js";
import { byExact, byExactOnPart, type Part } from "./by-exact.js";
import { byLookahead, type Lookahead } from "./by-lookahead.js";
import { bySolver } from "./by-solver.js";
import { promised, type Questionable, type Solution } from "./solution.js";

const FINISHED: Solution = { value: { mean: 0, standardError: 0 }, bound: 0, isOptimal: true, decide: () => LEAVE };

/** The solver where the scenario fits it, and otherwise the planner's own engines. */
export function byBestEngine(start: Board, settings: Settings): Solution {
  if (start.places === 0) return FINISHED;
  const solution = settings.method === "auto" ? bySolver(start, settings) : undefined;
  if (solution) return solution;
  checkSize(start.game.scenario);
  return byOwnEngine(start, boxesInPlay(start), settings);
}

/** The exact search where it is small, and otherwise the lookahead. On coarse bins, the better of the two. */
export function byOwnEngine(start: Board, boxes: readonly number[], settings: Settings): Questionable {
  // The exact search holds only for boxes that are independent.
  const learns = isLearning(start, boxes);
  const spread = boxes.length > 0 ? spreadOf(start, boxes, learns ? new Belief(start) : undefined) : 1;
  const isForced = learns || (settings.method === "lookahead" && boxes.length > 0);
  const exact = isForced
    ? undefined
    : byExact(start, { boxes }, spread, boxes.length > 0 ? during(settings, 0, 0.5) : { ...settings, effort: 1 });
  if (exact && exact.bound - exact.value.mean <= EXACT.nearEnough * spread) return exact;
  // Boxes that are not worth their cost are cheap to follow, and `alternatives` must value opening them.
  const withDear = boxesInPlay(start, "ignored");
  const followed = withDear.length <= LOOKAHEAD.shortlist.boxes ? withDear : boxes;
  const whole = byLookahead(start, followed, spread, exact ? during(settings, 0.5, 1) : settings);
  const lookahead = startingSooner(start, followed, spread, whole, settings) ?? whole;
  const bound = Math.min(exact?.bound ?? Infinity, lookahead.bound);
  const best = exact && exact.value.mean >= promised(lookahead.value) ? exact : lookahead;
  const isOpen =
    boxes.length <= EXACT.fewBoxes
      ? !best.isOptimal && best !== exact
      : isPoor(best.value.mean, bound, spread * start.places);
  if (isForced || !isOpen) return { ...best, bound };
  const favourites = lookahead.favourites.filter((box) => boxes.includes(box));
  const rivals = [
    byExactOnPart(start, partsOf(start, favourites), spread, settings.effort * EXACT.partShare, EXACT.partBins),
    boxes.length <= EXACT.fewBoxes
      ? byExactOnPart(start, firstDaysOf(start, boxes), spread, settings.effort)
      : undefined,
  ];
  let chosen = { ...best, bound };
  for (const rival of rivals)
    if (rival && rival.value.mean > promised(chosen.value))
      chosen = { ...chosen, value: rival.value, decide: rival.decide };
  return chosen;
}

/** All of a few boxes, on ever fewer of the days. */
function* firstDaysOf(start: Board, boxes: readonly number[]): Generator<Part> {
  const { rounds } = timelineOf(start, boxes, EXACT.mostStops);
  for (const share of EXACT.partDays) yield { boxes, lastRound: rounds[Math.floor(share * rounds.length)] };
}

/**
 * Of many boxes that are as good, a shortlist may keep only late ones. This is the lookahead on as many of the earliest, if
 * that earns as much within the noise.
 */
function startingSooner(
  start: Board,
  boxes: readonly number[],
  spread: number,
  late: Lookahead,
  settings: Settings,
): Lookahead | undefined {
  const first = Math.min(...late.favourites.map((box) => firstResult(start, box)));
  if (boxes.filter((box) => firstResult(start, box) < first).length < LOOKAHEAD.shortlist.passedOver) return undefined;
  const earliest = boxes
    .toSorted((a, b) => firstResult(start, a) - firstResult(start, b))
    .slice(0, late.favourites.length);
  const early = byLookahead(
    start,
    earliest.sort((a, b) => a - b),
    spread,
    { ...settings, onProgress: () => {} },
  );
  const noise = 3 * Math.hypot(early.value.standardError, late.value.standardError) + LOOKAHEAD.dawdling * spread;
  return early.value.mean + noise >= late.value.mean ? { ...early, bound: late.bound, isOptimal: false } : undefined;
}

/** Ever smaller parts of a search: its best few boxes, with all that have been opened, on all its days or the first half. */
function* partsOf(start: Board, favourites: readonly number[]): Generator<Part> {
  const opened = favourites.filter((box) => !isUnopened(start.stage(box)));
  const others = favourites.filter((box) => isUnopened(start.stage(box)));
  const end = timelineOf(start, favourites.slice(0, EXACT.partBoxes), EXACT.mostStops).rounds.at(-1)!;
  for (let count = Math.min(EXACT.partBoxes, others.length); count > 0; count--) {
    const boxes = [...opened, ...others.slice(0, count)].sort((a, b) => a - b);
    if (count < others.length) yield { boxes };
    yield { boxes, lastRound: Math.ceil((start.round + end) / 2) };
  }
}
