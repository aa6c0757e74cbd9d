// Backward induction over the joint states of the boxes, held in dense arrays with one axis for each group. Each joint state
// has a value at every level of the best in hand, and those lie side by side.
import { Model } from "../model/model.js";
import { showOne } from "./best-in-hand.js";
import { Group, type GroupMove, type Step } from "./group.js";
import { Purse } from "./purse.js";
import type { StateSpace } from "./state-space.js";

/** A move as two bytes: these three, or `FIRST_MOVE` + a group's axis + the number of axes × the move's place in its list. */
export const LEAVING = 0;
const WAITING = 1;
export const TAKING_BEST = 2;
export const FIRST_MOVE = 3;

/** The values at one stop, by layer and then by cell. A layer is the places left × the purse's size + its level. With no place left they are all 0. */
export interface Values {
  /** With the round's opening still to be made, and with it made. */
  readonly free: Float64Array[];
  readonly used: Float64Array[];
  /** The value of waiting. */
  readonly waiting: (Float64Array | undefined)[];
}

/** The best moves at one stop, indexed like its {@link Values}. */
export interface Moves {
  readonly strides: readonly number[];
  readonly free: Uint16Array[];
  readonly used: Uint16Array[];
}

/** Solves every stop, from the last. Returns all the best moves, and the values at the first. */
export function solveBackward(
  model: Model,
  space: StateSpace,
  onStop: (share: number) => void,
): { moves: Moves[]; values: Values } {
  const { groups, best, purse } = space;
  const moves: Moves[] = [];
  let later: Values | undefined;
  for (let stop = model.rounds.length - 1; ; stop--) {
    const sizes = groups.map((group) => group.sizeAt(stop));
    const choices = groups.map((group, axis) =>
      Array.from({ length: sizes[axis] }, (_, number) => group.movesAt(stop, number)),
    );
    const held = model.game.hasBinding ? groups.map((group) => group.heldAt(stop)) : [];
    const pending = model.game.atOnce < Infinity ? groups.map((group) => group.pendingAt(stop)) : [];
    const nights = later && groups.map((group) => group.nightsAt(stop));
    const strides = sizes.map((_, axis) => best.gains.length * product(sizes.slice(0, axis)));
    const none = new Float64Array(best.gains.length * product(sizes));
    const values: Values = { free: [], used: [], waiting: [] };
    for (let level = 0; level < purse.size; level++) values.free[level] = values.used[level] = none;
    moves[stop] = { strides, free: [], used: [] };
    for (let layer = purse.size; layer < (model.start.places + 1) * purse.size; layer++) {
      values.waiting[layer] = later && overNight(space, later.free[layer], nights!, stop, model.waiting[stop + 1]);
      for (const round of ["used", "free"] as const) {
        values[round].push(new Float64Array(none.length));
        moves[stop][round][layer] = sweep(model, space, { choices, held, pending, strides }, values, round, layer);
      }
    }
    onStop(1 - stop / model.rounds.length);
    if (stop === 0) return { moves, values };
    later = values;
  }
}

function product(sizes: readonly number[]): number {
  return sizes.reduce((total, size) => total * size, 1);
}

/**
 * Adds to `length` cells of `into`, which hold 0, the means of `values` after a step of one group. That group's state 0 is
 * at `base`, and its states lie `stride` apart.
 */
function addAfter(
  { states, chances, shown }: Step,
  group: Group,
  values: Float64Array,
  base: number,
  stride: number,
  into: Float64Array,
  to: number,
  length: number,
): void {
  for (let i = 0; i < states.length; i++) {
    const chance = chances[i];
    const from = base + states[i] * stride;
    for (let cell = 0; cell < length; cell++) into[to + cell] += chance * values[from + cell];
    // Horner's rule: each showing also applies to all the ways so far, which show more.
    for (let times = shown[i] - (i + 1 < shown.length ? shown[i + 1] : 0); times > 0; times--)
      for (let at = to; at < to + length; at += group.chances!.length) showOne(group.chances!, into, at);
  }
}

/** The value of waiting. The groups fare independently, so the night is applied to one axis at a time. */
function overNight(
  { groups, best }: StateSpace,
  later: Float64Array,
  nights: readonly Step[][],
  stop: number,
  cost: number,
): Float64Array {
  const sizes = groups.map((group) => group.sizeAt(stop + 1));
  // The axes that shrink go first, which keeps every array within the size of one of the two stops.
  const axes = [...sizes.keys()].sort((a, b) => nights[a].length / sizes[a] - nights[b].length / sizes[b]);
  let values = later;
  for (const axis of axes) {
    const stride = best.gains.length * product(sizes.slice(0, axis));
    const next = new Float64Array((values.length / sizes[axis]) * nights[axis].length);
    for (let base = 0, to = 0; base < values.length; base += stride * sizes[axis]) {
      for (const night of nights[axis]) {
        addAfter(night, groups[axis], values, base, stride, next, to, stride);
        to += stride;
      }
    }
    sizes[axis] = nights[axis].length;
    values = next;
  }
  return values.map((value) => value - cost);
}

/** The tables that a move reads: its own, that with the round's opening made, and that with a place fewer. */
export interface Tables {
  readonly same: Float64Array;
  readonly used: Float64Array;
  readonly fewer: Float64Array;
}

export function tablesOf(all: Values, round: "free" | "used", places: number, level: number, { size }: Purse): Tables {
  const layer = places * size + level;
  return { same: all[round][layer], used: all.used[layer], fewer: all[round][layer - size] };
}

/** Writes what a move earns at each level. `base` is the cell in which its group is in state 0. */
export function earn(
  move: GroupMove,
  group: Group,
  { same, used, fewer }: Tables,
  base: number,
  stride: number,
  into: Float64Array,
): void {
  const { action, step, chance, gain, cost } = move;
  if (chance > 0) {
    const rest = base + step.states[0] * stride;
    for (let level = 0; level < into.length; level++)
      into[level] = chance * (gain + fewer[rest + level]) + (1 - chance) * same[rest + level] - cost;
    return;
  }
  for (let level = 0; level < into.length; level++) into[level] = 0;
  addAfter(step, group, action === "open" ? used : same, base, stride, into, 0, into.length);
  for (let level = 0; level < into.length; level++) into[level] -= cost;
}

/** For each group at one stop: the moves in each state, the places that each holds and its pending results where those count, and how far apart they lie. */
interface Axes {
  readonly choices: readonly GroupMove[][][];
  readonly held: readonly number[][];
  readonly pending: readonly number[][];
  readonly strides: readonly number[];
}

/** Fills in one table of values in rising order of state, and returns its best moves. */
function sweep(
  model: Model,
  { groups, best: { gains }, purse }: StateSpace,
  { choices, held, pending, strides }: Axes,
  all: Values,
  round: "free" | "used",
  layer: number,
): Uint16Array {
  const [places, left] = [Math.floor(layer / purse.size), layer % purse.size];
  const tablesAfter = (price: number): Tables | undefined => {
    const level = purse.after(left, price);
    return level < 0 ? undefined : tablesOf(all, round, places, level, purse);
  };
  const paid = choices.map((states) => states.map((list) => list.map(({ price }) => tablesAfter(price))));
  const [values, waiting, width] = [all[round][layer], all.waiting[layer], gains.length];
  const moves = new Uint16Array(values.length);
  const digits = new Int32Array(choices.length);
  const [earned, take, look, spare] = [0, 1, 2, 3].map(() => new Float64Array(width));
  const [takeMove, lookMove, spareMove] = [0, 1, 2].map(() => new Uint16Array(width));
  const mayOpen = round === "free";
  for (let cell = 0; cell < values.length; cell += width) {
    let free = places;
    let isForced = false;
    let room = model.game.atOnce;
    for (let axis = 0; axis < pending.length; axis++) room -= pending[axis][digits[axis]];
    for (let axis = 0; axis < held.length; axis++) free -= held[axis][digits[axis]];
    for (let level = 0; level < width; level++) {
      take[level] = free > 0 ? gains[level] : 0;
      takeMove[level] = take[level] > 0 ? TAKING_BEST : LEAVING;
      look[level] = spare[level] = -Infinity;
    }
    for (let axis = 0; axis < digits.length && !isForced; axis++) {
      const list = choices[axis][digits[axis]];
      for (let index = 0; index < list.length; index++) {
        const move = list[index];
        const tables = paid[axis][digits[axis]][index];
        if (!tables || (move.needsRoom && room <= 0)) continue;
        if (!move.isForced && (move.isPointless || (move.action === "open" ? !mayOpen : move.needsPlace && free <= 0)))
          continue;
        earn(move, groups[axis], tables, cell - digits[axis] * strides[axis], strides[axis], earned);
        if ((isForced = move.isForced)) break;
        const isTake = move.action === "take";
        // An application for a box that the search does as well without is the last resort among equal moves.
        for (let level = 0; isTake && move.chance === 0 && level < width; level++) {
          const without = values[cell - digits[axis] * strides[axis] + level];
          if (earned[level] > without + model.tie(without)) continue;
          if (earned[level] > spare[level])
            [spare[level], spareMove[level]] = [earned[level], FIRST_MOVE + axis + digits.length * index];
          earned[level] = -Infinity;
        }
        const most = isTake ? take : look;
        const chosen = isTake ? takeMove : lookMove;
        for (let level = 0; level < width; level++) {
          if (!(earned[level] > most[level])) continue;
          most[level] = earned[level];
          chosen[level] = FIRST_MOVE + axis + digits.length * index;
        }
      }
    }
    for (let level = 0; level < width; level++) {
      const wait = waiting ? waiting[cell + level] : 0;
      const best = Math.max(take[level], look[level], wait, spare[level]);
      const enough = best - model.tie(best);
      values[cell + level] = isForced ? earned[level] : best;
      moves[cell + level] =
        take[level] >= enough
          ? takeMove[level]
          : look[level] >= enough
            ? lookMove[level]
            : wait >= enough
              ? WAITING
              : spareMove[level];
    }
    for (let axis = 0; axis < digits.length && ++digits[axis] === choices[axis].length; axis++) digits[axis] = 0;
  }
  return moves;
}
