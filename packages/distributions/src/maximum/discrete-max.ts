import { Discrete } from "../families/discrete.js";
import { distinctAscending, rank } from "../numerics/sorted.js";

/**
 * The distribution of max(floor, V₁, …, Vₙ), for a finite floor that no value's lowest atom is above. The sweep runs
 * downwards, so the product of the cdfs starts at 1 and underflows only where nothing is left to count.
 * Takes O(atoms log atoms).
 */
export function discreteMax(laws: readonly Discrete[], floor: number): Discrete {
  const candidates = [floor];
  for (const { values } of laws) for (const value of values) if (value > floor) candidates.push(value);
  const levels = distinctAscending(candidates);

  // Given that no value is above a level: the chance that one is on it, and that none is. Either may be tiny.
  const hit = new Float64Array(levels.length);
  const miss = new Float64Array(levels.length).fill(1);
  for (const { values, weights } of laws) {
    let below = 0;
    for (let i = 0; i < values.length; i++) {
      const upTo = below + weights[i];
      if (values[i] > floor) {
        const level = rank(levels, values[i], false);
        hit[level] += miss[level] * (weights[i] / upTo);
        miss[level] *= below / upTo;
      }
      below = upTo;
    }
  }
  hit[0] = 1;

  const values: number[] = [];
  const masses: number[] = [];
  for (let level = levels.length - 1, cdf = 1; level >= 0 && cdf > 0; cdf *= miss[level--]) {
    const mass = cdf * hit[level];
    if (mass === 0) continue;
    values.push(levels[level]);
    masses.push(mass);
  }
  return new Discrete(values.reverse(), masses.reverse());
}
