import { Model } from "../model/model.js";
import { NEVER } from "../model/track.js";
import { RELAXATION } from "../tuning.js";
import { Relaxation } from "./relaxation.js";

/** The least bound found, and the prices that give it. */
export interface Tuned {
  readonly bound: number;
  readonly prices: Float64Array;
}

/**
 * Tunes the tolls by the subgradient method, with Polyak's step towards a target that moves: further below the best
 * bound while steps succeed, and nearer when they stall. No scale is assumed, since a far fallback can make tolls huge.
 */
export function tune(relaxation: Relaxation, effort: number, onStep: (share: number) => void): Tuned {
  const { model, levels } = relaxation;
  const { tracks, start } = model;
  const { fewestSteps, mostSteps } = RELAXATION;
  const work =
    levels.length *
    tracks.reduce((sum, { last, terms }) => sum + (last + 1) * (terms.hasScreen ? 1.5 : 1) + start.places / 4, 0);
  const steps = Math.ceil(
    Math.max(fewestSteps, Math.min(mostSteps * Math.max(1, effort), (effort * RELAXATION.budget) / work)),
  );
  return descend(relaxation, firstPrices(relaxation), steps, RELAXATION.firstAim, onStep);
}

/** Tolls that match the waiting cost, and for each limit the best of a few prices that are the same at every stop. */
function firstPrices(relaxation: Relaxation): Float64Array {
  const { waiting, limits, spread, tracks } = relaxation.model;
  let prices = new Float64Array(limits.size);
  prices.set(waiting);
  if (limits.size === waiting.length) return prices;
  const stopsPending = tracks.reduce((sum, { due }) => sum + Math.max(0, due[0]) / tracks.length, 0);
  let least = relaxation.bound(prices);
  for (const [at, length, per] of [
    [limits.pendingAt, waiting.length, Math.max(1, stopsPending)],
    [limits.budgetAt, 1, 1],
  ]) {
    for (const share of at < 0 ? [] : RELAXATION.limitPrices) {
      const tried = prices.slice().fill((share * spread) / per, at, at + length);
      const bound = relaxation.bound(tried);
      if (bound > least) break;
      [prices, least] = [tried, bound];
    }
  }
  return prices;
}

/** Takes a few steps from tolls that suit a like search. */
export function retune(relaxation: Relaxation, from: Float64Array, steps: number): Tuned {
  return descend(relaxation, from, steps, RELAXATION.nearAim, () => {});
}

function descend(
  relaxation: Relaxation,
  from: Float64Array,
  steps: number,
  firstAim: number,
  onStep: (share: number) => void,
): Tuned {
  const { model, whittle } = relaxation;
  const { tracks, waiting, start } = model;
  const { momentum } = RELAXATION;
  const hasToll = Array.from(
    from,
    (_, stop) =>
      stop >= waiting.length || (!(stop === 0 && start.roundUsed) && tracks.some(({ due }) => due[stop] !== NEVER)),
  );
  const prices = from.map((toll, stop) => (hasToll[stop] ? toll : 0));
  const slope = new Float64Array(prices.length);
  const direction = new Float64Array(prices.length);
  const best = { bound: Infinity, prices: prices.slice() };
  let aim = NaN;
  for (let step = 0, stalled = 0; step < steps; step++) {
    onStep(step / steps);
    const bound = relaxation.bound(prices, slope);
    if (step === 0) aim = firstAim * (model.spread * start.places + whittle.deficit);
    else if (bound < best.bound - aim / 2) aim *= 1.5;
    if (bound < best.bound) {
      best.bound = bound;
      best.prices.set(prices);
      stalled = 0;
    } else if (++stalled >= 2) {
      aim /= 2;
      stalled = 0;
    }
    let norm = 0;
    for (let t = 0; t < prices.length; t++) {
      direction[t] = step === 0 ? slope[t] : momentum * direction[t] + (1 - momentum) * slope[t];
      if (!hasToll[t] || (prices[t] === 0 && direction[t] > 0)) direction[t] = 0;
      norm += direction[t] ** 2;
    }
    if (norm < 1e-18) break;
    const stride = ((1 - momentum) * aim) / norm;
    for (let t = 0; t < prices.length; t++) prices[t] = Math.max(0, prices[t] - stride * direction[t]);
  }
  return best;
}

/** The bound where the strategy is cut short, with all that follows at its best. Tolls tuned without that may not suit it. */
export function openEndedBound(relaxation: Relaxation, { prices }: Tuned): number {
  const { start, tracks, rounds, spread, world } = relaxation.model;
  const boxes = tracks.map(({ box }) => box);
  const model = new Model(start, boxes, [...rounds, rounds[rounds.length - 1] + 1], spread, true, world);
  const openEnded = new Relaxation(model, relaxation);
  // What is pending past the end is not known, so that limit is dropped.
  const kept = new Float64Array(model.limits.size);
  kept.set(prices.subarray(0, rounds.length));
  if (model.limits.budgetAt >= 0) kept[model.limits.budgetAt] = prices[prices.length - 1];
  return Math.min(...[1, 0].map((share) => openEnded.bound(kept.map((price) => share * price))));
}
