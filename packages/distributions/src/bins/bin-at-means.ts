import { toLaw } from "../distribution.js";
import { fromAtoms } from "../families/discrete.js";
import type { Distribution } from "../types.js";
import { binsOf } from "./bin.js";

/**
 * A discrete distribution with each bin's mass at its conditional mean. The ascending `edges` cut one bin below the
 * first, one from each edge up to but not including the next, and one from the last upwards. The mean is kept, and
 * the expectation of a convex function can only fall, so this gives lower bounds. Takes time linear in the edges.
 *
 * @example
 * ```ts
 * binAtMeans(distribution({ type: "uniform", min: 0, max: 4 }), [2]).atoms; // 1 and 3, each with chance 0.5
 * ```
 */
export function binAtMeans(distribution: Distribution, edges: readonly number[]): Distribution {
  return fromAtoms(binsOf(toLaw(distribution), edges).filter(({ probability }) => probability > 0));
}
