import { checkCount } from "./arguments.js";

const MOST_CANDIDATES = 100_000_000;

/**
 * The classic rule for `count` candidates in uniformly random order, who can be ranked without ties but whose
 * distribution is unknown: let `skip` pass, then take the first who beats all before. No rule that sees only ranks gets
 * the best one more often. It takes O(count) time and constant memory, and refuses more than 100 million candidates.
 *
 * @example
 * ```ts
 * secretaryRule(100); // { skip: 37, chance: 0.3710… }
 * ```
 */
export function secretaryRule(count: number): {
  /** How many candidates to let pass. */
  skip: number;
  /** The exact chance of taking the best one: above 1/e, or 0 with no candidates. */
  chance: number;
} {
  checkCount("count", count, MOST_CANDIDATES);
  // Skipping s wins with chance (s / count) Σ 1/j, for j from s to count − 1. One fewer does as well until Σ passes 1.
  let sum = 0;
  for (let skip = count - 1; skip > 0; skip--) {
    sum += 1 / skip;
    if (sum > 1) return { skip, chance: (skip / count) * sum };
  }
  return { skip: 0, chance: count === 0 ? 0 : 1 / count };
}
