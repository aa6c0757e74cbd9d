import { STOP } from "./methods/policy.js";
import { isClosed } from "./methods/solution.js";
import { solveSearch } from "./methods/solve-search.js";
import { settle, type SolveOptions } from "./options.js";
import { reasonFor } from "./plan/reason.js";
import { CIRCUMSTANCES, standingAfter, type Circumstances } from "./plan/standing.js";
import type { Action, Observation } from "./plan/types.js";
import type { Problem } from "./problem/types.js";
import { validateProblem } from "./problem/validate.js";
import { compile } from "./search/compile.js";

/** The options of {@link advise}. */
export interface AdviceOptions extends SolveOptions, Circumstances {}

/** What to do now, what that is worth, and why. Costs already paid are left out of both figures. */
export type Advice = Action & {
  /** What the plan behind this advice earns from now on, never overstated. */
  expectedUtility: number;
  /** Proven: no strategy earns more from now on. */
  upperBound: number;
  /** One plain sentence, for people. Its wording may change. */
  reason: string;
};

/**
 * What to do now, after any legal history, whether or not it followed a plan. It plans the rest of the search afresh,
 * with the live offers in hand, and so costs as much as {@link solve} on what is left. Asking again after each opening earns
 * at least `expectedUtility` with the exact search; a threshold rule keeps its promise only if its plan is kept.
 *
 * @throws {@link InputError} that names the entry, for a history that cannot have happened.
 *
 * @example
 * ```ts
 * advise(problem, [{ round: 1, box: "A", value: 12 }], { round: 3, withdrawn: ["B"] });
 * ```
 */
export function advise(problem: Problem, history: readonly Observation[], options: AdviceOptions = {}): Advice {
  validateProblem(problem);
  const settings = settle(options, CIRCUMSTANCES);
  const standing = standingAfter(problem, history, options);
  const search = compile(problem, standing);
  const { policy, bound } = solveSearch(search, settings);
  const { box, round } = policy.begin();
  const offer = standing.offers.at(0);
  const stop: Action = offer ? { action: "take", box: offer.box } : { action: "leave" };
  const action: Action = box === STOP ? stop : { action: "open", box: problem.boxes[search.source[box]].name, round };
  const expectedUtility = policy.value;
  const reason = reasonFor(action, {
    problem,
    search,
    offer,
    expectedUtility,
    isOptimal: isClosed(policy.value, bound),
  });
  settings.onProgress({ phase: "done", fraction: 1 });
  return { ...action, expectedUtility, upperBound: Math.max(bound, expectedUtility), reason };
}
