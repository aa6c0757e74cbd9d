import { mustBe } from "../distribution-error.js";
import { toLaws } from "../distribution.js";
import { seededRandom } from "../seeded-random.js";
import type { Distribution } from "../types.js";

/**
 * Estimates E max(V₁, …, Vₙ) of independent values by sampling, with n draws for each sample. The standard error means
 * little where a variance is infinite, as for a Pareto shape of 2 or less. Throws on an empty list.
 */
export function estimateExpectedMax(
  distributions: readonly Distribution[],
  options: {
    /** How many maxima to draw: at least 2, and 10,000 by default. */
    samples?: number;
    /** Any safe integer; 1 by default. */
    seed?: number;
  } = {},
): {
  /** The average of the maxima drawn. */
  mean: number;
  /** The estimated standard deviation of that average. */
  standardError: number;
} {
  const laws = toLaws(distributions);
  if (typeof options !== "object" || options === null) throw mustBe("options", "an object", options);
  const { samples = 10_000, seed = 1 } = options;
  if (!Number.isSafeInteger(samples) || samples < 2) throw mustBe("samples", "a whole number of at least 2", samples);
  const random = seededRandom(seed);
  let mean = 0;
  // Welford's update, kept as a root so that the squares neither overflow nor vanish in an extreme unit.
  let rootOfSquares = 0;
  for (let count = 1; count <= samples; count++) {
    let max = -Infinity;
    for (const law of laws) max = Math.max(max, law.sample(random));
    if (!Number.isFinite(max)) return { mean: max, standardError: Infinity };
    const deviation = max - mean;
    mean += deviation / count;
    rootOfSquares = Math.hypot(rootOfSquares, deviation * Math.sqrt((count - 1) / count));
  }
  return { mean, standardError: rootOfSquares / Math.sqrt(samples * (samples - 1)) };
}
