import { worthOf, type World } from "../rules/belief.js";
import type { Board } from "../rules/board.js";
import type { Game } from "../rules/game.js";
import { ACCEPTED, hasWorth, isOver, isPending, isUnopened } from "../rules/stages.js";
import { TIE } from "../tuning.js";
import { Limits } from "./limits.js";
import { firstResult, lastRoundOf } from "./timeline.js";
import { stopBy, Track } from "./track.js";

/** What is left of a search, as both engines see it: some boxes, on a timeline of stops. */
export class Model {
  readonly game: Game;
  readonly tracks: readonly Track[];
  /** The waiting cost of entering each stop. */
  readonly waiting: Float64Array;
  readonly limits: Limits;
  private readonly isTracked: Uint8Array;

  /** `spread` is that of {@link spreadOf}. With `isOpenEnded`, see {@link Track}. With a `world`, the boxes have their worths in that. */
  constructor(
    readonly start: Board,
    boxes: readonly number[],
    readonly rounds: readonly number[],
    readonly spread: number,
    readonly isOpenEnded = false,
    readonly world?: World,
  ) {
    const game = (this.game = start.game);
    this.tracks = boxes.map((box) => new Track(game, box, rounds, isOpenEnded, world));
    this.waiting = Float64Array.from(rounds, (round, stop) =>
      stop === 0 ? 0 : game.waitingCost * (game.dayOf(round) - game.dayOf(rounds[stop - 1])),
    );
    if (isOpenEnded) this.waiting[rounds.length - 1] = 0;
    this.limits = new Limits(start, rounds);
    this.isTracked = new Uint8Array(game.boxes.length);
    for (const box of boxes) this.isTracked[box] = 1;
  }

  /** The same boxes in another world. */
  in(world: World): Model {
    const boxes = this.tracks.map(({ box }) => box);
    return new Model(
      this.start,
      boxes,
      this.rounds,
      (this.spread * world.scale) / (this.world?.scale ?? 1),
      this.isOpenEnded,
      world,
    );
  }

  /** What a box is worth on a board: less its markdown: its result, the mean that the start gives it, or else its mean here. */
  worthOn(board: Board, { box, worth }: Track): number {
    const isGiven =
      board.isSeen[box] || (hasWorth(board.stage(box)) && (!this.world || hasWorth(this.start.stage(box))));
    return (isGiven ? board.worth[box] : worth.mean) - board.markdownOf(box);
  }

  /** The stop that a round is at, or has left behind. */
  stopOf(round: number): number {
    return stopBy(this.rounds, round);
  }

  /** Whether a position lies within these rounds and places, with nothing worth having from any other box. */
  covers(board: Board): boolean {
    const { rounds, start } = this;
    const isStray = (box: number): boolean =>
      !this.isTracked[box] && !isUnopened(board.stage(box)) && isInPlay(board, box, true);
    return (
      board.round >= rounds[0] &&
      board.round <= rounds[rounds.length - 1] &&
      board.places <= start.places &&
      (board.spent >= start.spent || this.game.budget === Infinity) &&
      !board.touched.some(isStray)
    );
  }

  /** How far apart two values of about this size may be and still be tied. */
  tie(value: number): number {
    return TIE * this.spread + 4 * Number.EPSILON * Math.abs(value);
  }
}

/** The boxes that could still add something to a search; or, if `costs` are ignored, that could once they were opened. */
export function boxesInPlay(board: Board, costs: "counted" | "ignored" = "counted"): number[] {
  return board.places === 0
    ? []
    : [...board.game.boxes.keys()].filter((box) => isInPlay(board, box, costs === "counted"));
}

function isInPlay(board: Board, box: number, hasCost: boolean): boolean {
  const { game } = board;
  const terms = game.boxes[box];
  const stage = board.stage(box);
  if (terms.holdsPlace(stage) || (isPending(stage) && game.atOnce < Infinity)) return true;
  if (isUnopened(stage) && !terms.unseen && !board.canAfford(terms.cost)) return false;
  if (isOver(stage) || (terms.acceptChance === 0 && stage !== ACCEPTED)) return false;
  if (hasWorth(stage)) return board.worth[box] > game.floor;
  const first = firstResult(board, box);
  if (first === Infinity || first > lastRoundOf(board, box)) return false;
  // A revision may lift any estimate.
  if (terms.deviation > 0) return true;
  const cost = hasCost && isUnopened(stage) && !terms.unseen ? terms.cost : 0;
  return terms.acceptChance * worthOf(game, terms).excess(game.floor) > cost;
}

/**
 * About the mean absolute deviation of the values: the scale of what choosing well can change. It is measured upwards
 * from their middle, so that neither a far fallback nor a small chance of a result near it counts.
 */
export function spreadOf(board: Board, boxes: readonly number[], world?: World): number {
  const { game } = board;
  const worths = boxes.map((box) => worthOf(game, game.boxes[box], world));
  const middle = Math.max(
    game.floor,
    Float64Array.from(worths, (worth) => worth.quantile(0.5)).sort()[(boxes.length - 1) >> 1],
  );
  const mean = (term: (index: number) => number): number =>
    boxes.reduce((sum, _, i) => sum + term(i) / boxes.length, 0);
  return (
    mean((i) => 2 * worths[i].excess(middle)) ||
    mean((i) => game.boxes[boxes[i]].cost) ||
    game.waitingCost ||
    Math.abs(middle) ||
    1
  );
}

/** Whether a result to come could revise, or a past one has revised, the estimate of any of these boxes. */
export function isLearning(board: Board, boxes: readonly number[]): boolean {
  return boxes.some((box) => board.game.boxes[box].deviation > 0 && !hasWorth(board.stage(box)));
}
