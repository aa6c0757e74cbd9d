import { Model } from "../model/model.js";
import { NEVER } from "../model/track.js";
import { RELAXATION } from "../tuning.js";
import { Relaxation } from "./relaxation.js";

/** The least bound found, and the tolls on opening that give it. */
export interface Tuned {
  readonly bound: number;
  readonly opening: Float64Array;
}

/**
 * Tunes the tolls by the subgradient method, with Polyak's step towards a target that moves: further below the best
 * bound while steps succeed, and nearer when they stall. No scale is assumed, since a far fallback can make tolls huge.
 */
export function tune(relaxation: Relaxation, effort: number, onStep: (share: number) => void): Tuned {
  const { model, levels } = relaxation;
  const { tracks, waiting, start } = model;
  const { fewestSteps, mostSteps } = RELAXATION;
  const work =
    levels.length *
    tracks.reduce((sum, { last, terms }) => sum + (last + 1) * (terms.hasScreen ? 1.5 : 1) + start.places / 4, 0);
  const steps = Math.ceil(
    Math.max(fewestSteps, Math.min(mostSteps * Math.max(1, effort), (effort * RELAXATION.budget) / work)),
  );
  return descend(relaxation, waiting, steps, RELAXATION.firstAim, onStep);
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
    waiting,
    (_, stop) => !(stop === 0 && start.roundUsed) && tracks.some(({ due }) => due[stop] !== NEVER),
  );
  const opening = from.map((toll, stop) => (hasToll[stop] ? toll : 0));
  const slope = new Float64Array(opening.length);
  const direction = new Float64Array(opening.length);
  const best = { bound: Infinity, opening: opening.slice() };
  let aim = NaN;
  for (let step = 0, stalled = 0; step < steps; step++) {
    onStep(step / steps);
    const bound = relaxation.bound(opening, slope);
    if (step === 0) aim = firstAim * (model.spread * start.places + whittle.deficit);
    else if (bound < best.bound - aim / 2) aim *= 1.5;
    if (bound < best.bound) {
      best.bound = bound;
      best.opening.set(opening);
      stalled = 0;
    } else if (++stalled >= 2) {
      aim /= 2;
      stalled = 0;
    }
    let norm = 0;
    for (let t = 0; t < opening.length; t++) {
      direction[t] = step === 0 ? slope[t] : momentum * direction[t] + (1 - momentum) * slope[t];
      if (!hasToll[t] || (opening[t] === 0 && direction[t] > 0)) direction[t] = 0;
      norm += direction[t] ** 2;
    }
    if (norm < 1e-18) break;
    const stride = ((1 - momentum) * aim) / norm;
    for (let t = 0; t < opening.length; t++) opening[t] = Math.max(0, opening[t] - stride * direction[t]);
  }
  return best;
}

/** The bound where the strategy is cut short, with all that follows at its best. Tolls tuned without that may not suit it. */
export function openEndedBound(relaxation: Relaxation, { opening }: Tuned): number {
  const { start, tracks, rounds, spread, world } = relaxation.model;
  const boxes = tracks.map(({ box }) => box);
  const model = new Model(start, boxes, [...rounds, rounds[rounds.length - 1] + 1], spread, true, world);
  const openEnded = new Relaxation(model, relaxation);
  return Math.min(
    ...[1, 0].map((share) => openEnded.bound(Float64Array.of(...opening, 0).map((toll) => share * toll))),
  );
}
