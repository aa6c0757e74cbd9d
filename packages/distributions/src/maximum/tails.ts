import type { Law } from "../law.js";
import { distinctAscending } from "../numerics/sorted.js";

/** One value's part in the maximum, or several values' together. */
export interface Factor {
  /** The top of its support. */
  readonly high: number;
  /** The points at which it jumps or is known not to be smooth, ascending. */
  readonly cuts: readonly number[];
  cdf(x: number): number;
  above(x: number): number;
}

/** A tail of the maximum of independent factors. */
export type Tail = (factors: readonly Factor[], x: number) => number;

/** A whole distribution as a factor. */
export class LawFactor implements Factor {
  readonly high: number;
  readonly cuts: readonly number[];

  constructor(readonly law: Law) {
    const atomValues = law.atoms.map((atom) => atom.value);
    this.high = law.high;
    this.cuts = distinctAscending([law.low, law.high].concat(law.corners(), atomValues));
  }

  cdf(x: number): number {
    return this.law.cdf(x);
  }

  above(x: number): number {
    return this.law.above(x);
  }
}

/** P(max ≤ x). */
export function allAtMost(factors: readonly Factor[], x: number): number {
  let chance = 1;
  for (let i = 0; i < factors.length && chance > 0; i++) chance *= factors[i].cdf(x);
  return chance;
}

/** P(max > x), accurate when it is small. */
export function anyAbove(factors: readonly Factor[], x: number): number {
  let chance = 0;
  for (const factor of factors) chance += (1 - chance) * factor.above(x);
  return chance;
}

/** A smooth factor whose `tail` has the given height. */
export function standIn(tail: Tail, height: (x: number) => number): Factor {
  const chance = (x: number): number => Math.min(Math.max(height(x), 0), 1);
  const complement = (x: number): number => 1 - chance(x);
  const [cdf, above] = tail === allAtMost ? [chance, complement] : [complement, chance];
  return { high: Infinity, cuts: [], cdf, above };
}
