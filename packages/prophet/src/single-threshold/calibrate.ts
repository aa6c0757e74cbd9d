import type { Distribution } from "@pandora-search/distributions";
import { ask } from "../arrivals.js";
import { boundary } from "./boundary.js";

/** A tie-break that moves the chance of taking nothing by less than this is rounding error, and is left out. */
const NEGLIGIBLE = 1e-13;

/**
 * The threshold and tie-break under which nothing is taken with chance `target`, and the chance `stop(i)` that they
 * accept arrival i. Where positive values are too rare for that, they accept every positive value.
 */
export function calibrate(
  arrivals: readonly Distribution[],
  target: number,
): { threshold: number; tieChance: number; stop: (i: number) => number } {
  const takesEnough = (stop: (i: number) => number): boolean => noneTaken(arrivals.length, stop) <= target;
  const { last: threshold, next } = boundary((x) => takesEnough((i) => ask(arrivals, i, "atLeast", x)));
  // Reading ties from the tail, not from `atoms`, also catches mass that is packed closer than doubles can tell apart.
  const above = arrivals.map((_, i) => ask(arrivals, i, "atLeast", next));
  if (threshold === 0) return { threshold, tieChance: 0, stop: (i) => above[i] };

  const tied = above.map((chance, i) => ask(arrivals, i, "atLeast", threshold) - chance);
  const stopWith = (tieChance: number) => (i: number) => above[i] + tieChance * tied[i];
  const overshoot = target - noneTaken(arrivals.length, stopWith(1));
  const tieChance =
    overshoot < NEGLIGIBLE ? 1 : boundary((chance) => chance < 1 && !takesEnough(stopWith(chance))).next;
  return { threshold, tieChance, stop: stopWith(tieChance) };
}

function noneTaken(count: number, stop: (i: number) => number): number {
  // Logarithms keep the many small chances that 1 − p would round away.
  let logarithm = 0;
  for (let i = 0; i < count && logarithm > -Infinity; i++) logarithm += Math.log1p(-Math.min(1, stop(i)));
  return Math.exp(logarithm);
}
