import { knotEdgesOf } from "../model/edges.js";
import { Model } from "../model/model.js";
import { fewAtoms, stopBy, Track } from "../model/track.js";

/**
 * The results of a box that beat the fallback, as masses on a few points. A wide value's mass is spread to the knots on
 * either side, which can only raise a convex function's mean; a row read off between two knots is then exactly right on average.
 */
export class Knots {
  readonly points: Float64Array;
  /** The mass at each point and above, and the expected excess over each point. Both end with a 0. */
  readonly mass: Float64Array;
  readonly excess: Float64Array;
  /** The expected excess of a wide value over its last point. */
  readonly beyond: number;
  readonly isWide: boolean;

  constructor(model: Model, track: Track) {
    const [{ worth }, { floor }] = [track, model.game];
    const atoms = fewAtoms(worth)?.filter(({ value }) => value > floor);
    this.isWide = !atoms;
    const points = (this.points = Float64Array.from(atoms?.map(({ value }) => value) ?? knotEdgesOf(model, track)));
    const top = points.length - 1;
    const mass = (this.mass = new Float64Array(top + 2));
    const excess = (this.excess = new Float64Array(top + 2));
    this.beyond = atoms ? 0 : worth.excess(points[top]);
    for (let knot = top; knot >= 0; knot--) {
      if (knot < top) excess[knot] = excess[knot + 1] + mass[knot + 1] * (points[knot + 1] - points[knot]);
      if (atoms) mass[knot] = mass[knot + 1] + atoms[knot].probability;
      else if (knot === 0) mass[0] = 1 - worth.cdf(floor);
      else
        mass[knot] = (worth.excess(points[knot - 1]) - excess[knot] - this.beyond) / (points[knot] - points[knot - 1]);
    }
  }

  /** The chance of a result above `level`. */
  above(level: number): number {
    return this.mass[stopBy(this.points, level) + 1];
  }

  /** Adds `weight` × E(V − level − `shift`)⁺, without what lies `beyond`, at each of the ascending `levels`. */
  addExcess(levels: Float64Array, shift: number, weight: number, into: Float64Array, offset: number): void {
    const { points, mass, excess } = this;
    for (let level = 0, knot = 0; level < levels.length; level++) {
      const x = levels[level] + shift;
      while (knot < points.length && points[knot] <= x) knot++;
      if (knot === points.length) return;
      into[offset + level] += weight * (excess[knot] + (points[knot] - x) * mass[knot]);
    }
  }
}
