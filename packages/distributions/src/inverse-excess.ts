import { mustBe } from "./distribution-error.js";
import { toLaw } from "./distribution.js";
import { Discrete } from "./families/discrete.js";
import type { Law } from "./law.js";
import { finite, middle } from "./numerics/floats.js";
import type { Distribution } from "./types.js";

/** Newton's method needs about six steps. After this many, bisection alone ends the search. */
const NEWTON_STEPS = 50;

/**
 * The least z with excess(z) ≤ `amount`. For 0 that is the top of the support, which may be infinite, and for a large
 * amount it is mean − amount, below the support. It is exact for a discrete distribution, in O(log atoms). For the rest
 * it is good to a few roundings and takes about ten evaluations. A level beyond the largest double comes out as ∞.
 *
 * @example
 * ```ts
 * inverseExcess(distribution({ type: "discrete", values: [0, 240], probabilities: [0.8, 0.2] }), 20); // 140
 * ```
 */
export function inverseExcess(distribution: Distribution, amount: number): number {
  if (typeof amount !== "number" || !(amount >= 0)) throw mustBe("amount", "a number of at least 0", amount);
  const law = toLaw(distribution);
  if (amount === 0) return law.high;
  if (law instanceof Discrete) return law.levelOfExcess(amount);
  const least = law.mean - amount;
  return least <= law.low ? least : solve(law, amount, least);
}

/**
 * Newton's step for the logarithm of the excess, which is nearly straight where the excess itself is not. Below a
 * finite top it is taken in the logarithm of the distance to the top, so it never passes it.
 */
function newtonStep(law: Law, z: number, excess: number, logRatio: number): number {
  const step = logRatio * (excess / law.above(z));
  const room = law.high - z;
  return room === Infinity ? step : -room * Math.expm1(-step / room);
}

function solve(law: Law, amount: number, least: number): number {
  let left = least;
  let right = finite(law.high);
  let z = least;
  for (let steps = 0; ; steps++) {
    const excess = law.excess(z);
    if (excess <= amount) right = z;
    else left = z;
    if (left === right) return z;

    const logRatio = excess / amount < Infinity ? Math.log(excess / amount) : Math.log(excess) - Math.log(amount);
    const step = newtonStep(law, z, excess, logRatio);
    const next = z + step;
    if (Math.abs(logRatio) < 1e-13 || Math.abs(step) <= Number.EPSILON * Math.abs(z)) {
      return roundUp(law, amount, next >= left && next <= right ? next : z);
    }
    z = next > left && next < right && steps < NEWTON_STEPS ? next : middle(left, right);
    if (!(z > left && z < right)) return law.excess(right) <= amount ? right : Infinity;
  }
}

/** Moves a root up by the few roundings that it may take for the excess to be within the amount. */
function roundUp(law: Law, amount: number, root: number): number {
  let z = root;
  let nudge = Math.max((Number.EPSILON / 2) * Math.max(Math.abs(root), amount), Number.MIN_VALUE);
  for (; law.excess(z) > amount; nudge *= 2) z = Math.min(root + nudge, law.high);
  return z;
}
