import type { Position, ScenarioBox } from "@pandora-search/planner";
import type { Search } from "./search.js";

/** What is left of the budget, which is below 0 once it is passed, and Infinity if there is none. */
export function budgetLeft({
  scenario: { budget = Infinity },
  position: { spent = 0 },
}: Pick<Search, "scenario" | "position">): number {
  return Number((budget - spent).toPrecision(12));
}

/** Whether no slow inspection can start until a result comes. */
export function isAtCapacity({ scenario: { atOnce }, position: { boxes = [] } }: Search): boolean {
  return atOnce !== undefined && boxes.filter(({ status }) => status === "pending").length >= atOnce;
}

/** An offer's value with the changes that count if it is taken in a round. */
export function valueWhenTaken(
  { changes = [] }: ScenarioBox,
  { value, appliedIn }: { value: number; appliedIn?: number },
  { round = 1 }: Position,
): number {
  return changes.reduce((sum, change) => (change.round <= (appliedIn ?? round) ? sum + change.by : sum), value);
}

/** The next change for the worse in an option's value: its last round before that, and how much is lost. */
export function nextLoss(
  { scenario, position }: Search,
  { changes = [] }: ScenarioBox,
): { last: number; loss: number } | undefined {
  const sign = scenario.goal === "min" ? 1 : -1;
  return changes
    .filter(
      ({ round, by }) => round > (position.round ?? 1) && round <= (scenario.horizon ?? Infinity) && sign * by > 0,
    )
    .map(({ round, by }) => ({ last: round - 1, loss: sign * by }))
    .sort((a, b) => a.last - b.last)
    .at(0);
}

/** For each option that is still in play and waits for a step of yours, the least that the step costs. */
export function costsToGoOn({ scenario, position }: Pick<Search, "scenario" | "position">): Map<string, number> {
  const statuses = new Map(position.boxes?.map((entry) => [entry.box, entry]));
  const costs = new Map<string, number>();
  for (const { name, cost, unseen, answer } of scenario.boxes) {
    const entry = statuses.get(name);
    const fee = answer?.cost ?? 0;
    if (!entry || entry.status === "passed") costs.set(name, unseen ? fee : cost + fee);
    else if (entry.status === "offer" && !entry.accepted && !entry.answerDue) costs.set(name, fee);
  }
  return costs;
}

/** The options in play that what is left of the budget cannot pay for. */
export function pastBudget(search: Pick<Search, "scenario" | "position">): string[] {
  const left = Math.max(0, budgetLeft(search));
  return left === Infinity ? [] : [...costsToGoOn(search)].flatMap(([box, cost]) => (cost > left ? box : []));
}
