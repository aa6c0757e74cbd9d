import { Law } from "../law.js";
import type { Tail } from "../numerics/incomplete.js";
import { leastRoot } from "../numerics/least-root.js";

/** A distribution without atoms that works out the outer tail at a point, and derives all else from that. */
export abstract class OuterTailed extends Law {
  /** The standard deviation. */
  protected abstract readonly sd: number;

  /** The tail that leads from x away from the bulk, with its overshoot in the value's unit. */
  protected abstract outerTail(x: number): Tail;

  variance(): number {
    return this.sd ** 2;
  }

  protected lowerTailWithin(x: number): number {
    const { upper, probability } = this.outerTail(x);
    return upper ? 1 - probability : probability;
  }

  protected upperTailWithin(x: number): number {
    const { upper, probability } = this.outerTail(x);
    return upper ? probability : 1 - probability;
  }

  protected quantileWithin(p: number): number {
    return this.split(p, 1 - p);
  }

  protected upperQuantileWithin(p: number): number {
    return this.split(1 - p, p);
  }

  protected excessWithin(z: number): number {
    const { upper, overshoot } = this.outerTail(z);
    return upper ? overshoot : Math.max(0, this.mean - z + overshoot);
  }

  protected shortfallWithin(z: number): number {
    const { upper, overshoot } = this.outerTail(z);
    return upper ? Math.max(0, z - this.mean + overshoot) : overshoot;
  }

  /** The point with these chances below and above it, found in the smaller tail. Cantelli's inequality brackets it. */
  private split(below: number, above: number): number {
    const odds = Math.sqrt(below) / Math.sqrt(above);
    const gap = below <= above ? (x: number) => this.cdf(x) - below : (x: number) => above - this.above(x);
    return leastRoot(gap, this.confine(this.mean - this.sd / odds), this.confine(this.mean + this.sd * odds));
  }
}
