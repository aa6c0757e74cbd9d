import { toLaw } from "../distribution.js";
import { discrete } from "../families/discrete.js";
import type { Distribution } from "../types.js";
import { binsOf } from "./bin.js";

/**
 * A discrete distribution with the mass between neighbouring `edges` moved out to the two, keeping its mean. The mass
 * below the first edge stays at its own mean, as does the mass from the last edge up. For a convex function that is
 * linear outside the edges, the expectation can only rise, so this gives upper bounds. Takes O(n log n) for n edges.
 *
 * @example
 * ```ts
 * spreadToEdges(distribution({ type: "uniform", min: 0, max: 4 }), [0, 2, 4]).atoms; // 0.25 at 0, 0.5 at 2, 0.25 at 4
 * ```
 */
export function spreadToEdges(distribution: Distribution, edges: readonly number[]): Distribution {
  const values: number[] = [];
  const weights: number[] = [];
  const add = (value: number, weight: number): void => {
    if (!(weight > 0)) return;
    values.push(value);
    weights.push(weight);
  };
  binsOf(toLaw(distribution), edges).forEach(({ value, probability }, bin) => {
    if (bin === 0 || bin === edges.length) return add(value, probability);
    const width = edges[bin] - edges[bin - 1];
    add(edges[bin - 1], probability * ((edges[bin] - value) / width));
    add(edges[bin], probability * ((value - edges[bin - 1]) / width));
  });
  return discrete(values, weights);
}
