import type { Random } from "../types.js";
import { normalScore } from "./standard-normal.js";

/** Each attempt succeeds 19 times in 20, so only a source that is not random, such as a constant, uses them all. */
const ATTEMPTS = 64;

/** The logarithm of a draw from gamma(shape), by Marsaglia and Tsang's method. Small shapes underflow without it. */
export function logGammaDraw(shape: number, random: Random): number {
  if (shape < 1) return logGammaDraw(shape + 1, random) + Math.log1p(-random()) / shape;
  const centre = shape - 1 / 3;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const score = normalScore(random());
    const step = score / Math.sqrt(9 * centre);
    if (step <= -1) continue;
    const logRatio = 3 * Math.log1p(step);
    const logAcceptance = (score * score) / 2 + centre * (logRatio - Math.expm1(logRatio));
    if (Math.log(random()) < logAcceptance) return Math.log(centre) + logRatio;
  }
  return Math.log(centre);
}
