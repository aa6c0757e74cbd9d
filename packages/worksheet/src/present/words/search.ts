import { printable } from "../../search/printable.js";
import type { Worksheet } from "../../search/worksheet.js";
import { formatDate } from "../figures/dates.js";
import { figuresOf } from "../figures/figures.js";
import { count, formatNumber } from "../figures/numbers.js";
import { describeFallback } from "./obstacles.js";

/** The title, and a few sentences on what is being searched for and where the search stands. */
export function describeSearch(worksheet: Worksheet): { title?: string; overview: string } {
  const { title, problem, state = {}, calendar } = worksheet;
  const { boxes, goal } = problem;
  const inspected = state.results?.length ? `, ${formatNumber(state.results.length)} inspected so far` : "";
  const none = worksheet.units?.mustTake
    ? "you must take one"
    : `taking none ${goal === "min" ? "costs" : "gives"} ${describeFallback(worksheet)}`;
  const aim = `${goal === "min" ? "Lower" : "Higher"} is better; ${none}`;
  const round = state.round ? `Round ${formatNumber(state.round + 1)} is next. ` : "";
  const now = calendar ? `Today is ${formatDate(calendar.today)}. ` : round;
  return {
    ...(title === undefined ? {} : { title: printable(title) }),
    overview: `${now}${count(boxes.length, "option")}${inspected}, ${paceOf(worksheet)}. ${aim}.${describeExtras(worksheet)}`,
  };
}

function describeExtras(worksheet: Worksheet): string {
  const { picks = 1, waitingCost = 0 } = worksheet.scenario ?? {};
  const figures = figuresOf(worksheet);
  const each = figures.mustTake ? "" : ", and that goes for each place left unfilled";
  const places = picks > 1 ? ` You want ${formatNumber(picks)}${each}.` : "";
  return places + (waitingCost > 0 ? ` Each further day costs ${figures.money(waitingCost)}.` : "");
}

function paceOf({ calendar, scenario, problem: { horizon } }: Worksheet): string {
  if (calendar) return `${calendar.perDay === 1 ? "one inspection" : count(calendar.perDay, "inspection")} a day`;
  const days = scenario ? `, ${count(scenario.roundsPerDay ?? 1, "round")} a day` : "";
  return `one inspection a round${horizon === undefined ? "" : ` up to round ${formatNumber(horizon)}`}${days}`;
}

/** Stands in place of any figure that would hold a made-up fallback. */
export const NO_FIGURE =
  "You may end with a place unfilled, so no expected figure can be given: set fallback to what that would mean for you.";

/** What an outcome covers and is measured against, to follow a figure. Costs already paid are no part of it. */
export function describeBaseline(worksheet: Worksheet): string {
  const { state, scenario } = worksheet;
  const { mustTake, span } = figuresOf(worksheet);
  const costs = `${state?.results?.length ? "further " : ""}${scenario ? "costs" : "inspection costs"}`;
  const isNet = worksheet.problem.goal !== "min" && worksheet.options?.some(({ pays }) => pays);
  return mustTake
    ? `${span}${isNet ? " (what it is worth to you, less what you pay)" : ""}, ${costs} included`
    : `${span}${span && ","} compared with taking none, after ${costs}`;
}

/** A sentence with an expected utility. */
export function describeGain(worksheet: Worksheet, utility: number, isEstimate = false): string {
  const figures = figuresOf(worksheet);
  if (figures.mustTake && utility <= 0) return NO_FIGURE;
  const caution = isEstimate ? " (a cautious estimate)" : "";
  return `Expected ${figures.noun}: ${figures.outcome(utility)}${caution}${describeBaseline(worksheet)}.`;
}

/** A sentence on how much better than a plan any other could do, rounded up. */
export function describeGap(
  worksheet: Worksheet,
  plan: { expectedUtility: number; upperBound: number; optimal: boolean; standardError?: number },
): string {
  if (plan.optimal) return "On your estimates, no plan can do better on average.";
  const gap = figuresOf(worksheet).roughMoney(plan.upperBound - plan.expectedUtility, Math.ceil, 2);
  const basis = plan.standardError ? ", by an estimate from simulated runs" : "";
  return `On your estimates, no plan can do more than ${gap} better on average${basis}.`;
}
