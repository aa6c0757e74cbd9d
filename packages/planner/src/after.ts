import { InputError } from "@pandora-search/solver";
import { Board, type Play } from "./rules/board.js";
import type { Chance } from "./rules/chance.js";
import { Game } from "./rules/game.js";
import { loadAsGiven, positionOf } from "./rules/position.js";
import { checkFields, demand, finite, flag, isRecord, show } from "./scenario/checks.js";
import { excerptOf } from "./scenario/excerpt.js";
import type { Move, Position, Scenario, Snapshot } from "./scenario/types.js";

const ACTIONS: readonly unknown[] = ["screen", "open", "take", "wait", "leave"];

/**
 * The position once a legal move is made with this outcome, if nothing vanishes. Every member of it is set, `spent` only under a budget, and so is
 * the `until` of each offer under `holdsFor`. `leave` changes nothing.
 *
 * - `screen` needs `passed`, and `take` needs `accepted`, unless the chance is 0 or 1 or the answer takes days.
 * - `open` needs the `value` where the result comes at once, or `passed: false` if it shows the deal-breaker.
 * - A result that falls due on a `wait` stays `pending`, with a `due` that is no longer after the round. Replace it by
 *   `{ box, status: "offer", value }`, whose `until` then counts from that round, or by `{ box, status: "gone" }`.
 * - So does an answer keep its `answerDue`. Mark a yes as `accepted`, or as `taken` if it binds, and a no as `gone`.
 *
 * Any part of the outcome that the move does not need is ignored. Only the boxes that the position and the move name
 * are read and checked, so after the first call on a scenario the time is in step with the size of the position.
 *
 * @throws `InputError` for an illegal move, a missing outcome or a bad field.
 *
 * @example
 * ```ts
 * const boxes = [{ name: "A", cost: 1, holdsFor: 2, value: { type: "uniform", min: 0, max: 10 } as const }];
 * after({ boxes }, {}, { action: "open", box: "A" }, { value: 7 }).boxes; // [{ box: "A", status: "offer", value: 7, until: 3 }]
 * ```
 */
export function after(
  scenario: Scenario,
  position: Position,
  move: Move,
  outcome: { value?: number; passed?: boolean; accepted?: boolean } = {},
): Snapshot {
  demand(isRecord(move), "move", "an object with an action", move);
  demand(ACTIONS.includes(move.action), "move.action", '"screen", "open", "take", "wait" or "leave"', move.action);
  checkFields("outcome", outcome, { value: finite, passed: flag, accepted: flag });
  const named = move.action === "wait" || move.action === "leave" ? [] : [move.box];
  const game = new Game(excerptOf(scenario, [...namesIn(position), ...named]));
  const board = loadAsGiven(new Board(game), position, "position");
  const box = named.length === 0 ? -1 : game.numbers.get(named[0]);
  demand(box !== undefined, "move.box", "the name of a box", named[0]);
  const play = { action: move.action, box };
  if (!board.isLegal(play))
    throw new InputError(
      "move",
      `tries to ${describe(game, play)} in round ${board.round}, which the rules do not allow`,
    );
  if (play.action === "wait") board.advanceTo(board.round + 1);
  else board.apply(play, chanceFrom(outcome, game, play));
  return positionOf(board);
}

/** The names in a position that has not been checked yet. */
function namesIn(position: unknown): unknown[] {
  const boxes = isRecord(position) ? position.boxes : undefined;
  return Array.isArray(boxes) ? boxes.filter(isRecord).map(({ box }) => box) : [];
}

function describe(game: Game, { action, box }: Play): string {
  return box < 0 ? action : `${action} ${show(game.boxes[box].name)}`;
}

/** Answers the board's questions from an outcome, and throws at one that the outcome leaves open. */
function chanceFrom(
  { value, passed, accepted }: NonNullable<Parameters<typeof after>[3]>,
  game: Game,
  play: Play,
): Chance {
  const needed = <T>(field: string, wanted: string, given: T | undefined): T => {
    demand(given !== undefined, `outcome.${field}`, `${wanted} to ${describe(game, play)}`, given);
    return given;
  };
  const ifSure = (chance: number): boolean | undefined => (chance === 0 || chance === 1 ? chance === 1 : undefined);
  return {
    passes(box) {
      const { hasScreen, passChance } = game.boxes[box];
      if (!hasScreen) return true;
      // An opening that shows a value has shown no deal-breaker.
      if (play.action === "open") return passed ?? (value !== undefined || passChance > 0);
      return needed("passed", "true or false", passed ?? ifSure(passChance));
    },
    accepts: (box) => needed("accepted", "true or false", accepted ?? ifSure(game.boxes[box].acceptChance)),
    nightsSurvived: () => Infinity,
    // A position does not record the worth of a box that is taken unseen.
    worthOf: (box) => (play.action === "take" ? 0 : game.boxes[box].worthOf(needed("value", "a finite number", value))),
  };
}
