import { orderByWeight } from "@pandora-search/matroids";
import { assignRounds, heaviestSet, type Schedule } from "../../search/schedulable.js";
import { boxesAbove, boxesThatMatter, surplus, type Search } from "../../search/search.js";
import { NO_ROUND } from "../../search/windows.js";
import { inOrder, worthWithoutRecall } from "./sequence.js";

/** Boxes are left out once the search would get as far as them with less than this chance. */
const NEGLIGIBLE = 1e-12;
/** At how many steps of a schedule a box's contribution is tried. */
const PROBES = 8;

/** Schedules made of the boxes with the highest reservation values. */
export function byReservation(search: Search): Schedule[] {
  const candidates = search.byReservation.subarray(0, boxesThatMatter(search, NEGLIGIBLE));
  const ranks = Float64Array.from(candidates, (_, i) => candidates.length - i);
  const set = heaviestSet(search, candidates, ranks);
  return [bestFirst(search, candidates), worstLast(search, set), assignRounds(search, set)];
}

/**
 * The heaviest set at `level`, with the lowest reservation values latest. Given a `guide`, each box also weighs what
 * it would add at the best of a few of that schedule's steps, which favours those that suit an early or a late place.
 */
export function bySurplus(search: Search, level: number, guide?: Schedule): Schedule {
  const candidates = boxesAbove(search, level);
  const probes = guide ? probesOf(search, guide) : [];
  const weights = new Float64Array(candidates.length);
  for (let i = 0; i < candidates.length; i++) {
    const box = candidates[i];
    let contribution = 0;
    for (const { round, reach, worth } of probes) {
      if (round > search.windows.latest(box)) break;
      contribution = Math.max(contribution, reach * surplus(search, box, worth));
    }
    weights[i] = surplus(search, box, level) + contribution;
  }
  const set = heaviestSet(search, candidates, weights);
  let miss = 1;
  const enough = set.findIndex((box) => (miss *= 1 - search.gains.above(box, 2 * level)) < NEGLIGIBLE);
  return worstLast(search, enough < 0 ? set : set.slice(0, enough + 1));
}

/** One step of a schedule that is run without recall. */
export interface Probe {
  readonly round: number;
  readonly reach: number;
  /** The value of going on after it. */
  readonly worth: number;
  /** What a round adds to that value, around this step. */
  readonly gainPerRound: number;
}

/** A few evenly spaced steps of a schedule. */
export function probesOf(search: Search, schedule: Schedule): Probe[] {
  const { boxes, rounds } = schedule;
  const worth = worthWithoutRecall(search, schedule);
  const stride = Math.ceil(boxes.length / PROBES);
  const probes: Probe[] = [];
  let reach = 1;
  for (let step = 0; step < boxes.length; step++) {
    if (step % stride === 0) {
      const end = Math.min(boxes.length, step + Math.ceil(stride / 4));
      const gainPerRound = (worth[step] - worth[end]) / (end - step);
      probes.push({ round: rounds[step], reach, worth: worth[step + 1], gainPerRound });
    }
    reach *= 1 - search.gains.above(boxes[step], worth[step + 1]);
  }
  return probes;
}

/** Gives each box in turn its earliest free round, and leaves it out if it has none. */
function bestFirst(search: Search, boxes: Int32Array): Schedule {
  const taken = new TakenRounds(1);
  for (const box of boxes) {
    let round = search.windows.after(box, 0);
    while (round !== NO_ROUND && taken.freeFrom(round) !== round) {
      round = search.windows.after(box, taken.freeFrom(round) - 1);
    }
    if (round !== NO_ROUND) taken.give(round, box);
  }
  return taken.schedule(search);
}

/** Gives a schedulable set its rounds from the back, the lowest reservation value first, as late as it fits. */
function worstLast(search: Search, set: number[]): Schedule {
  const { start, first, last } = search.windows;
  const legal = assignRounds(search, set);
  const end = legal.rounds.at(-1) ?? 0;
  const taken = new TakenRounds(-1);
  const fits = (box: number): boolean => {
    for (let window = start[box + 1] - 1; window >= start[box]; window--) {
      const round = taken.freeFrom(Math.min(last[window], end));
      if (round >= first[window]) return taken.give(round, box);
    }
    return false;
  };
  const ascending = orderByWeight(Float64Array.from(set, (box) => -search.reservation[box]));
  // With deadlines alone every box fits. With slots, a clash sends us back to the matching's own rounds.
  return ascending.every((place) => fits(set[place])) ? taken.schedule(search) : legal;
}

/** The rounds given out so far, with a quick way past them in one direction. */
class TakenRounds {
  private readonly skipTo = new Map<number, number>();
  private readonly boxes: number[] = [];
  private readonly earliness: number[] = [];

  constructor(private readonly direction: 1 | -1) {}

  freeFrom(round: number): number {
    const { skipTo } = this;
    let free = round;
    for (let next = skipTo.get(free); next !== undefined; next = skipTo.get(free)) {
      const further = skipTo.get(next) ?? next;
      skipTo.set(free, further);
      free = further;
    }
    return free;
  }

  give(round: number, box: number): true {
    this.skipTo.set(round, round + this.direction);
    this.boxes.push(box);
    this.earliness.push(-round);
    return true;
  }

  schedule(search: Search): Schedule {
    return inOrder(
      search,
      orderByWeight(this.earliness).map((place) => this.boxes[place]),
    );
  }
}
