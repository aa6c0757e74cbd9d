import type { Simulation } from "@pandora-search/solver";
import { printable } from "../../search/printable.js";
import { searchOf, type Worksheet } from "../../search/worksheet.js";
import type { Search } from "../../search/search.js";
import { figuresOf } from "../figures/figures.js";
import { histogramOf, type HistogramBar } from "../figures/histogram.js";
import { count, formatChance } from "../figures/numbers.js";
import { describeBaseline, describeOverview, NO_FIGURE } from "./overview.js";

/** A simulation in plain words. All of its text is {@link printable}. */
export interface SimulationDescription {
  /** The worksheet's title. */
  title?: string;
  /** Where the search stands, how many options there are, the goal and the fallback. */
  overview: string;
  /** Sentences on the average gain, its spread, the chance of a loss and the number of inspections. */
  summary: string[];
  /** The spread of the gain, in at most 14 adjoining bars whose shares sum to 1. Where one must be taken it is of the spend or the value, and is empty if a run took none. */
  histogram: HistogramBar[];
  /** What the histogram measures, as a heading: "Gain over the year". */
  measure?: string;
  /** How often each option, or none, was taken, the most frequent first. */
  taken: { option: string; chance: string; probability: number }[];
}

/** Puts a simulation into words, in the time of sorting its runs. The wording is for people and may change. */
export function describeSimulation(sheet: Search | Worksheet, simulation: Simulation): SimulationDescription {
  const search = searchOf(sheet);
  const { mean, standardError, meanOpened, taken, utilities } = simulation;
  const figures = figuresOf(search);
  const { noun, mustTake } = figures;
  const sorted = utilities.map(figures.outcomeOf).sort();
  const [low, median, high] = [0.05, 0.5, 0.95].map((share) =>
    figures.roughMoney(sorted[Math.floor(share * sorted.length)], Math.floor, search.units ? 5 : 4),
  );
  const losses = utilities.reduce((sum, utility) => sum + Number(utility < 0), 0);
  const margin = sorted.length > 1 ? ` ± ${figures.roughMoney(2 * standardError, Math.ceil, 2)}` : "";
  const hasFigures = !mustTake || taken.every(({ box, probability }) => box !== null || probability === 0);
  const source = `estimated from ${count(sorted.length, "simulated run")}`;
  const none = (search.scenario.picks ?? 1) > 1 ? "(fewer than you want)" : "(none of them)";
  return {
    ...describeOverview(search),
    summary: [
      ...(hasFigures
        ? [
            `Average ${noun}: about ${figures.outcome(mean)}${margin}${describeBaseline(search)}, ${source}.`,
            `The middle run gave ${median}, and the middle 90% gave ${low} to ${high}.`,
          ]
        : [NO_FIGURE]),
      ...(figures.isAbsolute
        ? []
        : [
            `${losses === 0 ? "No run" : `${formatChance(losses / sorted.length)} of runs`} ended worse than taking none.`,
          ]),
      `A run made ${count(Number(meanOpened.toPrecision(3)), "inspection")} on average.`,
    ],
    histogram: hasFigures ? histogramOf(sorted, figures.money) : [],
    measure: noun[0].toUpperCase() + noun.slice(1) + figures.span,
    taken: taken.map(({ box, probability }) => ({
      option: box === null ? none : printable(box),
      chance: formatChance(probability),
      probability,
    })),
  };
}
