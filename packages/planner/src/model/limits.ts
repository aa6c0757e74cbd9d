// The Lagrange multipliers, as one vector: a toll on opening at each stop; under `atOnce`, one on each result that is pending at
// each stop; and under a budget, what a usual opening pays besides its cost.
import { Board } from "../rules/board.js";
import { isPending } from "../rules/stages.js";
import { stopBy } from "./track.js";

/** How the limits of a model lie in that vector, and what they leave room for. */
export class Limits {
  /** Where the tolls on pending results start, and where the budget's is; -1 for a limit that is absent. */
  readonly pendingAt: number;
  readonly budgetAt: number;
  readonly size: number;
  /** The most new results that can be pending at each stop, and the first stop from which an opening could still be pending then. */
  readonly room: Float64Array;
  readonly reach: Int32Array;
  /** The usual cost of a box, and what is left of the budget. */
  readonly usualCost: number;
  readonly left: number;

  constructor(start: Board, rounds: readonly number[]) {
    const { game } = start;
    const stops = rounds.length;
    const hasCapacity = game.atOnce < Infinity;
    this.pendingAt = hasCapacity ? stops : -1;
    this.budgetAt = game.budget < Infinity ? (hasCapacity ? 2 : 1) * stops : -1;
    this.size = Math.max(stops, this.pendingAt + stops, this.budgetAt + 1);
    const sure = hasCapacity
      ? start.touched.filter((box) => isPending(start.stage(box)) && game.boxes[box].halfLife === Infinity)
      : [];
    const longest = hasCapacity ? game.boxes.reduce((most, { delay }) => Math.max(most, delay), 0) : 0;
    const limited = hasCapacity ? rounds : [];
    this.room = Float64Array.from(limited, (round) =>
      Math.max(
        0,
        game.atOnce - sure.filter((box) => start.term[box] > round && game.boxes[box].deadline >= round).length,
      ),
    );
    this.reach = Int32Array.from(limited, (round, stop) =>
      Math.min(stop, stopBy(rounds, game.firstRoundOf(game.dayOf(round) - longest + 1) - 1) + 1),
    );
    const costs =
      this.budgetAt < 0
        ? 0
        : game.boxes.reduce((sum, { cost, screenCost, answerCost }) => sum + cost + screenCost + answerCost, 0);
    this.usualCost = costs / game.boxes.length || 1;
    this.left = this.budgetAt < 0 ? 0 : Math.max(0, game.budget - start.spent);
  }
}
