import { nextFreeRound } from "../../search/calendar.js";
import { countInspected } from "../../search/counts.js";
import { printable } from "../../search/printable.js";
import type { Search } from "../../search/search.js";
import { formatDate } from "../figures/dates.js";
import { figuresOf } from "../figures/figures.js";
import { count, formatNumber } from "../figures/numbers.js";
import { describeFallback } from "./obstacles.js";

/** The title, and a few sentences on what is being searched for and where the search stands. */
export function describeOverview(search: Search): { title?: string; overview: string } {
  const { title, scenario, position, calendar } = search;
  const { boxes, goal } = scenario;
  const [results, next] = [countInspected(search), nextFreeRound(position)];
  const inspected = results > 0 ? `, ${formatNumber(results)} inspected so far` : "";
  const none = search.units?.mustTake
    ? "you must take one"
    : `taking none ${goal === "min" ? "costs" : "gives"} ${describeFallback(search)}`;
  const aim = `${goal === "min" ? "Lower" : "Higher"} is better; ${none}`;
  const round = next > 1 ? `Round ${formatNumber(next)} is next. ` : "";
  const now = calendar ? `Today is ${formatDate(calendar.today, calendar)}. ` : round;
  return {
    ...(title === undefined ? {} : { title: printable(title) }),
    overview: `${now}${count(boxes.length, "option")}${inspected}, ${paceOf(search)}. ${aim}.${describeExtras(search)}`,
  };
}

function describeExtras(search: Search): string {
  const { picks = 1, waitingCost = 0, budget, atOnce } = search.scenario;
  const figures = figuresOf(search);
  const each = figures.mustTake ? "" : ", and that goes for each place left unfilled";
  const places = picks > 1 ? ` You want ${formatNumber(picks)}${each}.` : "";
  const learning = search.scenario.sharedError ? " Each result moves the other guesses." : "";
  const limits =
    (budget === undefined ? "" : ` The inspection budget is ${figures.money(budget)}.`) +
    (atOnce === undefined ? "" : ` At most ${count(atOnce, "inspection")} can be under way at once.`);
  return places + learning + limits + (waitingCost > 0 ? ` Each further day costs ${figures.money(waitingCost)}.` : "");
}

function paceOf({ calendar, scenario: { horizon, roundsPerDay } }: Search): string {
  if (calendar) return `${calendar.perDay === 1 ? "one inspection" : count(calendar.perDay, "inspection")} a day`;
  const days = roundsPerDay ? `, ${count(roundsPerDay, "round")} a day` : "";
  return `one inspection a round${horizon === undefined ? "" : ` up to round ${formatNumber(horizon)}`}${days}`;
}

/** Stands in place of any figure that would hold a made-up fallback. */
export const NO_FIGURE =
  "You may end with a place unfilled, so no expected figure can be given: set fallback to what that would mean for you.";

/** What an outcome covers and is measured against, to follow a figure. Costs already paid are no part of it. */
export function describeBaseline(search: Search): string {
  const { waitingCost, boxes } = search.scenario;
  const hasOtherCosts = waitingCost || boxes.some(({ screen, answer }) => screen ?? answer?.cost);
  const { isAbsolute, span } = figuresOf(search);
  const costs = `${countInspected(search) > 0 ? "further " : ""}${hasOtherCosts ? "costs" : "inspection costs"}`;
  const isNet = search.scenario.goal !== "min" && search.options?.some(({ pays }) => pays);
  return isAbsolute
    ? `${span}${isNet ? " (what it is worth to you, less what you pay)" : ""}, ${costs} included`
    : `${span}${span && ","} compared with taking none, after ${costs}`;
}
