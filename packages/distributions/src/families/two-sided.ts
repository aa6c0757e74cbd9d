import { Law } from "../law.js";
import { negate } from "../numerics/floats.js";

/** What a distribution's upper tail answers, within its support. */
export interface UpperSide {
  /** P(V ≥ x) if `inclusive`, else P(V > x). */
  tail(x: number, inclusive: boolean): number;
  /** The greatest x with P(V ≥ x) ≥ p. */
  quantile(p: number): number;
  /** E(V − z)⁺. */
  excess(z: number): number;
}

/** A member of a family that holds its own mirror images: the lower tail of V is the upper tail of −V. */
export abstract class TwoSided extends Law {
  protected abstract readonly upper: UpperSide;
  protected abstract readonly mirrored: UpperSide;

  protected lowerTailWithin(x: number, inclusive: boolean): number {
    return this.mirrored.tail(-x, inclusive);
  }

  protected upperTailWithin(x: number, inclusive: boolean): number {
    return this.upper.tail(x, inclusive);
  }

  protected quantileWithin(p: number): number {
    return negate(this.mirrored.quantile(p));
  }

  protected upperQuantileWithin(p: number): number {
    return this.upper.quantile(p);
  }

  protected excessWithin(z: number): number {
    return this.upper.excess(z);
  }

  protected shortfallWithin(z: number): number {
    return this.mirrored.excess(-z);
  }
}
