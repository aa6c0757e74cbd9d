import { distribution, scale, shift, type Distribution } from "@pandora-search/distributions";
import type { Box, Problem } from "./types.js";

/** Converts between the user's values and gains over the fallback, where more is always better. */
export class Unit {
  readonly sign: 1 | -1;
  readonly fallback: number;

  constructor({ goal, fallback = 0 }: Pick<Problem, "goal" | "fallback">) {
    this.sign = goal === "min" ? -1 : 1;
    this.fallback = fallback;
  }

  gain(value: number): number {
    return this.sign * (value - this.fallback);
  }

  value(gain: number): number {
    return this.fallback + this.sign * gain;
  }

  /** Like `value`, but rounding never leaves the result short of `gain`: a result equal to it passes the threshold. */
  threshold(gain: number): number {
    let value = this.value(gain);
    if (this.fallback === 0) return value;
    const tidy = Number(value.toPrecision(15));
    if (this.gain(tidy) >= gain) return tidy;
    const nudge = Number.EPSILON * Math.max(Math.abs(value), Math.abs(gain));
    while (this.gain(value) < gain) value += this.sign * nudge;
    return value;
  }

  gains(value: Box["value"]): Distribution {
    const values = distribution(value);
    const moved = this.fallback === 0 ? values : shift(values, -this.fallback);
    return this.sign === 1 ? moved : scale(moved, -1);
  }
}
