import type { Distribution } from "@pandora-search/distributions";
import type { Inspection } from "./outline.js";
import { printable } from "../search/printable.js";
import type { Search } from "../search/search.js";
import { formatDate } from "../present/figures/dates.js";
import { figuresOf } from "../present/figures/figures.js";
import { formatChance, formatNumber } from "../present/figures/numbers.js";
import { roundThreshold } from "./round-threshold.js";

/** One inspection of a plan, in words. */
export interface StepDescription {
  /** When to inspect: the date, or the round if there is no calendar. */
  when: string;
  /** The option's name. */
  option: string;
  /** The results at which to stop, such as "140 or more". Rounding moves no listed outcome across the line. */
  stop: string;
  /** The chance of getting this far. */
  chance: string;
  /** With a calendar, the date by the end of which its offer must be decided, if it has a deadline. */
  decideBy?: string;
}

/** Each of a plan's inspections in words, in order. */
export function describeSteps(search: Search, inspections: Inspection[]): StepDescription[] {
  const shown = shownThresholds(search, inspections);
  const [better, worse] = search.scenario.goal === "min" ? ["less", "over"] : ["more", "under"];
  const isAnyResult = (stopAt: number): boolean =>
    Boolean(search.units?.mustTake) && stopAt === search.scenario.fallback;
  const describeStop = ({ box, isFinal, stopAt, goesOnFrom }: Inspection): string => {
    if (isFinal) return "stop in any case";
    const poor = goesOnFrom === undefined ? [] : [`${worse} ${shown(goesOnFrom, box)}`];
    const good = stopAt === null ? [] : [isAnyResult(stopAt) ? "any result" : `${shown(stopAt, box)} or ${better}`];
    return [...poor, ...good].join(", or ") || "go on in any case";
  };
  return inspections.map((step) => ({
    when: step.date ? formatDate(step.date) : formatNumber(step.round),
    option: printable(step.box),
    stop: describeStop(step),
    chance: formatChance(step.reachProbability),
    ...(step.decideBy ? { decideBy: formatDate(step.decideBy) } : {}),
  }));
}

/** Steps that share a threshold are rounded together, so that one number never appears as two. */
function shownThresholds(search: Search, inspections: Inspection[]): (threshold: number, box: string) => string {
  const { boxes, goal = "max", fallback = 0 } = search.scenario;
  const figures = figuresOf(search);
  const named = new Map(boxes.map((box) => [box.name, box]));
  const sharing = new Map<number, { floor: number; values: Distribution[] }>();
  for (const { box, isFinal, stopAt, goesOnFrom } of inspections) {
    for (const threshold of isFinal ? [] : [stopAt, goesOnFrom]) {
      if (typeof threshold !== "number") continue;
      const typed = figures.typed(threshold, box);
      if (!sharing.has(typed)) sharing.set(typed, { floor: figures.typed(fallback, box), values: [] });
      sharing.get(typed)!.values.push(figures.typedValue(named.get(box)!));
    }
  }
  const rounded = new Map([...sharing].map(([at, { floor, values }]) => [at, roundThreshold(at, values, goal, floor)]));
  return (threshold, box) => figures.bare(rounded.get(figures.typed(threshold, box))!) + figures.unit;
}
