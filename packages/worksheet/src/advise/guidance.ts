import type { Move, Snapshot, Strategy } from "@pandora-search/planner";
import { dated } from "../search/calendar.js";
import { awaitedAnswer, type AwaitedAnswer } from "./answers.js";
import { AskingAgain, estimateOf } from "./asking-again.js";
import { moreTimeOn, type Change } from "./changes.js";
import { showing, withStatus, type DatedMove, type DryRun, type Turn } from "./dry-run.js";
import type { Offer } from "./offers.js";
import { lastWorthWaiting, stopNowOf, worthWithdrawing } from "./stopping-now.js";
import { arrivalOf, checkedStoppingNumber, type Finding, type StoppingNumber } from "./stopping-number.js";

/** Of more results than this on one day, none gets a number: they are better compared. */
const MOST_AWAITED = 3;
const UNSURE: Finding = { takeAt: "none", isUnsure: true };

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
    /** Whether no number can be promised, so that the result should be typed in first. `takeAt` is then `none`. */
    isUnsure?: boolean;
    /** For a slow result: when it comes, and the next move while it is on its way, if there is one. */
    due?: { round: number; date?: string; meanwhile?: DatedMove };
    /** The first move after the worst result, unless that is taken. */
    otherwise?: DatedMove;
    /** The first move after a result that just misses, if that differs. */
    nearMiss?: DatedMove;
    /** The other options that may be inspected on the same day, in order. */
    alsoBook: string[];
  };
  /** If the move is a slow inspection: the others that start with it. */
  together?: string[];
  /** If the move is a wait for results: those of each to take when they come. */
  awaited: { box: string; takeAt: StoppingNumber; isUnsure?: boolean }[];
  /** If the move asks for an answer that takes days, or waits for one. */
  answer?: AwaitedAnswer;
  /** If a wait is for a result that is overdue: the last day, or round, that it is worth waiting for. */
  waitUntil?: { round: number; date?: string };
  /** A binding offer whose answer is overdue, and what it would be worth to withdraw it. */
  withdraw?: { box: string; worth: number; standardError: number };
  /** More time on an offer in hand, if that is worth more than any move, or the plan would let the offer run out. */
  ask?: Change;
  /** With an offer in hand and a move to go on: the expected gain of taking it now, or of stopping where several are wanted, and whether going on adds next to nothing. */
  stopNow?: { gain: number; fillsAll: boolean; isClose: boolean; box?: string };
}

/** Works out the guidance for a strategy's first move, in a few dozen of its moves and a few more plans. */
export function guidanceOf(dryRun: DryRun, again: AskingAgain, offers: Offer[], base: Strategy): Guidance {
  const { start, search } = dryRun;
  const first = dryRun.firstAct(start);
  const now = first?.position.round ?? Infinity;
  const due = start.boxes.flatMap((entry) => (entry.status === "pending" && entry.due <= now ? [entry] : []));
  const soonest = Math.min(...due.map((entry) => entry.due));
  const together = due.filter((entry) => entry.due === soonest);
  const awaited = together.map(({ box }) => {
    const { takeAt, isUnsure } =
      together.length > MOST_AWAITED
        ? UNSURE
        : checkedStoppingNumber(dryRun, again, arrivalOf(dryRun, start, box), box);
    return { box, takeAt, ...(isUnsure && { isUnsure }) };
  });
  const answer = awaitedAnswer(dryRun, base.move);
  const goesOn = answer !== undefined || (base.move.action !== "take" && base.move.action !== "leave");
  const held = offers.find(({ needsAnswer }) => !needsAnswer);
  const stopNow = goesOn ? stopNowOf(search, again, offers, estimateOf(base)) : undefined;
  const ask =
    again.isAffordable && held ? moreTimeOn(search, held.box, base, (changed) => again.plan(changed)) : undefined;
  const waitUntil = base.move.action === "wait" ? lastWorthWaiting(search, again) : undefined;
  const started = startedWith(dryRun, base.move);
  const withdraw = worthWithdrawing(search, again, base);
  const guidance: Guidance = {
    awaited,
    ...(started.length > 0 && { together: started }),
    ...(withdraw && { withdraw }),
    ...(answer && { answer }),
    ...(stopNow && { stopNow }),
    ...(ask && (held!.deadline! < now || ask.worth > (stopNow ? estimateOf(base) - stopNow.gain : 0)) && { ask }),
    ...(waitUntil && { waitUntil }),
  };
  if (!first || answer) return guidance;
  const { move, position } = first;
  // What comes after a result that is not yet known is no more than a guess.
  if (awaited.length > 0) return guidance;
  let opening: Turn | undefined = first;
  if (move.action === "screen") {
    opening = dryRun.firstAct(dryRun.after(first));
    const failed = dryRun.firstAct(withStatus(position, { box: move.box, status: "gone" }));
    const book = openedThatDay(dryRun, dryRun.after(first));
    guidance.screen = { box: move.box, book, passes: dryRun.dated(opening), fails: dryRun.dated(failed) };
  }
  if (opening?.move.action === "open") guidance.inspection = inspectionOf(dryRun, again, opening, opening.move.box);
  return guidance;
}

function inspectionOf(dryRun: DryRun, again: AskingAgain, turn: Turn, box: string): Guidance["inspection"] {
  const { round } = turn.position;
  const opened = dryRun.after(turn);
  const arrival = arrivalOf(dryRun, opened, box);
  const { takeAt, miss, isUnsure } = checkedStoppingNumber(dryRun, again, arrival, box);
  const missed = arrival && miss !== undefined ? showing(arrival, box, miss) : undefined;
  const [otherwise, nearMiss] = [missed && arrival, missed].map(
    (position) => position && dryRun.dated(dryRun.firstAct(position)),
  );
  const status = opened.boxes.find((entry) => entry.box === box);
  const meanwhile = status?.status === "pending" ? dryRun.dated(dryRun.firstAct(opened)) : undefined;
  const courses = missed && arrival === opened ? [opened, missed] : [opened];
  return {
    box,
    round,
    ...dated(dryRun.search, round),
    takeAt,
    ...(isUnsure && { isUnsure }),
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

/** The other options that start on the same day as a move. Slow results teach nothing that day, so all of those start together. */
export function startedWith(dryRun: DryRun, move: Move): string[] {
  const isSlow = (box: string): boolean => Boolean(dryRun.termsOf(box).delay);
  if (move.action !== "open" || !isSlow(move.box)) return [];
  const others = openedThatDay(dryRun, dryRun.after({ position: dryRun.start, move }));
  return others.every(isSlow) ? others : [];
}

function openedThatDay(dryRun: DryRun, from: Snapshot): string[] {
  const dayOf = (round: number): number => Math.ceil(round / (dryRun.search.scenario.roundsPerDay ?? 1));
  const boxes: string[] = [];
  for (const { position, move } of dryRun.turns(from)) {
    if (dayOf(position.round) !== dayOf(from.round)) break;
    if (move.action === "open") boxes.push(move.box);
  }
  return boxes;
}
