import type { Move, Position } from "@pandora-search/planner";
import { dated } from "../search/calendar.js";
import { placesLeft } from "../search/counts.js";
import { showing, withStatus, type DryRun, type Turn } from "./dry-run.js";
import type { Offer } from "./offers.js";
import { arrivalOf, stoppingNumber, type StoppingNumber } from "./stopping-number.js";

/** Going on gains next to nothing if it gains less than this share of the spread of the next option's results. */
const SLIGHT = 0.01;

/** A move and when it is made. The date is ISO, and present only with a calendar. */
export type DatedMove = Move & { round: number; date?: string };

/** What follows a plan's move, if nothing vanishes or refuses and any other result that comes meanwhile is poor. */
export interface Guidance {
  /** If the move is a screen, or a wait for one: the first move after each answer, and the options that may be inspected that day. */
  screen?: { box: string; passes?: DatedMove; fails?: DatedMove; book: string[] };
  /** The inspection that is the move, or the first that follows a wait or a screen that passes. */
  inspection?: {
    box: string;
    round: number;
    date?: string;
    /** The results to take at once. */
    takeAt: StoppingNumber;
    /** For a slow result: when it comes, and the next move while it is on its way, if there is one. */
    due?: { round: number; date?: string; meanwhile?: DatedMove };
    /** The first move after the worst result, unless that is taken. */
    otherwise?: DatedMove;
    /** The first move after a result that just misses, if that differs. */
    nearMiss?: DatedMove;
    /** The other options that may be inspected on the same day, in order. */
    alsoBook: string[];
  };
  /** If the move is a wait for results: those of each to take when they come. */
  awaited: { box: string; takeAt: StoppingNumber }[];
  /** With an offer in hand and a move to go on: the expected gain of stopping now, and whether going on adds next to nothing. */
  stopNow?: { gain: number; fillsAll: boolean; isClose: boolean };
}

/** Works out the guidance for a strategy's first move, in a few dozen of its moves. */
export function guidanceOf(dryRun: DryRun, offers: Offer[], expectedUtility: number): Guidance {
  const { start } = dryRun;
  const first = dryRun.firstAct(start);
  const now = first?.position.round ?? Infinity;
  const due = start.boxes.flatMap((entry) => (entry.status === "pending" && entry.due <= now ? [entry] : []));
  const soonest = Math.min(...due.map((entry) => entry.due));
  const awaited = due
    .filter((entry) => entry.due === soonest)
    .map(({ box }) => ({
      box,
      takeAt: stoppingNumber(dryRun, arrivalOf(dryRun, start, box), box).takeAt,
    }));
  const guidance: Guidance = { awaited };
  if (!first) return guidance;
  const { move, position } = first;
  if (now > start.round || move.action === "open" || move.action === "screen")
    guidance.stopNow = stopNowOf(dryRun, offers, move, expectedUtility);
  // What comes after a result that is not yet known is no more than a guess.
  if (awaited.length > 0) return guidance;
  let opening: Turn | undefined = first;
  if (move.action === "screen") {
    opening = dryRun.firstAct(dryRun.after(first));
    const failed = dryRun.firstAct(withStatus(position, { box: move.box, status: "gone" }));
    const book = openedThatDay(dryRun, dryRun.after(first));
    guidance.screen = { box: move.box, book, passes: datedMove(dryRun, opening), fails: datedMove(dryRun, failed) };
  }
  if (opening?.move.action === "open") guidance.inspection = inspectionOf(dryRun, opening, opening.move.box);
  return guidance;
}

function datedMove({ search }: DryRun, turn: Turn | undefined): DatedMove | undefined {
  return turn && { ...turn.move, round: turn.position.round, ...dated(search, turn.position.round) };
}

function inspectionOf(dryRun: DryRun, turn: Turn, box: string): Guidance["inspection"] {
  const { round } = turn.position;
  const opened = dryRun.after(turn);
  const arrival = arrivalOf(dryRun, opened, box);
  const { takeAt, miss } = stoppingNumber(dryRun, arrival, box);
  const missed = arrival && miss !== undefined ? showing(arrival, box, miss) : undefined;
  const [otherwise, nearMiss] = [missed && arrival, missed].map(
    (position) => position && datedMove(dryRun, dryRun.firstAct(position)),
  );
  const status = opened.boxes.find((entry) => entry.box === box);
  const meanwhile = status?.status === "pending" ? datedMove(dryRun, dryRun.firstAct(opened)) : undefined;
  const courses = missed && arrival === opened ? [opened, missed] : [opened];
  return {
    box,
    round,
    ...dated(dryRun.search, round),
    takeAt,
    ...(status?.status === "pending" && {
      due: {
        round: status.due,
        ...dated(dryRun.search, status.due),
        ...(meanwhile && meanwhile.round < status.due && { meanwhile }),
      },
    }),
    otherwise,
    ...(JSON.stringify(nearMiss) !== JSON.stringify(otherwise) && { nearMiss }),
    alsoBook: [...new Set(courses.flatMap((from) => openedThatDay(dryRun, from)))],
  };
}

function openedThatDay(dryRun: DryRun, from: Required<Position>): string[] {
  const dayOf = (round: number): number => Math.ceil(round / (dryRun.search.scenario.roundsPerDay ?? 1));
  const boxes: string[] = [];
  for (const { position, move } of dryRun.turns(from)) {
    if (dayOf(position.round) !== dayOf(from.round)) break;
    if (move.action === "open") boxes.push(move.box);
  }
  return boxes;
}

/** To stop now is to try the offers in hand, the best first, until the places are filled. */
function stopNowOf(dryRun: DryRun, offers: Offer[], next: Move, goingOn: number): Guidance["stopNow"] {
  if (offers.length === 0) return undefined;
  const places = placesLeft(dryRun.search);
  let gain = 0;
  // The chance of having filled each number of places, short of all.
  let filled = [1];
  for (const offer of offers) {
    const { acceptChance = 1 } = dryRun.termsOf(offer.box);
    gain += offer.gain * acceptChance * filled.reduce((sum, chance) => sum + chance, 0);
    filled = [...filled, 0]
      .map((chance, count, before) => chance * (1 - acceptChance) + (count > 0 ? before[count - 1] * acceptChance : 0))
      .slice(0, places);
  }
  const law = "box" in next ? dryRun.lawOf(next.box) : undefined;
  const spread = law ? law.quantile(0.9) - law.quantile(0.1) : 0;
  return { gain, fillsAll: filled.every((chance) => chance === 0), isClose: goingOn - gain <= SLIGHT * spread };
}
