import type { Matroid } from "./matroids.js";

export type Algorithm = "greedy" | "lazy" | "stochastic" | "sieve" | "continuous" | "enumeration" | "random" | "double";

export type Constraint =
  | {
      cardinality: number;
    }
  | {
      matroid: Matroid;
    }
  | {
      costs: ArrayLike<number>;
      budget: number;
    };

export declare function cover(fn: SetFunction, options: CoverOptions): Cover;

export interface Cover {
  elements: number[];
  gains: number[];
  value: number;
  cost: number;
  lowerBound: number;
}

export declare function coverage(
  sets: readonly ArrayLike<number>[],
  weights?: ArrayLike<number>,
): Required<SetFunction>;

export interface CoverOptions {
  target: number;
  costs?: ArrayLike<number>;
  polish?: boolean;
}

export interface Extension {
  value(): number;
  partial(element: number): number;
  setChance(element: number, chance: number): void;
}

export declare function facilityLocation(similarity: readonly ArrayLike<number>[]): SetFunction;

export declare function facilityLocationOfVectors(
  vectors: readonly ArrayLike<number>[],
  options?: VectorOptions,
): VectorFacilityLocation;

export declare function featureBased(
  features: readonly ArrayLike<number>[] | readonly SparseRow[],
  options?: FeatureOptions,
): SetFunction;

export interface FeatureOptions {
  concave?: "sqrt" | "log" | ((total: number) => number);
  weights?: ArrayLike<number>;
}

export declare function graphCut(edges: readonly ArrayLike<number>[], options?: GraphCutOptions): Required<SetFunction>;

export interface GraphCutOptions {
  size?: number;
  penalty?: number;
}

export interface Guarantee {
  share: number;
  inExpectation: boolean;
  assumption: string;
}

export declare function logDeterminant(
  kernel: readonly ArrayLike<number>[],
  options?: LogDeterminantOptions,
): SetFunction;

export interface LogDeterminantOptions {
  ridge?: number;
}

export declare function maximize(
  fn: SetFunction,
  constraint: Constraint,
  options: MaximizeOptions & {
    polish: boolean;
  },
): Required<Maximum>;

export declare function maximize(fn: SetFunction, constraint: Constraint, options?: MaximizeOptions): Maximum;

export interface MaximizeOptions {
  algorithm?: "auto" | Algorithm;
  rounding?: "pipage" | "swap";
  seed?: number;
  epsilon?: number;
  samples?: number;
  initial?: ArrayLike<number>;
  polish?: boolean;
  onProgress?: (progress: { phase: string; fraction: number }) => void;
}

export interface Maximum {
  elements: number[];
  gains?: number[];
  value: number;
  upperBound: number;
  evaluations: number;
  algorithm: Algorithm;
  guarantee: Guarantee | null;
}

export type Metric = "cosine" | "euclidean" | "squared-euclidean";

export declare function probabilisticCoverage(
  probabilities: readonly ArrayLike<number>[],
  weights?: ArrayLike<number>,
): Required<SetFunction>;

export declare function saturatedCoverage(
  similarity: readonly ArrayLike<number>[] | readonly SparseRow[],
  options: SaturationOptions,
): SetFunction;

export interface SaturationOptions {
  saturation: number;
}

export interface Selection {
  readonly value: number;
  gain(element: number): number;
  add(element: number): void;
}

export declare function setFunction(
  size: number,
  value: (elements: number[]) => number,
  options?: {
    monotone?: boolean;
  },
): SetFunction;

export interface SetFunction {
  readonly size: number;
  readonly monotone: boolean;
  value(elements: ArrayLike<number>): number;
  emptySelection(): Selection;
  extension?(): Extension;
}

export declare function sparseFacilityLocation(rows: readonly SparseRow[]): SetFunction;

export interface SparseRow {
  readonly indices: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

export interface VectorFacilityLocation extends SetFunction {
  readonly farthest: number;
  readonly neighbours: "all" | "exact" | "approximate";
  readonly recall: number;
  toDistance(value: number): number;
  totalDistance(elements: ArrayLike<number>): number;
}

export interface VectorOptions {
  metric?: Metric;
  neighbours?: number;
}

export declare function weightedSum(functions: readonly SetFunction[], weights?: ArrayLike<number>): SetFunction;

export {};
