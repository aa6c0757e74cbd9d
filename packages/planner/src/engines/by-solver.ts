import { solve, type Action, type Problem, type SearchState } from "@pandora-search/solver";
import { LEAVE, WAIT, type Board, type Play } from "../rules/board.js";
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
  const from = stateOf(problem, start);
  if (!from) return undefined;
  const { next, expectedUtility, upperBound, optimal } = solve(problem, { from, effort, seed, onProgress });
  return {
    value: { mean: expectedUtility, standardError: 0 },
    bound: upperBound,
    isOptimal: optimal,
    decide(board) {
      const state = board.round >= start.round ? stateOf(problem, board) : undefined;
      const action = state && next.resume?.(state);
      return action && playOf(board, action);
    },
  };
}

/** A board as the solver's state, unless it says something that the solver does not understand. */
export function stateOf(problem: Problem, board: Board): SearchState | undefined {
  const { game } = board;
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
}

/** One of the solver's actions as a move now. An opening in a later round is a wait. */
export function playOf(board: Board, action: Action): Play {
  if (action.action === "leave") return LEAVE;
  if (action.action === "open" && action.round > board.round) return WAIT;
  return { action: action.action, box: board.game.numbers.get(action.box) ?? -1 };
}
