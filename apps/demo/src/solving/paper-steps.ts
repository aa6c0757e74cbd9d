import { assessBoxes, solve } from "@pandora-search/solver";
import { describePlan, solverInput, type Search } from "@pandora-search/worksheet";

/** The paper's algorithm on one search. */
export interface PaperSteps {
  /** The best few, from the best down. */
  readonly reservations: { name: string; value: number }[];
  readonly matching: { name: string; when: string }[];
  readonly threshold?: number;
}

const SHOWN = 12;

export function paperStepsOf(search: Search): PaperSteps {
  const { problem, state: from } = solverInput(search)!;
  const plan = solve(problem, { from, method: "paper" });
  const sign = problem.goal === "min" ? -1 : 1;
  const reservations = assessBoxes(problem, { from })
    .filter(({ status }) => status === "usable" || status === "cannot-pay")
    .map(({ box, reservationValue }) => ({ name: box, value: reservationValue }))
    .sort((a, b) => sign * (b.value - a.value) || 0);
  const matching = describePlan(search, plan).steps.map(({ option, when }) => ({ name: option, when }));
  return { reservations: reservations.slice(0, SHOWN), matching: matching.slice(0, SHOWN), threshold: plan.threshold };
}
