import { distribution } from "@pandora-search/distributions";
import type { Scenario, ScenarioBox } from "@pandora-search/planner";
import type { Search } from "./search.js";

/** So many options are enough to judge a search's scale by. */
const SAMPLE = 100;
/** A difference matters from this share of how much the options' values vary. */
const MATTERS = 0.02;
/** A fallback is far if it lies this many times their size from the values. */
const FAR = 3;

/** The mean absolute deviation of a value. */
export function deviationOf(value: ScenarioBox["value"]): number {
  const law = distribution(value);
  return 2 * law.excess(law.mean);
}

/** How much the options' values vary: within each or, if all are certain, from one to another. */
export function typicalDeviation({ boxes }: Scenario): number {
  const sample = boxes.slice(0, SAMPLE);
  const deviations = sample.map(({ value }) => deviationOf(value)).filter((deviation) => deviation > 0);
  if (deviations.length > 0) return deviations.reduce((sum, deviation) => sum + deviation) / deviations.length;
  const means = sample.map(({ value }) => distribution(value).mean);
  return means.length > 0 ? Math.max(...means) - Math.min(...means) : 0;
}

/** The least difference that is worth a word. */
export function leastThatMatters(scenario: Scenario): number {
  return MATTERS * typicalDeviation(scenario);
}

/** Whether the fallback is so much worse than any value that a gain over it would say nothing. */
export function hasFarFallback({ boxes, goal, fallback = 0 }: Scenario): boolean {
  const ends = boxes
    .slice(0, SAMPLE)
    .flatMap(({ value }) => [0.05, 0.95].map((chance) => distribution(value).quantile(chance)));
  const size = Math.max(...ends.map(Math.abs));
  return boxes.length > 0 && (goal === "min" ? fallback - size : -fallback - size) > FAR * size;
}

/** The top of the scale, where the values are scores that look to be out of 5 or of 10. No result passes it, though a range may. */
export function topScoreOf({ units, options = [] }: Search): number {
  if (!units?.pointWorth) return Infinity;
  const scores = options
    .slice(0, SAMPLE)
    .flatMap(({ typed }) => (typed ? (typed.result ?? distribution(typed.value).mean) : []));
  const best = Math.max(...scores);
  return [5, 10].find((top) => best <= top && best >= 0.7 * top) ?? Infinity;
}
