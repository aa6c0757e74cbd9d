import { solve, type SearchState } from "@pandora-search/solver";
import { LEAVE, WAIT, type Board } from "../rules/board.js";
import { GONE, OFFER } from "../rules/stages.js";
import { MAX_ROUND } from "../scenario/checks.js";
import type { Settings } from "../scenario/options.js";
import { fitsSolver, problemOf } from "../scenario/validate.js";
import type { Solution } from "./solution.js";

/** The solver's plan, if the scenario and the position say nothing that it does not understand. */
export function bySolver(start: Board, { effort, seed, onProgress }: Settings): Solution | undefined {
  const { game } = start;
  if (!fitsSolver(game.scenario)) return undefined;
  const problem = problemOf(game.scenario);
  // An offer that ends early is one whose deadline is earlier.
  for (const box of start.touched) {
    if (start.stage(box) === OFFER && start.term[box] < Math.min(game.boxes[box].deadline, MAX_ROUND))
      problem.boxes[box].deadline = start.term[box];
  }
  const stateOf = (board: Board): SearchState | undefined => {
    const isOffer = (box: number): boolean => board.stage(box) === OFFER;
    const isUnderstood = (box: number): boolean =>
      board.stage(box) === GONE || (isOffer(box) && board.term[box] >= (problem.boxes[box].deadline ?? MAX_ROUND));
    if (!board.touched.every(isUnderstood)) return undefined;
    return {
      round: board.roundUsed ? board.round : board.round - 1,
      expiredBefore: board.round,
      results: board.touched
        .filter(isOffer)
        .map((box) => ({ box: game.boxes[box].name, value: game.sign * board.worth[box] })),
      withdrawn: board.touched.filter((box) => !isOffer(box)).map((box) => game.boxes[box].name),
    };
  };
  const from = stateOf(start);
  if (!from) return undefined;
  const { next, expectedUtility, upperBound, optimal } = solve(problem, { from, effort, seed, onProgress });
  return {
    value: { mean: expectedUtility, standardError: 0 },
    bound: upperBound,
    isOptimal: optimal,
    decide(board) {
      const state = board.round >= start.round ? stateOf(board) : undefined;
      const action = state && next.resume?.(state);
      if (!action || action.action === "leave") return action && LEAVE;
      if (action.action === "open" && action.round > board.round) return WAIT;
      return { action: action.action, box: game.numbers.get(action.box) ?? -1 };
    },
  };
}
