// The bound under learning. In any one world the boxes are independent, so the relaxation bounds even a strategy that is told
// the world. The optimum is convex in the shift and rises with it, so straight lines between a few shifts bound the rest.

import { variance } from "@pandora-search/distributions";
import { Model } from "../model/model.js";
import { Relaxation } from "../relaxation/relaxation.js";
import { openEndedBound, retune, type Tuned } from "../relaxation/tune.js";
import type { World } from "../rules/belief.js";
import { LEARNING } from "../tuning.js";
import type { Shifts } from "./shifts.js";

/** A world whose tolls have been tuned. */
interface Knot extends World, Tuned {}

export class WorldBounds {
  /** The mean of {@link at} under the belief. */
  readonly mean: number = 0;
  /** By scale, in ascending order of shift. */
  private readonly knots: Knot[][];
  /** The most that the optimum can rise for each deviation of shift. */
  private readonly steepest: number;

  /** `model` has the revised estimates, and `tuned` its tolls. */
  constructor(
    model: Model,
    tuned: Tuned,
    readonly shifts: readonly Shifts[],
    isCutShort: boolean,
    effort: number,
    onWork: (share: number) => void,
  ) {
    const deviations = model.tracks.map(({ terms }) => terms.deviation).sort((a, b) => b - a);
    this.steepest = deviations.slice(0, model.start.places).reduce((sum, deviation) => sum + deviation, 0);
    const { budget, fewestSteps, mostSteps } = LEARNING.tuning;
    const steps = Math.round(
      Math.max(fewestSteps, Math.min(mostSteps, (effort * budget) / (model.tracks.length * model.rounds.length))),
    );
    const tunedIn = (world: World, near: Knot): Knot => {
      const relaxation = new Relaxation(model.in(world));
      const own = retune(relaxation, tollsFrom(near, world), steps);
      return { ...world, prices: own.prices, bound: isCutShort ? openEndedBound(relaxation, own) : own.bound };
    };
    const first = { shift: model.world!.shift, scale: model.world!.scale, ...tuned };
    this.knots = shifts.map(({ weight, scale, law }, index) => {
      onWork(index / shifts.length);
      const deviation = Math.sqrt(variance(law));
      const middle = tunedIn({ shift: law.mean, scale }, first);
      const side = (sign: number): Knot[] => {
        let near = middle;
        const offsets = weight > LEARNING.rare ? LEARNING.knots : LEARNING.knots.slice(1);
        return offsets.map((offset) => (near = tunedIn({ shift: law.mean + sign * offset * deviation, scale }, near)));
      };
      return [...side(-1).reverse(), middle, ...side(1)];
    });
    for (const [index, { weight, law }] of shifts.entries())
      this.mean += weight * this.along(index, (shift) => law.excess(shift));
  }

  /** The bound in the world of one of the `shifts` with this shift. */
  at(index: number, shift: number): number {
    return this.along(index, (knot) => Math.max(0, shift - knot));
  }

  /** Tolls that suit a world, from the nearest that was tuned. */
  tollsFor(world: World): Float64Array {
    const distance = ({ shift, scale }: Knot): number =>
      Math.abs(shift - world.shift) + 4 * Math.abs(Math.log(scale / world.scale));
    return tollsFrom(
      this.knots.flat().reduce((best, knot) => (distance(knot) < distance(best) ? knot : best)),
      world,
    );
  }

  /** The broken line through the knots, given how far the shift passes each, or its mean given the mean of that. */
  private along(index: number, excess: (shift: number) => number): number {
    const knots = this.knots[index];
    return knots.reduce((sum, { shift, bound }, i) => {
      const next = knots.at(i + 1);
      if (!next) return sum + this.steepest * excess(shift);
      return next.shift > shift
        ? sum + ((next.bound - bound) * (excess(shift) - excess(next.shift))) / (next.shift - shift)
        : sum;
    }, knots[0].bound);
  }
}

function tollsFrom(near: Knot, { scale }: World): Float64Array {
  return near.prices.map((toll) => (toll * scale) / near.scale);
}
