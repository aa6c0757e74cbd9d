import type { Distribution } from "@pandora-search/distributions";
import type { Goal } from "@pandora-search/solver";
import { magnitude, roundTo } from "../present/figures/numbers.js";
import { resolution } from "../present/figures/value.js";

/**
 * A short number that acts as `threshold` does: every point mass of `values`, and the fallback, stays on its side.
 * Under the goal "max" a result stops the search at or above the threshold, and under "min" at or below it.
 */
export function roundThreshold(threshold: number, values: Distribution[], goal: Goal, fallback: number): number {
  const stops = (result: number, at: number): boolean => (goal === "max" ? result >= at : result <= at);
  const outcomes = [fallback, ...values.flatMap(({ atoms }) => atoms.map((atom) => atom.value))];
  const coarsest = values.reduce((power, value) => Math.min(power, resolution(threshold, value)), Infinity);
  for (let power = coarsest; power > magnitude(threshold) - 15; power--) {
    for (const direction of [Math.round, Math.floor, Math.ceil]) {
      const rounded = roundTo(threshold, power, direction);
      if (outcomes.every((outcome) => stops(outcome, rounded) === stops(outcome, threshold))) return rounded;
    }
  }
  return threshold;
}
