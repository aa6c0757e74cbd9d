import { Model } from "../model/model.js";
import { NEVER } from "../model/track.js";
import type { Board } from "../rules/board.js";
import { APPLIED, hasWorth, isOver, isPursued, isUnopened, OFFER } from "../rules/stages.js";
import { emptyTables, type Surplus } from "./surplus.js";
import type { Tolls } from "./tolls.js";
import type { Whittle } from "./whittle.js";

/** An offer's row, and what it was made for. */
interface OfferRow {
  stop: number;
  until: number;
  worth: number;
  readonly row: Float64Array;
}

/** One box's row of surpluses at any position, under the tolls that it was last solved for. */
export class Rows {
  /** The stops for which the row of a fresh result has been written. */
  private readonly hasFresh: Uint8Array;
  /** An offer's row for the next stop is needed again when that stop comes, so the last two are kept. */
  private readonly offers: OfferRow[];
  private readonly yes: Float64Array;
  private readonly isDrawn: boolean;
  private tolls!: Tolls;
  /** Whether a binding yes must be taken, however much else is on offer. That is true to the rules, but gives no bound. */
  forcesWins = false;
  /** Whether a box that the budget can no longer pay for counts for nothing. Then Q̃ is no longer the exact mean of what follows. */
  needsMeans = false;

  /** Boxes may share their `tables` if each adds its row before the next is solved. */
  constructor(
    readonly box: Surplus,
    private readonly model: Model,
    private readonly width: number,
    readonly tables = emptyTables((box.track.last + 1) * width, box.track.terms.hasScreen),
  ) {
    this.hasFresh = new Uint8Array(box.track.due.length);
    this.offers = [0, 1].map(() => ({ stop: -1, until: -1, worth: 0, row: new Float64Array(width) }));
    this.isDrawn = !hasWorth(model.start.stage(box.track.box));
    this.yes = new Float64Array(width);
  }

  /** Fills in the tables, and the box's best `choices` if asked. */
  solve(tolls: Tolls, choices?: readonly Uint8Array[]): this {
    this.tolls = tolls;
    this.hasFresh.fill(0);
    for (const offer of this.offers) offer.stop = -1;
    // Only the start is looked at while the tolls are tuned, and there an opened box needs no tables.
    if (!choices || isUnopened(this.model.start.stage(this.box.track.box))) this.box.solve(tolls, this.tables, choices);
    return this;
  }

  /** Adds the box's row at the stop `at`, on average given the board at the stop `now`. Returns its number, or -1. An unopened box counts `trust` times. */
  add(whittle: Whittle, board: Board, now: number, at: number, isUsed: boolean, trust = 1): number {
    const { track } = this.box;
    const stage = board.stage(track.box);
    if (isPursued(stage)) {
      const [first, last] = track.yesStops(board, at);
      if (first === NEVER || first > last) return -1;
      const row = this.yesRow(this.model.worthOn(board, track), first, last, track.terms.holdsPlace(stage));
      return whittle.add(row, 0, stage === APPLIED ? track.terms.acceptChance : 1);
    }
    if (isOver(stage) || at > track.last) return -1;
    if (this.needsMeans && isUnopened(stage) && !track.terms.unseen && !board.canAfford(track.terms.cost)) return -1;
    if (isUnopened(stage))
      return whittle.add(
        (isUsed ? this.tables.used : this.tables.free)[stage],
        at * this.width,
        trust * track.survival(now, at),
      );
    const term = board.term[track.box];
    if (stage === OFFER) {
      const [until, worth] = [track.untilStop(term), board.worth[track.box]];
      return at > until || worth <= board.game.floor
        ? -1
        : whittle.add(this.offerRow(at, until, worth), 0, track.survival(now, at));
    }
    const due = track.dueStop(term);
    if (due === NEVER) return -1;
    if (!this.hasFresh[due]) this.box.writeFresh(this.tolls, due, this.tables.fresh);
    this.hasFresh[due] = 1;
    return whittle.add(this.tables.fresh, due * this.width, track.survival(now, due) * track.terms.showChance(stage));
  }

  /** The row of a yes that can fill a place from the stop `first` to `last`. It lasts until the next call. */
  yesRow(worth: number, first: number, last: number, binds: boolean): Float64Array {
    const { yes, tolls } = this;
    const { levels } = this.box;
    const lead = worth - tolls.taking[tolls.cheapest(first, last)];
    const least = binds && this.forcesWins ? -Infinity : 0;
    for (let level = 0; level < yes.length; level++) yes[level] = Math.max(least, lead - levels[level]);
    return yes;
  }

  private offerRow(stop: number, until: number, worth: number): Float64Array {
    const offer = this.offers[stop & 1];
    if (offer.stop !== stop || offer.until !== until || offer.worth !== worth) {
      this.box.writeOffer(this.tolls, stop, until, worth, this.isDrawn, offer.row);
      offer.stop = stop;
      offer.until = until;
      offer.worth = worth;
    }
    return offer.row;
  }
}
