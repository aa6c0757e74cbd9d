import type { Distribution } from "@pandora-search/distributions";
import { ask } from "../arrivals.js";

/** With chances that sum to at most 1, the term of degree d is at most 1 / d! of the first: 21 terms reach 2e-20. */
const TERMS = 21;

/** E[V; V is accepted] for arrival i, which a threshold and its tie-break accept with chance `stop`. */
function gain(arrivals: readonly Distribution[], i: number, threshold: number, stop: number): number {
  // A sure stop takes the mean, which the general form would lose to rounding under a very low threshold.
  return stop >= 1 ? arrivals[i].mean : threshold * stop + ask(arrivals, i, "excess", threshold);
}

/** What a threshold earns in the order given, if it accepts arrival i with chance `stop(i)`. */
export function valueInOrder(
  arrivals: readonly Distribution[],
  threshold: number,
  stop: (i: number) => number,
): number {
  let value = 0;
  let reach = 1;
  for (let i = 0; i < arrivals.length && reach > 0; i++) {
    const chance = stop(i);
    value += reach * gain(arrivals, i, threshold, chance);
    reach *= 1 - chance;
  }
  return value;
}

/**
 * The same over a uniformly random order, for chances that sum to at most 1. Give each arrival a uniform time x in
 * [0, 1]: the value is ∫ Σᵢ gainᵢ Πⱼ≠ᵢ (1 − stopⱼ x) dx, and the polynomial is built one arrival at a time.
 */
export function valueInRandomOrder(
  arrivals: readonly Distribution[],
  threshold: number,
  stop: (i: number) => number,
): number {
  const reach = new Float64Array(TERMS);
  const earned = new Float64Array(TERMS);
  reach[0] = 1;
  for (let i = 0; i < arrivals.length; i++) {
    const chance = stop(i);
    const gained = gain(arrivals, i, threshold, chance);
    for (let degree = TERMS - 1; degree > 0; degree--) {
      earned[degree] += gained * reach[degree] - chance * earned[degree - 1];
      reach[degree] -= chance * reach[degree - 1];
    }
    earned[0] += gained;
  }
  return earned.reduceRight((sum, coefficient, degree) => sum + coefficient / (degree + 1), 0);
}
