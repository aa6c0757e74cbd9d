// The rules: the legal moves at a position, and what each leads to.
import { GONE, isOver, isPending, isUnopened, OFFER, TAKEN, UNTOUCHED, type Event } from "./stages.js";
import type { Move } from "../scenario/types.js";
import type { Game } from "./game.js";
import type { Chance } from "./luck.js";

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
        !isUnopened(stage) && !isOver(stage)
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
    if (this.round < terms.appears || !terms.on(action, this.stage(box))) return false;
    return action !== "open" || (!this.roundUsed && terms.nextOpening(this.round) === this.round);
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
          game.nightsAtRisk(game.boxes[box], this.firstRound, round) > luck.nightsSurvived(box)
        )
          this.set(box, GONE);
      }
    }
    for (const box of this.touched) this.settle(box, luck);
  }

  /** Moves a box on by the table of transitions. */
  private undergo(event: Event, box: number, luck: Chance): void {
    const { game, round } = this;
    const terms = game.boxes[box];
    const stage = this.stages[box];
    const { to, cost, test } = terms.on(event, stage)!;
    this.costs += cost;
    if (event === "open") this.roundUsed = true;
    if (test && !luck[test](box)) return this.set(box, GONE);
    if (to === TAKEN) this.worthTaken += stage === OFFER ? this.worth[box] : luck.worthOf(box);
    if (to === OFFER) this.set(box, to, game.offerEnd(terms, this.term[box]), luck.worthOf(box));
    else this.set(box, to, isPending(to) ? game.dueRound(terms, round) : 0);
    this.settle(box, luck);
  }

  /** Brings what is due by now. */
  private settle(box: number, luck: Chance): void {
    if (isPending(this.stages[box]) && this.term[box] <= this.round) this.undergo("due", box, luck);
  }
}
