import type { Model } from "../model/model.js";
import { NEVER } from "../model/track.js";
import type { Relaxation } from "../relaxation/relaxation.js";
import { Rows } from "../relaxation/rows.js";
import { Tolls } from "../relaxation/tolls.js";
import type { Whittle } from "../relaxation/whittle.js";
import type { Board, Play } from "../rules/board.js";
import { APPLIED, PASSED, TAKEN } from "../rules/stages.js";
import { LOOKAHEAD } from "../tuning.js";

/** How far to believe the relaxation in choosing a move: the shares that count of each unopened box, and of the tolls to come. */
export interface Trust {
  readonly boxes: number;
  readonly tolls: number;
}

/** Only with this are the values bounds. */
const FULL_TRUST: Trust = { boxes: 1, tolls: 1 };

/** One of the integrals at a position, and each box's row in it. */
interface View {
  readonly whittle: Whittle;
  readonly rowOf: Int32Array;
}

/** The relaxation's value Ṽ at one position at a time, and Q̃ for its moves: the exact mean of the reward plus Ṽ after it. */
export class RelaxedValues {
  readonly model: Model;
  readonly tolls: Tolls;
  /** Of the position looked at: its stop, whether no opening is left in it, and Ṽ. */
  stop = 0;
  isUsed = false;
  value = 0;
  brought = 0;
  /** The work done so far, in band chances. */
  work = 0;
  private readonly rows: Rows[];
  private readonly indexOf: Map<number, number>;
  /** With the round as it is, with its opening made, and at the next stop. */
  private readonly now: View;
  private readonly opened: View;
  private readonly later: View;
  private readonly width: number;
  private board: Board;
  private trust = FULL_TRUST;
  private hasOpened = false;

  constructor(
    private readonly relaxation: Relaxation,
    prices: Float64Array,
  ) {
    const { model, boxes, levels } = relaxation;
    this.model = model;
    this.board = model.start;
    this.width = levels.length;
    this.tolls = new Tolls(model, prices);
    this.rows = boxes.map((box) => new Rows(box, model, levels.length).solve(this.tolls));
    for (const rows of this.rows) rows.forcesWins = true;
    this.indexOf = new Map(model.tracks.map(({ box }, index) => [box, index]));
    [this.now, this.opened, this.later] = [0, 1, 2].map(() => ({
      whittle: relaxation.newWhittle(),
      rowOf: new Int32Array(boxes.length),
    }));
  }

  /** The same under other prices on the budget, for positions with more or less of it left. They count only boxes that can still be paid for. */
  underOtherBudgets(): RelaxedValues[] {
    const { limits, spread } = this.model;
    const { prices } = this.tolls;
    if (limits.budgetAt < 0) return [];
    const usual = Math.max(prices[limits.budgetAt], LOOKAHEAD.thrift.least * spread);
    return [1, ...LOOKAHEAD.thrift.multiples].map((multiple) => {
      const other = new RelaxedValues(this.relaxation, prices.with(limits.budgetAt, multiple * usual));
      for (const rows of other.rows) rows.needsMeans = true;
      return other;
    });
  }

  /** What the relaxation expects to lose, far below the values, to places that stay empty. */
  get deficit(): number {
    return this.now.whittle.deficit;
  }

  /** Turns to a position that the model covers. */
  look(board: Board, trust = FULL_TRUST): void {
    this.trust = trust;
    this.board = board;
    this.stop = this.model.stopOf(board.round);
    this.isUsed = board.roundUsed || board.round > this.model.rounds[this.stop];
    this.hasOpened = false;
    this.value = this.constant(this.stop, this.isUsed) + this.fill(this.now, this.stop, this.isUsed, true);
  }

  /** Q̃ of a legal move. A box outside the model counts for nothing. */
  valueOf({ action, box }: Play): number {
    if (action === "leave") return 0;
    if (action === "wait") return this.waiting();
    const index = this.indexOf.get(box);
    if (index !== undefined)
      return action === "take" ? this.taking(index) : action === "open" ? this.opening(index) : this.screening(index);
    const { to, cost, chance: acceptChance } = this.model.game.boxes[box].on(action, this.board.stage(box))!;
    if (to === TAKEN) {
      // Filling a place with such a box is never planned, so the integral with one place fewer is made only here.
      const places = this.board.places - 1;
      const rest = places === 0 ? 0 : this.constant(this.stop, this.isUsed) + this.now.whittle.integrate(places, false);
      this.look(this.board, this.trust);
      return acceptChance * (this.board.gainOf(box) + rest) + (1 - acceptChance) * this.value - cost;
    }
    return (action === "open" ? this.idling() : this.value) - cost;
  }

  waiting(): number {
    const next = this.stop + 1;
    if (next === this.model.rounds.length) return 0;
    return this.constant(next, false) + this.fill(this.later, next, false, false) - this.model.waiting[next];
  }

  /** Q̃ of going for a box. Where the answer takes days, it leaves in `brought` what that adds, before its cost. */
  taking(index: number): number {
    const { board } = this;
    const track = this.model.tracks[index];
    const { box, terms } = track;
    const { to, cost, chance } = terms.on("take", board.stage(box))!;
    const { whittle, rowOf } = this.now;
    const constant = this.constant(this.stop, this.isUsed);
    const gain = this.model.worthOn(board, track) - board.game.floor;
    if (to === APPLIED) {
      const answer = track.answer[this.stop];
      const row =
        answer === NEVER
          ? undefined
          : this.rows[index].yesRow(gain + board.game.floor, answer, track.yesUntil(answer), terms.binds);
      this.brought = row && row[0] > 0 ? whittle.inPlaceOf(rowOf[index], row, 0, terms.acceptChance) : 0;
      return constant + whittle.without(rowOf[index]) + this.brought - cost;
    }
    const accepted = board.places === 1 ? gain : gain + constant + whittle.withoutAndOneFewer(rowOf[index]);
    return chance * accepted + (1 - chance) * (constant + whittle.without(rowOf[index])) - cost;
  }

  /** What the other boxes would lose if nothing were done until a box's answer came. */
  idlingFor(index: number): number {
    const answer = this.model.tracks[index].answer[this.stop];
    this.fill(this.later, answer, false, true);
    const [now, later] = [this.now, this.later].map(({ whittle, rowOf }) => whittle.without(rowOf[index]));
    const waiting = this.model.waiting.subarray(this.stop + 1, answer + 1).reduce((sum, cost) => sum + cost, 0);
    return Math.max(0, this.constant(this.stop, this.isUsed) + now - (this.constant(answer, false) + later - waiting));
  }

  screening(index: number): number {
    const { passChance, screenCost } = this.model.tracks[index].terms;
    const { whittle, rowOf } = this.now;
    const { free, used } = this.rows[index].tables;
    const passed = whittle.inPlaceOf(
      rowOf[index],
      (this.isUsed ? used : free)[PASSED],
      this.stop * this.width,
      passChance * this.trust.boxes,
    );
    return this.constant(this.stop, this.isUsed) + whittle.without(rowOf[index]) + passed - screenCost;
  }

  /** Q̃ of using this round's opening on nothing. */
  private idling(): number {
    return this.constant(this.stop, true) + this.withRoundUsed().whittle.value;
  }

  /** Q̃ of opening a box. Leaves in `brought` what its result adds, before its cost. */
  opening(index: number): number {
    const track = this.model.tracks[index];
    const { whittle, rowOf } = this.withRoundUsed();
    const due = track.due[this.stop];
    const passes = track.terms.showChance(this.board.stage(track.box));
    const result =
      due === NEVER
        ? 0
        : whittle.inPlaceOf(
            rowOf[index],
            this.rows[index].tables.fresh,
            due * this.width,
            passes * track.survival(this.stop, due),
          );
    this.brought = result;
    return this.constant(this.stop, true) + whittle.without(rowOf[index]) + result - track.terms.cost;
  }

  private constant(stop: number, isUsed: boolean): number {
    return this.trust.tolls * this.tolls.constant(stop, isUsed);
  }

  private withRoundUsed(): View {
    if (!this.hasOpened) this.fill(this.opened, this.stop, true, true);
    this.hasOpened = true;
    return this.opened;
  }

  private fill({ whittle, rowOf }: View, at: number, isUsed: boolean, slopes: boolean): number {
    const { board, rows, model } = this;
    whittle.clear(board.game.floor - this.tolls.sunk[at]);
    // The boxes with no surplus share one empty row, in whose place their moves are tried.
    let empty = -1;
    for (let i = 0; i < rows.length; i++) {
      rowOf[i] = rows[i].add(whittle, board, this.stop, at, isUsed, this.trust.boxes);
      if (rowOf[i] < 0 && slopes) rowOf[i] = empty < 0 ? (empty = whittle.addEmpty()) : empty;
    }
    this.work += model.tracks.length + whittle.count * this.width * Math.max(1, board.places / 2);
    return whittle.integrate(board.places, slopes);
  }
}
