import { LimitError } from "@pandora-search/solver";
import type { Board } from "../rules/board.js";
import {
  ACCEPTED,
  APPLIED,
  hasWorth,
  isAwaited,
  isOnOffer,
  isPending,
  isPursued,
  isUnopened,
  OFFER,
} from "../rules/stages.js";
import { CUT_OFF } from "../tuning.js";

/**
 * The rounds in which something can happen, called *stops*, from now to a cut-off. In any other round nothing is learnt
 * and nothing becomes possible, so a best strategy does nothing in it.
 */
export interface Timeline {
  readonly rounds: readonly number[];
  /** Whether a best strategy might go on past the last stop. */
  readonly isCutShort: boolean;
}

/** Every stop that a best strategy could use, or the first `most` of them, and none after `lastRound`. */
export function timelineOf(board: Board, boxes: readonly number[], most: number, lastRound = Infinity): Timeline {
  // The next round is always a stop, so that waiting for it can be valued even where it is of no use.
  const second = board.round < board.game.horizon ? board.round + 1 : board.round;
  const end = Math.max(second, lastUsefulRound(board, boxes));
  const rounds: number[] = [];
  const stops = new Stops(board, boxes);
  let round = board.round;
  for (; round <= Math.min(end, Math.max(second, lastRound)) && rounds.length < most; round = stops.after(round))
    rounds.push(round);
  return { rounds, isCutShort: round <= end };
}

/** The stops up to where the search has all but surely ended, or up to the limit on size if every box has had a turn by then. */
export function boundedTimeline(board: Board, boxes: readonly number[]): Timeline {
  const most = Math.floor(CUT_OFF.cells / Math.max(1, boxes.length));
  const lastRound = lastLikelyRound(board, boxes);
  const timeline = timelineOf(board, boxes, most, lastRound);
  const reached = timeline.rounds[timeline.rounds.length - 1];
  const late = boxes.find(
    (box) =>
      firstResult(board, box) > reached && firstResult(board, box) <= Math.min(lastRound, lastRoundOf(board, box)),
  );
  if (timeline.rounds.length < most || late === undefined) return timeline;
  throw new LimitError(
    `boxes × rounds passes the limit of 250,000 before round ${firstResult(board, late)}, which boxes[${late}] needs: set an earlier horizon, use longer rounds, or leave out the least promising boxes`,
  );
}

/** The last round in which a take of a box can be made. */
export function lastRoundOf(board: Board, box: number): number {
  const stage = board.stage(box);
  const end = Math.min(
    isPursued(stage) ? Infinity : board.game.boxes[box].deadline,
    Math.max(board.game.horizon, board.round),
  );
  return isOnOffer(stage) ? Math.min(end, board.term[box]) : end;
}

/** The last round in which a box can fill a place. */
function lastFilling(board: Board, box: number): number {
  const { game } = board;
  const [terms, stage, last] = [game.boxes[box], board.stage(box), lastRoundOf(board, box)];
  if (stage === APPLIED) return Math.min(last, game.yesEnd(terms, board.term[box]));
  if (stage === ACCEPTED || terms.answerDays === 0) return last;
  return Math.min(game.horizon, game.yesEnd(terms, game.answerRound(terms, last)));
}

/** The first round in which a take of a box could be made, or its answer is due. */
export function firstResult(board: Board, box: number): number {
  const terms = board.game.boxes[box];
  if (!isUnopened(board.stage(box))) return isAwaited(board.stage(box)) ? board.term[box] : board.round;
  if (terms.unseen) return Math.max(board.round, terms.appears);
  return board.game.dueRound(terms, terms.nextOpening(board.round + (board.roundUsed ? 1 : 0)));
}

/**
 * Once nothing more becomes possible, an idle day is better spent by doing everything a day sooner. So after that, each
 * box needs at most its delay, the days of its answer and one day more.
 */
function lastUsefulRound(board: Board, boxes: readonly number[]): number {
  const { game } = board;
  let [lastEvent, days, end] = [board.round, 0, board.round];
  for (const box of boxes) {
    const { appears, windows, delay, answerDays } = game.boxes[box];
    const stage = board.stage(box);
    end = Math.max(end, lastFilling(board, box));
    if (game.hasRises) lastEvent = Math.max(lastEvent, ...game.boxes[box].changeRounds);
    if (isAwaited(stage)) lastEvent = Math.max(lastEvent, board.term[box]);
    if (!isPursued(stage) && answerDays > 0) days += answerDays + Number(stage === OFFER);
    if (!isUnopened(stage)) continue;
    lastEvent = Math.max(lastEvent, appears, windows.at(-1)?.[0] ?? 0);
    days += delay + 1;
  }
  return Math.min(end, (game.dayOf(lastEvent) + days) * game.roundsPerDay);
}

/** The round by which every box has all but surely vanished, or waiting for it has cost more than it could gain. */
function lastLikelyRound(board: Board, boxes: readonly number[]): number {
  const { game } = board;
  const today = game.dayOf(board.round);
  let lastDay = today;
  for (const box of boxes) {
    const { appears, halfLife, value, answerDays } = game.boxes[box];
    const vanished = isPursued(board.stage(box))
      ? game.dayOf(board.term[box])
      : Math.max(today, game.dayOf(appears)) + CUT_OFF.halfLives * halfLife + answerDays;
    const best =
      game.waitingCost > 0
        ? game.boxes[box].worthOf(value.quantile(game.sign === 1 ? 1 - CUT_OFF.tail : CUT_OFF.tail))
        : Infinity;
    const outspent =
      today +
      (board.places * (Math.max(best, hasWorth(board.stage(box)) ? board.worth[box] : best) - game.floor)) /
        game.waitingCost;
    lastDay = Math.max(lastDay, Math.ceil(Math.min(vanished, outspent)));
  }
  return lastDay * game.roundsPerDay;
}

/** Steps from each stop to the next. */
class Stops {
  /** The rounds in which something becomes possible or is learnt, whatever is done. The latest come first. */
  private readonly events: number[];
  private readonly unopened: number[];
  /** Whether each day may bring news: that a box has vanished, or an answer. */
  private readonly isDaily: boolean;
  /** The latest round of an event or a new day, and the last round in which the result of an opening so far could come. */
  private lastChange: number;
  private lastDue = 0;

  constructor(
    private readonly board: Board,
    boxes: readonly number[],
  ) {
    const { game } = board;
    this.unopened = boxes.filter((box) => isUnopened(board.stage(box)));
    const events = boxes.flatMap((box) => {
      const { appears, windows } = game.boxes[box];
      return isUnopened(board.stage(box)) ? [appears, ...windows.map(([first]) => first)] : firstResult(board, box);
    });
    for (const box of boxes) {
      const { changeRounds, delay, deadline } = game.boxes[box];
      // A pending box that expires makes room for another.
      events.push(
        ...changeRounds,
        ...(game.atOnce < Infinity && (delay > 0 || isPending(board.stage(box))) ? [deadline + 1] : []),
      );
    }
    this.events = events.sort((a, b) => b - a);
    this.isDaily = boxes.some((box) => game.boxes[box].halfLife < Infinity || game.boxes[box].answerDays > 0);
    // This round may be used, or waited away.
    this.lastChange = board.round + 1;
  }

  after(round: number): number {
    const { events, unopened } = this;
    const { game } = this.board;
    const tomorrow = game.firstRoundOf(game.dayOf(round) + 1);
    let [opening, openingTomorrow] = [Infinity, Infinity];
    for (const box of unopened) {
      const terms = game.boxes[box];
      if (terms.nextOpening(round) === round) this.lastDue = Math.max(this.lastDue, game.dueRound(terms, round));
      opening = Math.min(opening, terms.nextOpening(round + 1));
      openingTomorrow = Math.min(openingTomorrow, terms.nextOpening(tomorrow));
    }
    while (events.length > 0 && events[events.length - 1] <= round) events.pop();
    const event = events.at(-1) ?? Infinity;
    // In a day with more rounds than boxes, the later rounds are never needed.
    const isNeeded = round + 1 - this.lastChange < unopened.length;
    const next = Math.min(
      round === this.board.round ? round + 1 : event,
      isNeeded ? opening : openingTomorrow,
      this.isDaily || this.lastDue >= tomorrow ? tomorrow : Infinity,
    );
    if (next === event || next >= tomorrow) this.lastChange = next;
    return next;
  }
}
