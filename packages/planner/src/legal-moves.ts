import { Board, moveOf } from "./rules/board.js";
import { Game } from "./rules/game.js";
import { load } from "./rules/position.js";
import type { Move, Position, Scenario } from "./scenario/types.js";
import { validateScenario } from "./scenario/validate.js";

/**
 * Every move that the rules allow at a position, the outset by default: `leave`, then each `take`, `open` and `screen`
 * in the order of the boxes, and last `wait`. It takes time in step with the size of the scenario.
 *
 * @throws `InputError` that names a bad field.
 *
 * @example
 * ```ts
 * const boxes = [{ name: "A", cost: 1, value: { type: "uniform", min: 0, max: 10 } as const }];
 * legalMoves({ horizon: 1, boxes }); // [{ action: "leave" }, { action: "open", box: "A" }]
 * ```
 */
export function legalMoves(scenario: Scenario, position: Position = {}): Move[] {
  validateScenario(scenario);
  const game = new Game(scenario);
  const board = load(new Board(game), position, "position");
  return board.legalPlays([...game.boxes.keys()]).map((play) => moveOf(game, play));
}
