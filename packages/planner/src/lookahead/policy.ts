import { inverseExcess } from "@pandora-search/distributions";
import { Model } from "../model/model.js";
import { NEVER } from "../model/track.js";
import { Board, isSamePlay, LEAVE, WAIT, winToCollect, type Play } from "../rules/board.js";
import { NO_CHANCE } from "../rules/chance.js";
import {
  ACCEPTED,
  APPLIED,
  isAwaited,
  isOnOffer,
  isOver,
  isPending,
  isPursued,
  isUnopened,
  type Event,
} from "../rules/stages.js";
import { LOOKAHEAD } from "../tuning.js";
import { assuredWorth } from "./assured-worth.js";
import type { RelaxedValues, Trust } from "./relaxed-values.js";

/** What is added to Q̃ for going ahead, in spreads. The relaxation overrates waiting, and without this it dawdles. */
export interface Margins {
  readonly open: number;
  readonly take: number;
  /** Where that is not enough, the moves are chosen with less trust in the relaxation. */
  readonly trust?: Trust;
  /** Under learning, whether a box is planned with only its own spread. That suits offers that must be taken at once. */
  readonly isOwnSpread?: boolean;
}

/** A move, its Q̃, and that with its margin. */
export interface Rated {
  readonly play: Play;
  readonly value: number;
  readonly score: number;
}

const isGainful = ({ play, value }: Rated): boolean => value > 0 || play.action === "leave";

/** A strategy that runs can improve. */
export interface Player {
  readonly model: Model;
  margins: Margins;
  /** The margins to try first. */
  readonly rivals: readonly Margins[];
  prefer(board: Board, play: Play): void;
  decide(board: Board): { play: Play };
  rate(board: Board): Rated[];
  moveAfterPause(board: Board): Play | undefined;
}

/** One-step lookahead on the relaxation: play the move with the greatest Q̃ plus its margin. */
export class Policy implements Player {
  readonly rivals = LOOKAHEAD.margins;
  /** For each box, the worth in hand above which it has no surplus, even with no tolls. */
  private readonly reservation: number[];
  /** The last stop at which each box can be opened. */
  private readonly lastOpening: number[];
  /** The moves that runs have shown to be better, and the last round of any of their positions. */
  private readonly book = new Map<string, Play>();
  private bookEnd = -1;
  /** Under a budget, moves are chosen by these. */
  private readonly thrifty: RelaxedValues[];
  private readonly scratch: Board;
  private readonly later: Board;
  private readonly poorer: Board;

  constructor(
    readonly relaxed: RelaxedValues,
    public margins: Margins,
  ) {
    const { tracks, game } = relaxed.model;
    this.thrifty = relaxed.underOtherBudgets();
    this.scratch = new Board(game);
    this.later = new Board(game);
    this.poorer = new Board(game);
    this.reservation = tracks.map(({ terms, worth }) => inverseExcess(worth, terms.cost / (terms.acceptChance || 1)));
    this.lastOpening = tracks.map(({ due }) => due.findLastIndex((stop) => stop !== NEVER));
  }

  get model(): Model {
    return this.relaxed.model;
  }

  get work(): number {
    return this.thrifty.reduce((sum, { work }) => sum + work, this.relaxed.work);
  }

  /** Makes `play` its move at one position. */
  prefer(board: Board, play: Play): void {
    this.book.set(board.key(), play);
    this.bookEnd = Math.max(this.bookEnd, board.round);
  }

  /** Its move, or the one `forced` on it. Of equal ones it takes the first that {@link rate} lists. */
  decide(board: Board, forced?: Play): Omit<Rated, "score"> {
    const given = winToCollect(board) ?? forced;
    if (given) return this.valued(board, given);
    const own = this.choose(board);
    const sooner = own.play.action === "wait" ? this.moveAfterPause(board) : undefined;
    return sooner || this.margins.trust || this.thrifty.length > 0 ? this.valued(board, sooner ?? own.play) : own;
  }

  /**
   * The move that would follow a wait within the day, if it can be made now. Nothing vanishes or comes meanwhile, so
   * that wait is never better. Only the day's next and last stops are tried, which keeps a day of many rounds cheap.
   */
  moveAfterPause(board: Board): Play | undefined {
    const { model } = this.relaxed;
    const { game, rounds } = model;
    const due = board.touched.map((box) => (isAwaited(board.stage(box)) ? board.term[box] : Infinity));
    const end = Math.min(game.firstRoundOf(game.dayOf(board.round) + 1), ...due);
    const [next, last] = [model.stopOf(board.round) + 1, model.stopOf(Math.min(end - 1, rounds[rounds.length - 1]))];
    if (next > last || game.hasRises) return undefined;
    let play = WAIT;
    for (const stop of new Set([next, last])) {
      Object.assign(this.later.copy(board), { round: rounds[stop], roundUsed: false });
      play = this.choose(this.later).play;
      if (play.action !== "wait") break;
    }
    this.relaxed.look(board);
    return play.action !== "wait" && board.isLegal(play) ? play : undefined;
  }

  private valued(board: Board, play: Play): Omit<Rated, "score"> {
    this.relaxed.look(board);
    return { play, value: this.relaxed.valueOf(play) };
  }

  private choose(board: Board): Omit<Rated, "score"> {
    const booked = board.round <= this.bookEnd ? this.book.get(board.key()) : undefined;
    if (booked) return this.valued(board, booked);
    const rated = this.rate(board);
    const best = this.bestOf(rated);
    const isSlow = best.play.action === "open" && board.game.boxes[best.play.box].delay > 0;
    const before =
      isSlow && rated.some(({ play }) => play.action === "take")
        ? this.moveAfterAsking(board, best.play.box)
        : undefined;
    // A taking that would follow an opening at once, with nothing learnt between them, is better made first.
    return rated.find(({ play }) => play.action === "take" && before && isSamePlay(play, before)) ?? best;
  }

  private bestOf(rated: readonly Rated[]): Rated {
    let best = rated[0];
    for (const move of rated) if (move.score > best.score + this.relaxed.model.tie(best.score)) best = move;
    return best;
  }

  /** The best move just after opening a box whose result takes days. */
  private moveAfterAsking(board: Board, box: number): Play {
    const asked = this.scratch.copy(board);
    asked.apply({ action: "open", box }, NO_CHANCE);
    const { play } = this.bestOf(this.rate(asked));
    this.relaxed.look(board);
    return play;
  }

  /** The moves that make any sense, with leaving first and waiting last. */
  rate(board: Board): Rated[] {
    if (this.thrifty.length === 0) return this.rateBy(this.relaxed, board).filter(isGainful);
    // At any price on the budget a move's Q̃ bounds what it can earn, so the least is the nearest.
    const [first, ...others] = this.thrifty.map((relaxed) => this.rateBy(relaxed, board));
    return first
      .map((move) =>
        others.reduce((least, rated) => {
          const other = rated.find(({ play }) => isSamePlay(play, move.play));
          return other && other.value < least.value ? other : least;
        }, move),
      )
      .filter(isGainful);
  }

  private rateBy(relaxed: RelaxedValues, board: Board): Rated[] {
    const { margins } = this;
    const { tolls } = relaxed;
    const { tracks, spread, rounds, game } = relaxed.model;
    relaxed.look(board, margins.trust);
    const { stop, isUsed } = relaxed;
    const rated: Rated[] = [{ play: LEAVE, value: 0, score: 0 }];
    const add = (play: Play, mean: number, margin: number, toll = 0): void => {
      const cost =
        play.box < 0 || tolls.surcharge === 0
          ? 0
          : game.boxes[play.box].on(play.action as Event, board.stage(play.box))!.cost;
      const value =
        tolls.surcharge === 0 ? mean : mean + tolls.surcharge * (Math.max(0, game.budget - board.spent) - cost);
      rated.push({ play, value, score: value - toll + margin * spread });
    };
    const { hasRoom } = board;
    let isWorthWaiting = false;
    const offers: number[] = [];
    const assured = assuredWorth(board);
    for (let i = 0; i < tracks.length; i++) {
      const { box, terms, worth, first, last, due } = tracks[i];
      const stage = board.stage(box);
      if (isOver(stage)) continue;
      if (game.hasRises && !isPursued(stage))
        isWorthWaiting ||= tracks[i].markdown
          .subarray(stop + 1, last + 1)
          .some((later) => later < tracks[i].markdown[stop]);
      if (!isUnopened(stage)) {
        if (stage === APPLIED)
          isWorthWaiting ||=
            tracks[i].answerStop(board.term[box]) !== NEVER && (terms.binds || board.worth[box] > assured);
        else if (isPending(stage))
          isWorthWaiting ||= tracks[i].dueStop(board.term[box]) !== NEVER && worth.excess(assured) > 0;
        else if (board.worth[box] > game.floor) offers.push(i);
        continue;
      }
      const isWorthOpening =
        !tracks[i].isKnown(stage) &&
        board.canAfford(terms.cost) &&
        this.reservation[i] > game.floor &&
        this.lastOpening[i] >= stop + (isUsed ? 1 : 0);
      const isWorthTaking = terms.unseen && worth.mean > game.floor;
      // What can be opened now is no reason to wait.
      const mayOpenNow = !isUsed && due[stop] !== NEVER && (hasRoom || terms.delay === 0);
      isWorthWaiting ||=
        (isWorthOpening && !mayOpenNow && this.reservation[i] > assured && this.lastOpening[i] > stop) ||
        (isWorthTaking && worth.mean > assured && first > stop && first <= last);
      if (first > stop) continue;
      if (isWorthTaking && terms.on("take", stage)) offers.push(i);
      if (isWorthOpening && mayOpenNow)
        add(
          { action: "open", box },
          this.afterPaying(relaxed, board, terms.cost, () => relaxed.opening(i)),
          (relaxed.brought < LOOKAHEAD.paysItsWay * terms.cost ? Math.min(0, margins.open) : margins.open) +
            this.precedence(i),
          tolls.forRoom(tracks[i], stop),
        );
      if (
        terms.on("screen", stage) &&
        board.canAfford(terms.screenCost + (isWorthTaking ? 0 : terms.cost)) &&
        (isWorthOpening || isWorthTaking)
      ) {
        add(
          { action: "screen", box },
          this.afterPaying(relaxed, board, terms.screenCost, () => relaxed.screening(i)),
          mayOpenNow ? margins.open : isWorthTaking ? margins.take : 0,
        );
      }
    }
    const waits = isWorthWaiting && stop + 1 < rounds.length;
    for (const i of offers) {
      const { box, terms, answer } = tracks[i];
      const [play, stage] = [{ action: "take", box } as const, board.stage(box)];
      if (!board.isLegal(play) || relaxed.model.worthOn(board, tracks[i]) <= game.floor) continue;
      if (terms.on("take", stage)!.to === APPLIED) {
        if (answer[stop] === NEVER) continue;
        const value = relaxed.taking(i);
        if (terms.binds) add(play, value, margins.take - this.blocking(relaxed, board, i) / spread);
        else if (relaxed.brought > relaxed.model.tie(value) && relaxed.model.worthOn(board, tracks[i]) > assured)
          add(play, value, relaxed.brought < terms.answerCost ? 0 : Math.abs(margins.open));
        continue;
      }
      // There is no hurry to take a sure offer that costs nothing to hold while something is still to come.
      const isFreeToHold =
        waits &&
        game.waitingCost === 0 &&
        isOnOffer(stage) &&
        terms.isSureAt(stage) &&
        (stage === ACCEPTED
          ? tracks[i].yesStops(board, stop)[1] > stop
          : terms.halfLife === Infinity &&
            tracks[i].markdown[stop + 1] <= tracks[i].markdown[stop] &&
            tracks[i].untilStop(board.term[box]) > stop);
      add(play, relaxed.taking(i), isFreeToHold ? -LOOKAHEAD.dawdling : margins.take);
    }
    if (waits) add(WAIT, relaxed.waiting(), 0);
    return rated;
  }

  /** A move's Q̃, without the boxes that its cost would put beyond the budget. Among many boxes, the budget's price covers that. */
  private afterPaying(relaxed: RelaxedValues, board: Board, cost: number, valueOf: () => number): number {
    if (this.thrifty.length === 0) return valueOf();
    const left = relaxed.model.tracks.filter(
      ({ box, terms }) => isUnopened(board.stage(box)) && board.canAfford(terms.cost),
    );
    if (left.length > LOOKAHEAD.thrift.fewBoxes || left.every(({ terms }) => board.canAfford(terms.cost + cost)))
      return valueOf();
    this.poorer.copy(board).spent += cost;
    relaxed.look(this.poorer, this.margins.trust);
    const value = valueOf();
    relaxed.look(board, this.margins.trust);
    return value;
  }

  /**
   * Under `atOnce` the tolls make every box that is to be opened at some time as good to open now. This margin starts those that
   * bring most for their time first, so that they are not the ones left out when others overrun.
   */
  private precedence(index: number): number {
    const { tracks, game, spread } = this.relaxed.model;
    const { terms } = tracks[index];
    if (game.atOnce === Infinity || terms.delay === 0) return 0;
    return (LOOKAHEAD.precedence * Math.max(0, this.relaxed.brought - terms.cost)) / terms.delay / spread;
  }

  /** What a binding offer costs the other boxes, should it be refused, by holding the last free place until then. */
  private blocking(relaxed: RelaxedValues, board: Board, index: number): number {
    const { acceptChance } = relaxed.model.tracks[index].terms;
    if (board.freePlaces > 1 || acceptChance === 1) return 0;
    return LOOKAHEAD.blocking * (1 - acceptChance) * relaxed.idlingFor(index);
  }
}
