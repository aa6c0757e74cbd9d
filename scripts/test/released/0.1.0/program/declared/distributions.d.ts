export interface Atom {
  readonly value: number;
  readonly probability: number;
}

export declare function binAtMeans(distribution: Distribution, edges: readonly number[]): Distribution;

export declare function binEdges(distribution: Distribution, options: BinOptions): number[];

export declare function binomial(trials: number, probability: number): Distribution;

export interface BinOptions {
  from: number;
  to: number;
  bins: number;
  payoff?: (x: number) => number;
}

export declare function clamp(distribution: Distribution, low: number, high: number): Distribution;

export declare function density(distribution: Distribution, x: number): number;

export declare function distribution(spec: DistributionSpec | Distribution): Distribution;

export interface Distribution {
  readonly mean: number;
  readonly atoms: readonly Atom[];
  cdf(x: number): number;
  atLeast(x: number): number;
  quantile(p: number): number;
  excess(z: number): number;
  sample(random: Random): number;
}

export declare class DistributionError extends RangeError {
  readonly name = "DistributionError";
  readonly field: string;
  readonly problem: string;
  constructor(field: string, problem: string);
}

export type DistributionSpec =
  | {
      readonly type: "constant";
      readonly value: number;
    }
  | {
      readonly type: "discrete";
      readonly values: readonly number[];
      readonly probabilities: readonly number[];
    }
  | {
      readonly type: "samples";
      readonly values: readonly number[];
    }
  | {
      readonly type: "uniform";
      readonly min: number;
      readonly max: number;
    }
  | {
      readonly type: "normal";
      readonly mean: number;
      readonly sd: number;
    }
  | {
      readonly type: "lognormal";
      readonly mu: number;
      readonly sigma: number;
    }
  | {
      readonly type: "exponential";
      readonly rate: number;
    }
  | {
      readonly type: "gamma";
      readonly shape: number;
      readonly scale: number;
    }
  | {
      readonly type: "beta";
      readonly alpha: number;
      readonly beta: number;
      readonly min?: number;
      readonly max?: number;
    }
  | {
      readonly type: "triangular";
      readonly min: number;
      readonly mode: number;
      readonly max: number;
    }
  | {
      readonly type: "pert";
      readonly min: number;
      readonly mode: number;
      readonly max: number;
    }
  | {
      readonly type: "pareto";
      readonly scale: number;
      readonly shape: number;
    }
  | {
      readonly type: "quantiles";
      readonly probabilities: readonly number[];
      readonly values: readonly number[];
    }
  | {
      readonly type: "mixture";
      readonly components: readonly (DistributionSpec | Distribution)[];
      readonly weights: readonly number[];
    };

export declare function estimateExpectedMax(
  distributions: readonly Distribution[],
  options?: {
    samples?: number;
    seed?: number;
  },
): {
  mean: number;
  standardError: number;
};

export declare function expectedMax(distributions: readonly Distribution[]): number;

export declare function fitInterval(low: number, high: number, options?: IntervalOptions): DistributionSpec;

export declare function fitQuantiles(
  probabilities: readonly number[],
  values: readonly number[],
  options?: QuantileOptions,
): DistributionSpec;

export interface IntervalOptions {
  coverage?: number;
  type?: "normal" | "lognormal";
}

export declare function inverseExcess(distribution: Distribution, amount: number): number;

export declare function isDiscrete(distribution: Distribution): boolean;

export declare function isDistribution(value: unknown): value is Distribution;

export declare function poisson(mean: number): Distribution;

export interface QuantileOptions {
  type?: "quantiles" | "normal" | "lognormal";
}

export type Random = () => number;

export declare function scale(distribution: Distribution, factor: number): Distribution;

export declare function seededRandom(seed: number): Random;

export declare function shift(distribution: Distribution, by: number): Distribution;

export declare function spreadToEdges(distribution: Distribution, edges: readonly number[]): Distribution;

export declare function truncate(
  distribution: Distribution,
  range: {
    min?: number;
    max?: number;
  },
): Distribution;

export declare function validateSpec(spec: unknown): asserts spec is DistributionSpec;

export declare function variance(distribution: Distribution): number;
