/** A source of numbers that are uniform on [0, 1), such as `seededRandom(seed)`. */
export type Random = () => number;

/** A point mass. */
export interface Atom {
  /** Where the mass sits. */
  readonly value: number;
  /** The chance of exactly that value; above 0. */
  readonly probability: number;
}

/** The distribution of a value V with a finite mean. Any object with these seven members will do. */
export interface Distribution {
  /** E V. */
  readonly mean: number;
  /** The point masses, in ascending order, each value once. */
  readonly atoms: readonly Atom[];
  /** P(V ≤ x), accurate far into the lower tail. `x` may be infinite. */
  cdf(x: number): number;
  /** P(V ≥ x), accurate far into the upper tail. `x` may be infinite. */
  atLeast(x: number): number;
  /** The least x with cdf(x) ≥ p. At 0 and 1 it gives the ends of the support, which may be infinite. */
  quantile(p: number): number;
  /** E(V − z)⁺: how far V is expected to rise above `z`, which may be infinite. */
  excess(z: number): number;
  /** One draw, made from one or more calls of `random`. */
  sample(random: Random): number;
}

/** A distribution as plain data. Parameters that leave no spread (`sd` 0, `min` = `max`) give a point mass. */
export type DistributionSpec =
  /** Always `value`. */
  | { readonly type: "constant"; readonly value: number }
  /** Values in any order, repeats allowed. The probabilities must sum to 1 within 1e-6. */
  | { readonly type: "discrete"; readonly values: readonly number[]; readonly probabilities: readonly number[] }
  /** Past observations, each as likely as the next. */
  | { readonly type: "samples"; readonly values: readonly number[] }
  /** Evenly spread from `min` to `max`. */
  | { readonly type: "uniform"; readonly min: number; readonly max: number }
  /** The bell curve with standard deviation `sd`. */
  | { readonly type: "normal"; readonly mean: number; readonly sd: number }
  /** Its logarithm is normal, with mean `mu` and standard deviation `sigma`. */
  | { readonly type: "lognormal"; readonly mu: number; readonly sigma: number }
  /** Has mean 1 / `rate`. */
  | { readonly type: "exponential"; readonly rate: number }
  /** Has mean `shape` × `scale`. */
  | { readonly type: "gamma"; readonly shape: number; readonly scale: number }
  /** Stretched from `min` (0 by default) to `max` (1 by default). */
  | {
      readonly type: "beta";
      readonly alpha: number;
      readonly beta: number;
      readonly min?: number;
      readonly max?: number;
    }
  /** A density that rises straight to `mode` and falls straight from it. */
  | { readonly type: "triangular"; readonly min: number; readonly mode: number; readonly max: number }
  /** The beta with this mode and the mean (`min` + 4 `mode` + `max`) / 6. */
  | { readonly type: "pert"; readonly min: number; readonly mode: number; readonly max: number }
  /** P(V ≥ x) = (`scale` / x) ^ `shape` from `scale` up. The shape must be above 1. */
  | { readonly type: "pareto"; readonly scale: number; readonly shape: number }
  /** Passes through two or more ascending points, linear in the normal score between them and beyond the ends. */
  | { readonly type: "quantiles"; readonly probabilities: readonly number[]; readonly values: readonly number[] }
  /** Draws from one of the components, with chances in proportion to the weights. */
  | {
      readonly type: "mixture";
      readonly components: readonly (DistributionSpec | Distribution)[];
      readonly weights: readonly number[];
    };
