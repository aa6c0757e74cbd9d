import { isDiscrete, type Atom, type Distribution } from "@pandora-search/distributions";
import { worthOf, type World } from "../rules/belief.js";
import { Board } from "../rules/board.js";
import type { Game, Terms } from "../rules/game.js";
import { APPLIED } from "../rules/stages.js";
import { MOST_ATOMS } from "../tuning.js";

/** In `due`: the box cannot be opened at this stop, or its result would come too late. */
export const NEVER = -1;

/** The last of the ascending `rounds` that is no later than `round`, or -1. */
export function stopBy(rounds: ArrayLike<number>, round: number): number {
  let low = 0;
  let high = rounds.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rounds[middle] > round) high = middle;
    else low = middle + 1;
  }
  return low - 1;
}

/** The atoms of a distribution that is not wide. */
export function fewAtoms(worth: Distribution): readonly Atom[] | undefined {
  return worth.atoms.length <= MOST_ATOMS && isDiscrete(worth) ? worth.atoms : undefined;
}

/** One box's rules, by stop. */
export class Track {
  readonly terms: Terms;
  readonly worth: Distribution;
  /** The first and last stops at which it exists. */
  readonly first: number;
  readonly last: number;
  /** The stop of the result of an opening at each stop, or {@link NEVER}. */
  readonly due: Int32Array;
  /** The last stop of an offer whose result comes at each stop. */
  readonly until: Int32Array;
  /** The stop of the answer if it is gone for at each stop, or {@link NEVER}. */
  readonly answer: Int32Array;
  /** What it loses of its worth if it is gone for at each stop. */
  readonly markdown: Float64Array;
  /** The nights at risk up to each stop, and the chance of surviving each number of them. */
  private readonly age: Int32Array;
  private readonly decay: Float64Array;

  /** If `isOpenEnded`, the last stop stands for all later rounds at their best: every box is there, open and prompt. */
  constructor(
    private readonly game: Game,
    readonly box: number,
    private readonly rounds: readonly number[],
    private readonly isOpenEnded: boolean,
    world?: World,
  ) {
    const terms = (this.terms = game.boxes[box]);
    const end = rounds.length - 1;
    this.worth = worthOf(game, terms, world);
    this.first = Math.min(stopBy(rounds, terms.appears - 1) + 1, isOpenEnded ? end : Infinity);
    this.last = stopBy(rounds, terms.deadline);
    this.due = Int32Array.from(rounds, (round, stop) => {
      const opening = terms.nextOpening(round);
      if (opening === Infinity || (opening > round && !(isOpenEnded && stop === end))) return NEVER;
      return this.dueStop(game.dueRound(terms, opening));
    });
    this.until = Int32Array.from(rounds, (round) => this.untilStop(game.offerEnd(terms, round)));
    this.answer = Int32Array.from(rounds, (round, stop) =>
      terms.answerDays === 0 ? stop : this.answerStop(game.answerRound(terms, round)),
    );
    this.markdown = new Float64Array(rounds.length);
    if (terms.changeRounds.length > 0)
      this.markdown = Float64Array.from(rounds, (round, stop) =>
        isOpenEnded && stop === end ? 0 : terms.markdownAt(round),
      );
    const lastReal = rounds[isOpenEnded ? end - 1 : end];
    this.age = Int32Array.from(rounds, (round) =>
      terms.halfLife < Infinity ? game.nightsAtRisk(terms, rounds[0], Math.min(round, lastReal)) : 0,
    );
    this.decay = Float64Array.from({ length: this.age[end] + 1 }, (_, nights) => 2 ** (-nights / terms.halfLife));
  }

  /** The stop of a result that is due in `round`, or {@link NEVER} if it comes too late to be taken. */
  dueStop(round: number): number {
    return round > this.terms.deadline ? NEVER : this.answerStop(round);
  }

  /** The same for an answer, to which the deadline does not apply. */
  answerStop(round: number): number {
    const { rounds } = this;
    if (round > this.game.horizon) return NEVER;
    return round <= rounds[rounds.length - 1] || this.isOpenEnded ? stopBy(rounds, round) : NEVER;
  }

  /** The last stop of a yes that comes at a stop. */
  yesUntil(stop: number): number {
    return stopBy(this.rounds, this.game.yesEnd(this.terms, this.rounds[stop]));
  }

  /** For a box that has been gone for: the first and last stops, from `now` on, at which its yes could fill a place. The first is {@link NEVER} if there is none. */
  yesStops(board: Board, now: number): [first: number, last: number] {
    const [stage, term] = [board.stage(this.box), board.term[this.box]];
    if (stage !== APPLIED) return [now, stopBy(this.rounds, term)];
    const answer = this.answerStop(term);
    return [answer, answer === NEVER ? NEVER : this.yesUntil(answer)];
  }

  /** The last stop of an offer that ends in `round`. */
  untilStop(round: number): number {
    return Math.min(this.last, stopBy(this.rounds, round));
  }

  /** Whether opening it at this stage could show nothing new, and is not needed to take it. */
  isKnown(stage: number): boolean {
    return this.terms.on("take", stage) !== undefined && this.worth.atoms[0]?.probability === 1;
  }

  /** The chance that it is still there at the stop `to`, if it was at `from`. */
  survival(from: number, to: number): number {
    return this.decay[this.age[to] - this.age[from]];
  }
}
