import { Model } from "../model/model.js";
import { Board, LEAVE, WAIT, type Play } from "../rules/board.js";
import { TAKEN } from "../rules/stages.js";
import {
  earn,
  FIRST_MOVE,
  LEAVING,
  solveBackward,
  tablesOf,
  TAKING_BEST,
  type Moves,
  type Values,
} from "./backward.js";
import type { StateSpace } from "./state-space.js";

/** The optimal strategy for the boxes' outcomes as a state space sees them. */
export class Exact {
  readonly value: number;
  private readonly moves: Moves[];
  private readonly values: Values;
  private readonly root: number;

  constructor(
    private readonly model: Model,
    private readonly space: StateSpace,
    onStop: (share: number) => void,
  ) {
    const { start } = model;
    ({ moves: this.moves, values: this.values } = solveBackward(model, space, onStop));
    this.root = this.cellOf(
      space.groups.map((group) => group.numberOn(start, 0, start.roundUsed)),
      0,
    );
    this.value = this.values[start.roundUsed ? "used" : "free"][this.layerOf(start)][this.root];
  }

  /** The best move, unless the position is one that was not foreseen. */
  decide(board: Board): Play | undefined {
    const { model } = this;
    const { groups, best } = this.space;
    if (!model.covers(board)) return undefined;
    const stop = model.stopOf(board.round);
    const isUsed = board.roundUsed || board.round > model.rounds[stop];
    const numbers = groups.map((group) => group.numberOn(board, stop, isUsed));
    const held = best.on(board);
    if (!held || numbers.includes(undefined)) return undefined;
    const code =
      this.moves[stop][isUsed ? "used" : "free"][this.layerOf(board)][this.cellOf(numbers, stop) + held.level];
    if (code < FIRST_MOVE)
      return code === TAKING_BEST ? { action: "take", box: held.box } : code === LEAVING ? LEAVE : WAIT;
    const axis = (code - FIRST_MOVE) % groups.length;
    const { action, member } = groups[axis].movesAt(stop, numbers[axis]!)[
      Math.floor((code - FIRST_MOVE) / groups.length)
    ];
    const { machine } = groups[axis];
    return { action, box: machine.boxes.find((box) => machine.numberOn(board, box, stop) === member)! };
  }

  /** What a legal first move earns, with the best play after it. */
  valueOf({ action, box }: Play): number {
    const { root, values } = this;
    const { start } = this.model;
    const { groups, best, purse } = this.space;
    if (action === "leave") return 0;
    if (action === "wait") return values.waiting[this.layerOf(start)]?.[root] ?? 0;
    const { cost, chance, to } = start.game.boxes[box].on(action, start.stage(box))!;
    const tables = tablesOf(values, start.roundUsed ? "used" : "free", start.places, purse.levelOn(start, cost), purse);
    const axis = groups.findIndex(({ machine }) => machine.boxes.includes(box));
    const group = groups.at(axis);
    const number = axis < 0 ? 0 : group!.numberOn(start, 0, start.roundUsed)!;
    const member = axis < 0 ? 0 : group!.machine.numberOn(start, box, 0);
    const move = member
      ? group!.movesAt(0, number).find((one) => one.member === member && one.action === action)
      : undefined;
    if (move) {
      const [earned, stride] = [new Float64Array(best.gains.length), this.moves[0].strides[axis]];
      earn(move, group!, tables, root - number * stride, stride, earned);
      return earned[0];
    }
    // The box is not followed, or its result would come too late, which leaves it of no use.
    const rest = member ? root + (group!.without(number, member) - number) * this.moves[0].strides[axis] : root;
    if (to !== TAKEN) return (action === "open" ? tables.used : tables.same)[rest] - cost;
    return chance * (start.gainOf(box) + tables.fewer[rest]) + (1 - chance) * tables.same[rest] - cost;
  }

  private layerOf(board: Board): number {
    const { purse } = this.space;
    return board.places * purse.size + purse.levelOn(board);
  }

  /** The cell of the groups' states, at the lowest level. */
  private cellOf(numbers: readonly (number | undefined)[], stop: number): number {
    return numbers.reduce<number>((cell, number, axis) => cell + this.moves[stop].strides[axis] * number!, 0);
  }
}
