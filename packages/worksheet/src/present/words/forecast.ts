import type { WorksheetForecast, WorksheetPlan } from "../../advise/plan-worksheet.js";
import { assessOptions } from "../../advise/statuses.js";
import { printable } from "../../search/printable.js";
import type { Worksheet } from "../../search/worksheet.js";
import { describeDate, formatDate } from "../figures/dates.js";
import { figuresOf, type Figures } from "../figures/figures.js";
import { count, formatChance, formatNumber } from "../figures/numbers.js";
import { roundThreshold } from "../figures/precision.js";
import { describeLine } from "./guidance.js";
import type { LeftOut } from "./plan.js";
import { groupLeftOut } from "./unusable.js";

const NO_LINE = { any: "any result", none: "go on in any case" };

/** A forecast's table and its summary. */
export function describeForecast(
  worksheet: Worksheet,
  forecast: WorksheetForecast,
): {
  options: { option: string; when: string; screened?: string; inspected: string; taken: string; takeAt?: string }[];
  unused: string[];
  leftOut: LeftOut[];
  summary: string[];
} {
  const { boxes } = forecast;
  const used = boxes.filter(({ usualRound }) => usualRound !== null).sort((a, b) => a.usualRound! - b.usualRound!);
  const figures = figuresOf(worksheet);
  return {
    options: used.map(({ box, usualRound, date, screened, opened, taken, takeAt }) => ({
      option: printable(box),
      when: date ? formatDate(date) : formatNumber(usualRound!),
      ...(screened > 0 && { screened: formatChance(screened) }),
      inspected: formatChance(opened),
      taken: formatChance(taken),
      ...(takeAt !== undefined && {
        takeAt: typeof takeAt === "number" ? describeLine(worksheet, figures, box, takeAt) : NO_LINE[takeAt],
      }),
    })),
    unused: boxes.filter(({ usualRound }) => usualRound === null).map(({ box }) => printable(box)),
    leftOut: describeUnused(worksheet, forecast),
    summary: summarize(worksheet, figures, forecast),
  };
}

function describeUnused(worksheet: Worksheet, { boxes }: WorksheetForecast): LeftOut[] {
  const unused = assessOptions(worksheet).filter((_, index) => boxes[index].usualRound === null);
  return groupLeftOut(unused, "Passed over for better prospects");
}

function summarize(worksheet: Worksheet, figures: Figures, forecast: WorksheetForecast): string[] {
  const { runs, value, costs, endsShort, boxes } = forecast;
  const { picks = 1, waitingCost = 0 } = worksheet.scenario ?? {};
  // A worth less a price means little beside a fallback, and the expected gain has said it already.
  const isTelling = figures.mustTake || !worksheet.options?.some(({ pays }) => pays);
  const result =
    value && isTelling ? `What you take averages about ${describeMeanTaken(worksheet, figures, value.mean)}. ` : "";
  const spend = `You spend about ${figures.roughMoney(costs.mean)} on ${waitingCost > 0 ? "inspections and waiting" : "inspections"}.`;
  const short = `The chance of ending with ${picks === 1 ? "none" : "fewer than you want"} is ${formatChance(endsShort)}.`;
  const varies = boxes.filter(({ takeAt }) => takeAt !== undefined).length > 1;
  return [
    result + spend,
    `${describeLength(worksheet, forecast)} ${short}`,
    `These are estimates from ${count(runs, "simulated run")}.${varies ? " Later dates and stopping numbers are for the usual course, with no better offer in hand." : ""}`,
  ];
}

function describeLength({ calendar, scenario }: Worksheet, { days, ends }: WorksheetForecast): string {
  const [usually, nearlyAlways] = [ends?.median, ends?.high].map((end, index) => {
    if (calendar && end?.date) return end.date === calendar.today ? "today" : `by ${describeDate(end.date, calendar)}`;
    if (end && !scenario) return `by round ${formatNumber(end.round)}`;
    return `within ${count(1 + (index === 0 ? days.median : days.high), "day")}`;
  });
  return usually === nearlyAlways
    ? `You should be done ${usually}.`
    : `You are usually done ${usually}, and 9 times in 10 ${nearlyAlways}.`;
}

/** Values that have different prices taken off them have no common typed scale, so their mean is a sum of money. */
function describeMeanTaken(worksheet: Worksheet, figures: Figures, mean: number): string {
  if (worksheet.options?.some(({ pays }) => pays))
    return `${figures.roughMoney(mean, Math.round, 4)}${figures.span}, counting what you pay`;
  return figures.bare(Number((mean / figures.factor).toPrecision(4))) + figures.unit;
}

/**
 * The worst-case path of `plan.steps()` in words: for each inspection its date or round, its option, and the results that
 * would be taken at once. The wording is for people and may change.
 */
export function describeWorstPath(
  worksheet: Worksheet,
  plan: WorksheetPlan,
): { when: string; option: string; takeAt: string }[] {
  const { boxes, goal = "max", fallback = 0 } = worksheet.scenario ?? worksheet.problem;
  const figures = figuresOf(worksheet);
  const named = new Map(boxes.map((box) => [box.name, box]));
  const line = (box: string, stopAt: number): string => {
    const values = [figures.typedValue(named.get(box)!)];
    const rounded = roundThreshold(figures.typed(stopAt, box), values, goal, figures.typed(fallback, box));
    return `${figures.bare(rounded)}${figures.unit} or ${goal === "min" ? "less" : "more"}`;
  };
  return plan.steps().map(({ round, date, box, stopAt }) => ({
    when: date ? formatDate(date) : formatNumber(round),
    option: printable(box),
    takeAt: stopAt === null ? NO_LINE.none : line(box, stopAt),
  }));
}
