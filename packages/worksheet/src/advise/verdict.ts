import { distribution } from "@pandora-search/distributions";
import type { Scenario } from "@pandora-search/planner";
import type { Comparison, ComparisonRow } from "./compare-methods.js";

/** What a comparison proves. */
export interface Verdict {
  /** The rows that reach the upper bound. */
  readonly optimal: ComparisonRow[];
  /** The range of what deadlines and availability cost; absent if they cost nothing. */
  readonly deadlineCost?: { least: number; most: number; isExact: boolean };
}

/** Figures closer than this share of the gain, or of the values' spread if that is less, are equal as far as proofs go. */
const TOLERANCE = 1e-9;
/** The share of a figure that is the noise of the arithmetic. */
const NOISE = 1e-14;

export function verdictOf(scenario: Scenario, { rows, upperBound, withoutDeadlines }: Comparison): Verdict {
  // A far fallback swells every gain, and must not hide the differences between them.
  const slack = TOLERANCE * Math.min(withoutDeadlines, spreadOf(scenario)) + NOISE * withoutDeadlines;
  const proven = rows.filter(({ certifiedShare }) => certifiedShare !== null);
  const best = Math.max(0, ...proven.map(({ expectedUtility }) => expectedUtility!));
  const [least, most] = [withoutDeadlines - upperBound, withoutDeadlines - best];
  return {
    optimal: proven.filter(({ expectedUtility }) => upperBound - expectedUtility! <= slack),
    deadlineCost: most <= slack ? undefined : { least, most, isExact: most - least <= slack },
  };
}

/** The width of the range that holds the likely values of all the options. */
function spreadOf({ boxes }: Scenario): number {
  let [low, high] = [Infinity, -Infinity];
  for (const box of boxes) {
    const value = distribution(box.value);
    [low, high] = [Math.min(low, value.quantile(0.01)), Math.max(high, value.quantile(0.99))];
  }
  return Math.max(0, high - low);
}
