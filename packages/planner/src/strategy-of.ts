import {
  InputError,
  validateProblem,
  type Action,
  type Observation,
  type Plan,
  type Problem,
} from "@pandora-search/solver";
import { playOf, stateOf } from "./engines/by-solver.js";
import { Board, moveOf } from "./rules/board.js";
import { Game } from "./rules/game.js";
import { load } from "./rules/position.js";
import { demand, isRecord, show } from "./scenario/checks.js";
import type { Strategy } from "./scenario/types.js";

/**
 * One of the solver's policies, such as the paper's or Weitzman's, as a strategy for {@link forecast}. A move takes time in
 * step with the position. A policy that is only a function of its history is replayed for each move, from the results that
 * this strategy has been shown, so play such a one a search at a time.
 *
 * @throws `InputError` for a bad problem or policy. Its `next` throws at a position that the solver cannot say.
 *
 * @example
 * ```ts
 * const problem = { boxes: [{ name: "A", cost: 1, value: { type: "constant", value: 5 } as const }] };
 * forecast(problem, strategyOf(problem, weitzmanRule(problem))).utility.mean; // 4
 * ```
 */
export function strategyOf(problem: Problem, policy: Pick<Plan, "next">): Pick<Strategy, "next"> {
  validateProblem(problem);
  demand(isRecord(policy) && typeof policy.next === "function", "policy", "an object with next", policy);
  const board = new Board(new Game(problem));
  const shown = new Map<string, number>();
  const replay = (): Action => {
    const history: Observation[] = [];
    for (;;) {
      const action = policy.next(history);
      if (action.action !== "open" || !board.touched.includes(board.game.numbers.get(action.box)!)) return action;
      const value = shown.get(action.box);
      if (value === undefined)
        throw new InputError("position", `lacks the result of ${show(action.box)}, which the policy needs`);
      history.push({ round: action.round, box: action.box, value });
    }
  };
  return {
    next(position) {
      if (load(board, position, "position").places === 0) return { action: "leave" };
      const state = stateOf(problem, board);
      if (!state)
        throw new InputError(
          "position",
          "says more than the solver's policies know: give only offers and boxes that are gone",
        );
      for (const { box, value } of state.results ?? []) shown.set(box, value);
      return moveOf(board.game, playOf(board, policy.next.resume?.(state) ?? replay()));
    },
  };
}
