// The rules: the legal moves at a position, and what each leads to.
import type { Move } from "../scenario/types.js";
import type { Game } from "./game.js";
import type { Chance } from "./luck.js";

/** The stages of a box. It only ever moves down this list. */
export const UNTOUCHED = 0;
export const PASSED = 1;
/** Opened with its deal-breaker, if it has one, still unknown. */
export const PENDING = 2;
export const PENDING_PASSED = 3;
export const OFFER = 4;
export const GONE = 5;
export const TAKEN = 6;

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
  /** The places still to fill. */
  places: number;
  /** The boxes that are not untouched. */
  readonly touched: number[] = [];
  /** The worth of each offer. */
  readonly worth: Float64Array;
  /** The round in which each pending result is due, and the last round of each offer under `holdsFor`. */
  readonly term: Float64Array;
  /** Since this board was set: the round then, the costs paid, waiting included, and the worth of the boxes taken. */
  firstRound = 1;
  costs = 0;
  worthTaken = 0;
  private readonly stages: Uint8Array;

  constructor(readonly game: Game) {
    this.places = game.picks;
    this.stages = new Uint8Array(game.boxes.length);
    this.worth = new Float64Array(game.boxes.length);
    this.term = new Float64Array(game.boxes.length);
  }

  /** Makes every box untouched. */
  reset(round: number, roundUsed: boolean): void {
    for (const box of this.touched) this.stages[box] = UNTOUCHED;
    this.touched.length = this.costs = this.worthTaken = 0;
    this.round = this.firstRound = round;
    this.roundUsed = roundUsed;
    this.places = this.game.picks;
  }

  set(box: number, stage: number, term = 0, worth = 0): void {
    if (this.stages[box] === UNTOUCHED) this.touched.push(box);
    if (stage === TAKEN) this.places--;
    this.stages[box] = stage;
    this.term[box] = term;
    this.worth[box] = worth;
  }

  copy(other: Board): this {
    this.reset(other.round, other.roundUsed);
    for (const box of other.touched) this.set(box, other.stages[box], other.term[box], other.worth[box]);
    return this;
  }

  /** The same for two boards just where they are the same position. */
  key(): string {
    let key = `${this.round} ${this.roundUsed}`;
    for (const box of this.touched.toSorted((a, b) => a - b)) {
      const stage = this.stage(box);
      if (stage === GONE && this.round > this.game.boxes[box].deadline) continue;
      key +=
        stage >= PENDING && stage <= OFFER
          ? `,${box} ${stage} ${this.term[box]} ${this.worth[box]}`
          : `,${box} ${stage}`;
    }
    return key;
  }

  /** The stage of a box, which is gone once its deadline or its offer's end has passed. */
  stage(box: number): number {
    const stage = this.stages[box];
    const hasExpired = this.round > this.game.boxes[box].deadline || (stage === OFFER && this.round > this.term[box]);
    return hasExpired && stage !== TAKEN ? GONE : stage;
  }

  isLegal({ action, box }: Play): boolean {
    if (action === "leave") return true;
    if (this.places === 0) return false;
    if (action === "wait") return this.round < this.game.horizon;
    const terms = this.game.boxes[box];
    const stage = this.stage(box);
    if (this.round < terms.appears) return false;
    if (action === "screen") return stage === UNTOUCHED && terms.hasScreen;
    if (action === "open") return stage <= PASSED && !this.roundUsed && terms.nextOpening(this.round) === this.round;
    return stage === OFFER || (terms.unseen && stage === (terms.hasScreen ? PASSED : UNTOUCHED));
  }

  /** Every legal move that names no box or one of `boxes`, in the order in which equal ones are preferred. */
  legalPlays(boxes: readonly number[]): Play[] {
    const plays = (["take", "open", "screen"] as const).flatMap((action) => boxes.map((box) => ({ action, box })));
    return [LEAVE, ...plays, WAIT].filter((play) => this.isLegal(play));
  }

  /** The mean gain over the fallback of taking a box, if it accepts. */
  gainOf(box: number): number {
    const { game } = this;
    return (this.stages[box] === OFFER ? this.worth[box] : game.sign * game.boxes[box].value.mean) - game.floor;
  }

  /** Makes a legal move. Says whether the search goes on. */
  apply({ action, box }: Play, luck: Chance): boolean {
    if (action === "leave") return false;
    if (action === "wait") this.waitUntil(this.round + 1, luck);
    else if (action === "screen") this.screen(box, luck);
    else if (action === "open") this.open(box, luck);
    else this.take(box, luck);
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
        if (stages[box] < GONE && game.nightsAtRisk(game.boxes[box], this.firstRound, round) > luck.nightsSurvived(box))
          this.set(box, GONE);
      }
    }
    for (const box of this.touched) {
      if ((stages[box] === PENDING || stages[box] === PENDING_PASSED) && this.term[box] <= round)
        this.reveal(box, luck);
    }
  }

  /** The part of an opening that comes before its result. */
  ask(box: number): void {
    const terms = this.game.boxes[box];
    this.costs += terms.cost;
    this.roundUsed = true;
    this.set(box, this.stages[box] === PASSED ? PENDING_PASSED : PENDING, this.game.dueRound(terms, this.round));
  }

  private screen(box: number, luck: Chance): void {
    this.costs += this.game.boxes[box].screenCost;
    this.set(box, luck.passes(box) ? PASSED : GONE);
  }

  private open(box: number, luck: Chance): void {
    this.ask(box);
    if (this.game.boxes[box].delay === 0) this.reveal(box, luck);
  }

  private reveal(box: number, luck: Chance): void {
    if (this.stages[box] === PENDING && !luck.passes(box)) this.set(box, GONE);
    else this.set(box, OFFER, this.game.offerEnd(this.game.boxes[box], this.term[box]), luck.worthOf(box));
  }

  private take(box: number, luck: Chance): void {
    const accepts = luck.accepts(box);
    if (accepts) this.worthTaken += this.stages[box] === OFFER ? this.worth[box] : luck.worthOf(box);
    this.set(box, accepts ? TAKEN : GONE);
  }
}
