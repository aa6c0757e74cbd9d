import { soonestResults } from "../../advise/soonest-results.js";
import { assessOptions } from "../../advise/statuses.js";
import { dated } from "../../search/calendar.js";
import { budgetLeft, isAtCapacity, nextLoss } from "../../search/limits.js";
import { printable } from "../../search/printable.js";
import type { Search } from "../../search/search.js";
import { describeMoment } from "../figures/dates.js";
import { figuresOf } from "../figures/figures.js";
import { listNames } from "./names.js";

/** An extra that ends within this many days is named even if its option has not been started. At most so many are. */
const SOON = { days: 7, most: 3 };

export function describePastBudget(names: string): string {
  return `What is left of the inspection budget does not pay for ${names}.`;
}

/** Sentences on the limits that bar some move now. */
export function describeBars(search: Search): string[] {
  const { budget, atOnce } = search.scenario;
  if (budget === undefined && atOnce === undefined) return [];
  const options = assessOptions(search);
  const tooDear = options.filter(({ status }) => status === "past-budget").map(({ name }) => printable(name));
  const isFull = isAtCapacity(search) && options.some(({ status }) => status === "usable");
  return [
    ...(isFull ? [`No more can start until a result comes, since the limit is ${atOnce} at once.`] : []),
    ...(tooDear.length > 0 ? [describePastBudget(listNames(tooDear))] : []),
  ];
}

/** A sentence on what is left of the budget, and what will be once some options have been inspected. */
export function describeBudget(search: Search, starting: readonly string[]): string[] {
  const { budget, boxes } = search.scenario;
  if (budget === undefined) return [];
  const { money } = figuresOf(search);
  const left = budgetLeft(search);
  if (left <= 0) return [`Nothing is left of the inspection budget of ${money(budget)}.`];
  const cost = boxes.reduce((sum, box) => sum + (starting.includes(box.name) ? box.cost : 0), 0);
  const then = cost > 0 ? `, and ${money(Number((left - cost).toPrecision(12)))} after this` : "";
  return [`Inspection budget: ${money(left)} of ${money(budget)} is left${then}.`];
}

/** A sentence for each extra that is about to end, or that belongs to an option which is started or `starting`. */
export function describeEndingExtras(search: Search, starting: readonly string[]): string[] {
  const { boxes, roundsPerDay = 1 } = search.scenario;
  const ending = boxes.flatMap((box, index) => {
    const next = nextLoss(search, box);
    return next ? { ...next, name: box.name, index } : [];
  });
  if (ending.length === 0) return [];
  const [options, soonest, { money }] = [assessOptions(search), soonestResults(search), figuresOf(search)];
  const isSoon = (last: number): boolean => last < (search.position.round ?? 1) + SOON.days * roundsPerDay;
  return ending
    .filter(({ name, index, last }) => {
      const { status } = options[index];
      const isInReach = status === "usable" && isSoon(last) && !(soonest.get(name)! > last);
      return status === "opened" || status === "pending" || starting.includes(name) || isInReach;
    })
    .sort((a, b) => a.last - b.last)
    .slice(0, SOON.most)
    .map(({ name, last, loss }) => {
      const when = describeMoment(search, last, dated(search, last).date);
      const isLate = soonest.get(name)! > last;
      return `${printable(name)}'s extra of ${money(loss)} ends ${when}${isLate ? ", before its result can come" : ""}.`;
    });
}
