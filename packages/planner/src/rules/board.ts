// The rules: the legal moves at a position, and what each leads to.
import type { Move } from "../scenario/types.js";
import { Belief } from "./belief.js";
import type { Chance } from "./chance.js";
import { isWithin, type Game } from "./game.js";
import {
  ACCEPTED,
  APPLIED,
  GONE,
  hasWorth,
  isAwaited,
  isOnOffer,
  isOver,
  isPending,
  isPursued,
  isUnopened,
  OFFER,
  TAKEN,
  UNTOUCHED,
  WON,
  type Event,
} from "./stages.js";

/** A {@link Move} with its box by number, or -1. */
export interface Play {
  readonly action: Move["action"];
  readonly box: number;
}

export const WAIT: Play = { action: "wait", box: -1 };
export const LEAVE: Play = { action: "leave", box: -1 };

export function moveOf({ boxes }: Game, { action, box }: Play): Move {
  return action === "wait" || action === "leave" ? { action } : { action, box: boxes[box].name };
}

export function isSamePlay(a: Play, b: Play): boolean {
  return a.action === b.action && a.box === b.box;
}

/** A position that can be played on. Resetting and copying take time only for the boxes that have been touched. */
export class Board {
  round = 1;
  roundUsed = false;
  /** What has been paid against the budget. */
  spent = 0;
  /** The places still to fill. */
  places: number;
  /** The boxes that are not untouched. */
  readonly touched: number[] = [];
  /** The worth of each box that has shown its result, or has been gone for unseen; and whether it is a result. */
  readonly worth: Float64Array;
  readonly isSeen: Uint8Array;
  /** The round in which a result or an answer is due, the last round of an offer or a yes, or the round of a taking. */
  readonly term: Float64Array;
  /** The round in which each box was gone for. */
  readonly appliedIn: Float64Array;
  /** Since this board was set: the round then, the costs paid, waiting included, and the worth of the boxes taken. */
  firstRound = 1;
  costs = 0;
  worthTaken = 0;
  /** Whether a binding yes is left at {@link WON}, for a move of its own. */
  pausesAtWins = false;
  private readonly stages: Uint8Array;

  constructor(readonly game: Game) {
    this.places = game.picks;
    this.stages = new Uint8Array(game.boxes.length);
    this.worth = new Float64Array(game.boxes.length);
    this.isSeen = new Uint8Array(game.boxes.length);
    this.appliedIn = new Float64Array(game.boxes.length);
    this.term = new Float64Array(game.boxes.length);
  }

  /** Makes every box untouched. */
  reset(round: number, roundUsed: boolean, spent: number): void {
    this.spent = spent;
    for (const box of this.touched) {
      this.stages[box] = UNTOUCHED;
      this.worth[box] = this.isSeen[box] = 0;
    }
    this.touched.length = this.costs = this.worthTaken = 0;
    this.round = this.firstRound = round;
    this.roundUsed = roundUsed;
    this.places = this.game.picks;
  }

  set(box: number, stage: number, term = 0): void {
    if (this.stages[box] === UNTOUCHED) this.touched.push(box);
    if (stage === TAKEN) this.places--;
    this.stages[box] = stage;
    this.term[box] = term;
  }

  /** Notes the worth of a box that has been set, or is about to be. */
  setWorth(box: number, worth: number, isSeen = true): void {
    this.worth[box] = worth;
    this.isSeen[box] = Number(isSeen);
  }

  copy(other: Board): this {
    this.reset(other.round, other.roundUsed, other.spent);
    for (const box of other.touched) {
      this.set(box, other.stages[box], other.term[box]);
      this.setWorth(box, other.worth[box], other.isSeen[box] === 1);
      this.appliedIn[box] = other.appliedIn[box];
    }
    return this;
  }

  /** The same for two boards just where they are the same position. */
  key(): string {
    let key = `${this.round} ${this.roundUsed} ${this.game.budget < Infinity ? this.spent : 0}`;
    for (const box of this.touched.toSorted((a, b) => a - b)) {
      const stage = this.stage(box);
      if (this.isSeen[box] && this.game.sharedError > 0) key += `,${this.worth[box]}`;
      if (stage === GONE && this.round > this.game.boxes[box].deadline) continue;
      key +=
        !isUnopened(stage) && !isOver(stage)
          ? `,${box} ${stage} ${this.term[box]} ${this.worth[box] - this.markdownOf(box)}`
          : `,${box} ${stage}`;
    }
    return key;
  }

  /** The stage of a box, which is gone once its deadline or its offer's end has passed. */
  stage(box: number): number {
    const stage = this.stages[box];
    if (isOnOffer(stage) && this.round > this.term[box]) return GONE;
    return this.round > this.game.boxes[box].deadline && stage !== TAKEN && !isPursued(stage) ? GONE : stage;
  }

  /** The places that are neither filled nor held for a binding offer. */
  get freePlaces(): number {
    let free = this.places;
    if (this.game.hasBinding)
      for (const box of this.touched) if (this.game.boxes[box].holdsPlace(this.stages[box])) free--;
    return free;
  }

  isLegal({ action, box }: Play): boolean {
    if (action === "leave") return true;
    if (this.places === 0) return false;
    if (action === "wait") return this.round < this.game.horizon;
    const terms = this.game.boxes[box];
    const stage = this.stage(box);
    const transition = terms.on(action, stage);
    if (this.round < terms.appears || !transition || !this.canAfford(transition.cost)) return false;
    if (action === "take") {
      if (transition.to === APPLIED && this.game.answerRound(terms, this.round) > this.game.horizon) return false;
      return this.freePlaces > 0 || !terms.needsPlace(stage);
    }
    return (
      action !== "open" ||
      (!this.roundUsed && terms.nextOpening(this.round) === this.round && (terms.delay === 0 || this.hasRoom))
    );
  }

  /** The budget never bars what is free. */
  canAfford(cost: number): boolean {
    return cost === 0 || isWithin(this.spent + cost, this.game.budget);
  }

  /** Whether one more result may be pending. */
  get hasRoom(): boolean {
    const { atOnce } = this.game;
    return this.touched.length < atOnce || this.touched.filter((box) => isPending(this.stage(box))).length < atOnce;
  }

  /** What taking a box loses of its worth: as of now, or of when it was gone for. */
  markdownOf(box: number): number {
    return this.game.boxes[box].markdownAt(isPursued(this.stages[box]) ? this.appliedIn[box] : this.round);
  }

  /** Every legal move that names no box or one of `boxes`, in the order in which equal ones are preferred. */
  legalPlays(boxes: readonly number[]): Play[] {
    const plays = (["take", "open", "screen"] as const).flatMap((action) => boxes.map((box) => ({ action, box })));
    return [LEAVE, ...plays, WAIT].filter((play) => this.isLegal(play));
  }

  /** The mean gain over the fallback of taking a box, if it accepts. */
  gainOf(box: number): number {
    const { game } = this;
    return (hasWorth(this.stages[box]) ? this.worth[box] : this.meanOf(box)) - this.markdownOf(box) - game.floor;
  }

  /** The mean worth of a box whose result is not known, as revised. */
  private meanOf(box: number): number {
    const terms = this.game.boxes[box];
    return terms.meanWorth + (terms.deviation > 0 ? new Belief(this).shift * terms.deviation : 0);
  }

  /** Makes a legal move. Says whether the search goes on. */
  apply({ action, box }: Play, luck: Chance): boolean {
    if (action === "leave") return false;
    if (action === "wait") this.waitUntil(this.round + 1, luck);
    else this.undergo(action, box, luck);
    return this.places > 0;
  }

  /** Moves the clock on and pays for the nights, whose number it returns. Nothing vanishes, and no result comes. */
  advanceTo(round: number): number {
    const nights = this.game.dayOf(round) - this.game.dayOf(this.round);
    this.costs += nights * this.game.waitingCost;
    this.round = round;
    this.roundUsed = false;
    return nights;
  }

  /** Waits for one round or more. */
  waitUntil(round: number, luck: Chance): void {
    const { game, stages } = this;
    if (this.advanceTo(round) > 0) {
      for (const box of game.perishable) {
        if (
          !isOver(stages[box]) &&
          !isPursued(stages[box]) &&
          game.nightsAtRisk(game.boxes[box], this.firstRound, round) > luck.nightsSurvived(box)
        )
          this.set(box, GONE);
      }
    }
    for (const box of this.touched) this.settle(box, luck);
  }

  /** Moves a box on by the table of transitions. */
  private undergo(event: Event, box: number, luck: Chance): void {
    const { game } = this;
    const terms = game.boxes[box];
    const stage = this.stages[box];
    const { to, cost, test } = terms.on(event, stage)!;
    this.costs += cost;
    this.spent += cost;
    if (to === APPLIED) this.appliedIn[box] = this.round;
    if (event === "open") this.roundUsed = true;
    if (test && !luck[test](box)) return this.set(box, GONE);
    if (event === "take" && isUnopened(stage)) this.setWorth(box, this.meanOf(box), false);
    if (to === OFFER) this.setWorth(box, luck.worthOf(box));
    if (to === TAKEN)
      this.worthTaken += (this.isSeen[box] ? this.worth[box] : luck.worthOf(box)) - this.markdownOf(box);
    this.set(box, to, this.termOf(box, to));
    this.settle(box, luck);
  }

  /** The term of a box that is about to enter a stage. */
  private termOf(box: number, stage: number): number {
    const { game, round } = this;
    const terms = game.boxes[box];
    if (isPending(stage)) return game.dueRound(terms, round);
    if (stage === APPLIED) return game.answerRound(terms, round);
    if (stage === OFFER) return game.offerEnd(terms, this.term[box]);
    return stage === ACCEPTED ? game.yesEnd(terms, this.term[box]) : round;
  }

  /** Brings what is due by now. */
  private settle(box: number, luck: Chance): void {
    if (isAwaited(this.stage(box)) && this.term[box] <= this.round) this.undergo("due", box, luck);
    else if (this.stages[box] === WON && !this.pausesAtWins) this.undergo("take", box, luck);
  }
}

/** On a board that pauses at wins, the taking of a binding yes, if there is one. */
export function winToCollect(board: Board): Play | undefined {
  const box = board.game.hasBinding ? board.touched.find((other) => board.stage(other) === WON) : undefined;
  return box === undefined ? undefined : { action: "take", box };
}
