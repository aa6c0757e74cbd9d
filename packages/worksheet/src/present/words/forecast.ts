import type { WorksheetForecast } from "../../advise/forecast.js";
import { offersInHand } from "../../advise/offers.js";
import type { WorksheetPlan } from "../../advise/plan-worksheet.js";
import { soonestNews } from "../../advise/soonest-results.js";
import { assessOptions } from "../../advise/statuses.js";
import type { StoppingNumber } from "../../advise/stopping-number.js";
import { printable } from "../../search/printable.js";
import type { Search } from "../../search/search.js";
import { searchOf, type Worksheet } from "../../search/worksheet.js";
import { describeDate, formatDate } from "../figures/dates.js";
import { figuresOf, type Figures } from "../figures/figures.js";
import { count, formatChance, formatNumber } from "../figures/numbers.js";
import { describeStoppingNumber } from "./guidance.js";
import { groupLeftOut, type LeftOut } from "./left-out.js";
import { listNames } from "./names.js";

function describeCell(search: Search, figures: Figures, box: string, takeAt: StoppingNumber): string {
  if (typeof takeAt === "number") return describeStoppingNumber(search, figures, box, takeAt);
  return takeAt === "any" ? "any result" : "go on in any case";
}

/** A forecast's table and its summary. */
export function describeForecast(
  search: Search,
  forecast: WorksheetForecast,
  estimate: number,
): {
  options: {
    option: string;
    when: string;
    screened?: string;
    applied?: string;
    inspected: string;
    taken: string;
    takeAt?: string;
  }[];
  unused: string[];
  leftOut: LeftOut[];
  summary: string[];
} {
  const { boxes } = forecast;
  const used = boxes
    .filter(({ usualRound }) => usualRound !== null)
    .sort((a, b) => a.usualRound! - b.usualRound! || b.opened - a.opened);
  const figures = figuresOf(search);
  return {
    options: used.map(({ box, usualRound, date, screened, opened, applied, taken, takeAt }) => ({
      option: printable(box),
      when: date ? formatDate(date, search.calendar) : formatNumber(usualRound!),
      ...(screened > 0 && { screened: formatChance(screened) }),
      inspected: formatChance(opened),
      ...(applied !== undefined && { applied: formatChance(applied) }),
      taken: formatChance(taken),
      ...(takeAt !== undefined && { takeAt: describeCell(search, figures, box, takeAt) }),
    })),
    unused: boxes.filter(({ usualRound }) => usualRound === null).map(({ box }) => printable(box)),
    leftOut: describeUnused(search, forecast),
    summary: summarize(search, figures, forecast, estimate),
  };
}

function describeUnused(search: Search, { boxes }: WorksheetForecast): LeftOut[] {
  const unused = assessOptions(search).filter((_, index) => boxes[index].usualRound === null);
  const held = offersInHand(search).find(({ needsAnswer }) => !needsAnswer);
  const soonest = soonestNews(search);
  const isLate = ({ name, status }: (typeof unused)[number]): boolean =>
    status === "usable" && soonest.get(name)! > (held?.deadline ?? Infinity);
  const late = unused.filter(isLate).map(({ name }) => printable(name));
  return [
    ...(late.length > 0
      ? [{ reason: `Would answer after ${printable(held!.box)}'s offer has ended`, options: late }]
      : []),
    ...groupLeftOut(
      unused.filter((option) => !isLate(option)),
      "Passed over for better prospects",
    ),
  ];
}

function summarize(search: Search, figures: Figures, forecast: WorksheetForecast, estimate: number): string[] {
  const { runs, value, costs, endsShort, boxes } = forecast;
  const { picks = 1, waitingCost = 0 } = search.scenario;
  // A worth less a price means little beside a fallback, and the expected gain has said it already.
  const isTelling = search.scenario.goal === "min" || !search.options?.some(({ pays }) => pays);
  // It is worked back from the estimate, which is far surer than the runs' own mean, so that the figures add up.
  const { goal, fallback = 0 } = search.scenario;
  const taken = boxes.reduce((sum, box) => sum + box.taken, 0);
  const mean =
    figures.isAbsolute && endsShort > 0
      ? (value?.mean ?? 0)
      : fallback + ((goal === "min" ? -1 : 1) * (estimate + costs.mean)) / taken;
  const result = value && isTelling ? `What you take averages about ${describeMeanTaken(search, figures, mean)}. ` : "";
  const hasFees = search.scenario.boxes.some(({ answer }) => answer?.cost);
  const spentOn = ["inspections", ...(hasFees ? ["applications"] : []), ...(waitingCost > 0 ? ["waiting"] : [])];
  const spend =
    costs.mean === 0
      ? "You spend nothing more."
      : `You spend about ${figures.roughMoney(costs.mean, Math.round, 2)} on ${listNames(spentOn)}.`;
  const short = `The chance of ending with ${picks === 1 ? "none" : "fewer than you want"} is ${formatChance(endsShort)}.`;
  const varies = boxes.filter(({ takeAt }) => takeAt !== undefined).length > 1;
  return [
    result + spend,
    `${describeLength(search, forecast)} ${short}`,
    `These are estimates from ${count(runs, "simulated run")}.${varies ? " Later dates and stopping numbers are for the usual course, with no better offer in hand." : ""}`,
  ];
}

function describeLength({ calendar, scenario }: Search, { days, ends }: WorksheetForecast): string {
  const [usually, nearlyAlways] = [ends?.median, ends?.high].map((end, index) => {
    if (calendar && end?.date) return end.date === calendar.today ? "today" : `by ${describeDate(end.date, calendar)}`;
    if (end && !scenario.roundsPerDay) return `by round ${formatNumber(end.round)}`;
    return `within ${count(1 + (index === 0 ? days.median : days.high), "day")}`;
  });
  return usually === nearlyAlways
    ? `You should be done ${usually}.`
    : `You are usually done ${usually}, and 9 times in 10 ${nearlyAlways}.`;
}

/** Values that have different prices taken off them have no common typed scale, so their mean is a sum of money. */
function describeMeanTaken(search: Search, figures: Figures, mean: number): string {
  if (search.options?.some(({ pays }) => pays))
    return `${figures.money(figures.level(mean))}${figures.span}, counting what you pay`;
  return (
    figures.bare(Number((figures.level(mean) / figures.factor).toPrecision(figures.factor === 1 ? 12 : 3))) +
    figures.unit
  );
}

/**
 * The worst-case path of `plan.steps(most)` in words: for each inspection its date or round, its option, and the results that
 * would be taken at once. The wording is for people and may change.
 */
export function describeWorstPath(
  sheet: Search | Worksheet,
  plan: WorksheetPlan,
  most?: number,
): { when: string; option: string; takeAt: string }[] {
  const search = searchOf(sheet);
  const figures = figuresOf(search);
  return plan.steps(most).map(({ round, date, box, stopAt, takeAt }) => ({
    when: date ? formatDate(date, search.calendar) : formatNumber(round),
    option: printable(box),
    takeAt: (takeAt ?? stopAt) === null ? "ask again" : describeCell(search, figures, box, takeAt ?? stopAt!),
  }));
}
