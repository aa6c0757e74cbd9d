import type { Matroid } from "@pandora-search/matroids";
import { checkCount, distinctElements, refusal } from "./arguments.js";

/** How `maximize` searches. The guarantees are shares of the optimum, for monotone functions that are not negative. */
export interface MaximizeOptions {
  /**
   * - `"greedy"` takes the largest gain each time: 1 − 1/e under a cardinality, 1/2 under a matroid.
   * - `"lazy"` makes the same picks with far fewer evaluations.
   * - `"continuous"` is continuous greedy with pipage rounding: 1 − 1/e − epsilon under either, less any sampling error.
   * - `"auto"`, the default, is lazy greedy. Under a matroid, if its bound does not prove 1 − 1/e and the function has a
   *   closed-form extension, continuous greedy runs too and the better set wins.
   */
  algorithm?: "auto" | "greedy" | "lazy" | "continuous";
  /** A whole number that fixes the samples; 1 by default. */
  seed?: number;
  /** The precision of continuous greedy, from 0.0001 to 1; 0.05 by default. It takes ⌈1/epsilon⌉ steps. */
  epsilon?: number;
  /** The random sets that stand in for a missing closed form; ⌈1/epsilon²⌉ by default, within 64 to 10,000. */
  samples?: number;
  /** Elements that must be chosen. They come first, and count against the constraint. */
  initial?: ArrayLike<number>;
  /** Called as the work goes on. Within each phase, `fraction` rises to 1. */
  onProgress?: (progress: { phase: string; fraction: number }) => void;
}

/** Checked options, with the defaults filled in. */
export interface Settings extends Required<Omit<MaximizeOptions, "onProgress">> {
  initial: readonly number[];
  onProgress: MaximizeOptions["onProgress"];
}

const ALGORITHMS = ["auto", "greedy", "lazy", "continuous"];

/** Checks the options against the constraint, and fills in the defaults. */
export function readOptions(options: MaximizeOptions, matroid: Matroid): Settings {
  const { algorithm = "auto", seed = 1, epsilon = 0.05, initial = [], onProgress } = options;
  if (!ALGORITHMS.includes(algorithm)) throw refusal("algorithm", `one of ${ALGORITHMS.join(", ")}`, algorithm);
  if (!Number.isInteger(seed)) throw refusal("seed", "a whole number", seed);
  if (typeof epsilon !== "number" || !(epsilon >= 1e-4 && epsilon <= 1)) {
    throw refusal("epsilon", "a number from 0.0001 to 1", epsilon);
  }
  const { samples = Math.min(10_000, Math.max(64, Math.ceil(epsilon ** -2))) } = options;
  checkCount("samples", samples, 1);
  if (onProgress !== undefined && typeof onProgress !== "function")
    throw refusal("onProgress", "a function", onProgress);
  const forced = distinctElements("initial", initial, matroid.size);
  if (forced.length > 0 && !matroid.isIndependent(forced)) {
    throw new RangeError(`initial must satisfy the constraint, got [${forced.join(", ")}]`);
  }
  return { algorithm, seed, epsilon, samples, initial: forced, onProgress };
}
