import { checkHistory } from "./player.js";
import type { Observation } from "./types.js";
import { MAX_GAIN, OUTSET, type Position } from "../search/compile.js";
import { undominated, type Offer } from "../search/search.js";
import { NEVER } from "../search/windows.js";
import { checkOptions, checkWholeNumber, MAX_ROUND, mustBe, show, within } from "../problem/checks.js";
import { InputError } from "../problem/errors.js";
import { Openings } from "../problem/openings.js";
import type { Problem } from "../problem/types.js";
import { Unit } from "../problem/unit.js";

/** What has happened besides the openings. */
export interface Circumstances {
  /** Rounds up to this one are spent; the latest opening's by default. */
  round?: number;
  /** Deadlines before this round have passed: `round` by default, and `round + 1` at the start of a day. */
  expiredBefore?: number;
  /** The names of the boxes that are gone, opened or not. */
  withdrawn?: readonly string[];
  /** Boxes that were opened earlier, in rounds that are unknown or do not matter. They spend no round. */
  results?: readonly { box: string; value: number }[];
}

/** A search under way. From there, figures leave out the costs already paid, and a history lists the later openings. */
export interface SearchState extends Circumstances {
  /** The openings so far. */
  history?: readonly Observation[];
}

export const CIRCUMSTANCES = ["round", "expiredBefore", "withdrawn", "results"];

/** An offer in the user's terms too. */
export interface NamedOffer extends Offer {
  readonly box: string;
  readonly value: number;
}

/** Where a search stands, with its offers from the best down. */
export interface Standing extends Position {
  readonly offers: readonly NamedOffer[];
  /** Whether the box at this place in the problem has been opened. */
  isOpened(place: number): boolean;
  /** What it showed, if it has been opened and can still be taken. */
  liveValue(place: number): number | undefined;
}

const UNSTARTED: Standing = { ...OUTSET, offers: [], isOpened: () => false, liveValue: () => undefined };

/** Where the option `from` leaves a search: at its outset, if there is none. */
export function standingFrom(problem: Problem, from: SearchState = {}): Standing {
  checkOptions(from, ["history", ...CIRCUMSTANCES], "from");
  try {
    return Object.keys(from).length === 0 ? UNSTARTED : standingAfter(problem, from.history ?? [], from);
  } catch (error) {
    throw within("from", error);
  }
}

/** A search may run on past the last round that a problem can name, by one round for each box. */
const LAST_ROUND = MAX_ROUND + 1_000_000;

/** Checks that a history could have happened, and works out where it leaves the search. */
export function standingAfter(
  problem: Problem,
  history: readonly Observation[],
  circumstances: Circumstances,
): Standing {
  checkHistory(history);
  const openings = new Openings(problem);
  const unit = new Unit(problem);
  const checkRange = (entry: string, value: number): void => {
    if (unit.gain(value) > MAX_GAIN) throw mustBe(`${entry}.value`, "within 1e290 of the fallback", value);
  };
  history.forEach(({ box, round, value }, index) => {
    const objection = openings.objection(box, round);
    if (objection) throw new InputError(`history[${index}]`, objection);
    checkWholeNumber(`history[${index}].round`, round, 1, LAST_ROUND);
    checkRange(`history[${index}]`, value);
    openings.record(openings.place(box), round, value);
  });
  const { round = openings.round, withdrawn = [], results = [] } = circumstances;
  checkHistory(results, "results");
  results.forEach(({ box, value }, index) => {
    const place = openings.place(box);
    if (place < 0) throw mustBe(`results[${index}].box`, "the name of a box", box);
    if (openings.seen.has(place))
      throw new InputError(`results[${index}]`, `repeats ${show(box)}, which is already open`);
    checkRange(`results[${index}]`, value);
    openings.seen.set(place, value);
  });
  checkWholeNumber("round", round, openings.round, LAST_ROUND);
  const { expiredBefore = round } = circumstances;
  checkWholeNumber("expiredBefore", expiredBefore, 0, LAST_ROUND + 1);
  const gone = withdrawnPlaces(withdrawn, openings);

  const { boxes } = problem;
  const liveFrom = Math.max(expiredBefore, openings.round);
  const isLost = (place: number): boolean => gone.has(place) || (boxes[place].deadline ?? NEVER) < liveFrom;
  const offers = [...openings.seen]
    .filter(([place]) => !isLost(place))
    .map(([place, value]) => {
      return { box: boxes[place].name, value, gain: unit.gain(value), deadline: boxes[place].deadline ?? NEVER };
    });
  return {
    round,
    offers: undominated(offers),
    isGone: (place) => openings.seen.has(place) || isLost(place),
    isOpened: (place) => openings.seen.has(place),
    liveValue: (place) => (isLost(place) ? undefined : openings.seen.get(place)),
  };
}

function withdrawnPlaces(withdrawn: unknown, openings: Openings): Set<number> {
  if (!Array.isArray(withdrawn)) throw mustBe("withdrawn", "a list of names", withdrawn);
  return new Set(
    withdrawn.map((name, index) => {
      if (openings.place(name) < 0) throw mustBe(`withdrawn[${index}]`, "the name of a box", name);
      return openings.place(name);
    }),
  );
}
