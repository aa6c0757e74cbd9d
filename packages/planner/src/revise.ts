import { scale, shift, type Distribution } from "@pandora-search/distributions";
import { Belief, worthOf } from "./rules/belief.js";
import { Board } from "./rules/board.js";
import { Game } from "./rules/game.js";
import { load } from "./rules/position.js";
import type { Position, Scenario } from "./scenario/types.js";
import { validateScenario } from "./scenario/validate.js";

/**
 * The estimate, as it now stands, of each box whose result is not known, in the scenario's order. It is the box's own value
 * until a result has taught something, and always without a `sharedError`. It takes time in step with the scenario.
 *
 * @throws `InputError` that names a bad field.
 *
 * @example
 * ```ts
 * const value = { type: "normal", mean: 16_000, sd: 2000 } as const;
 * const boxes = ["A", "B"].map((name) => ({ name, cost: 50, value }));
 * const position: Position = { boxes: [{ box: "A", status: "offer", value: 18_000 }] };
 * Math.round(revise({ sharedError: 0.5, boxes }, position)[0].value.mean); // 17000
 * ```
 */
export function revise(scenario: Scenario, position: Position = {}): { box: string; value: Distribution }[] {
  validateScenario(scenario);
  const game = new Game(scenario);
  const board = load(new Board(game), position, "position");
  const belief = new Belief(board);
  return game.boxes.flatMap((terms, box) => {
    if (board.isSeen[box]) return [];
    const isRevised = belief.count > 0 && terms.deviation > 0;
    return {
      box: terms.name,
      value: isRevised ? scale(shift(worthOf(game, terms, belief), -terms.peak), game.sign) : terms.value,
    };
  });
}
