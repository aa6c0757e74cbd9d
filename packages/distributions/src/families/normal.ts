import { Law } from "../law.js";
import { normalExcess, normalScore, normalTail } from "../numerics/standard-normal.js";

/** A normal distribution with a positive standard deviation. */
export class Normal extends Law {
  constructor(
    mean: number,
    private readonly sd: number,
  ) {
    super(mean, -Infinity, Infinity);
  }

  variance(): number {
    return this.sd ** 2;
  }

  protected lowerTailWithin(x: number): number {
    return normalTail((this.mean - x) / this.sd);
  }

  protected upperTailWithin(x: number): number {
    return normalTail((x - this.mean) / this.sd);
  }

  protected quantileWithin(p: number): number {
    return this.mean + this.sd * normalScore(p);
  }

  protected upperQuantileWithin(p: number): number {
    return this.mean - this.sd * normalScore(p);
  }

  protected excessWithin(z: number): number {
    return this.overshoot(z - this.mean);
  }

  protected shortfallWithin(z: number): number {
    return this.overshoot(this.mean - z);
  }

  private overshoot(distance: number): number {
    return Math.max(0, -distance) + this.sd * normalExcess(Math.abs(distance) / this.sd);
  }
}
