export declare function assignment(
  costs: readonly ArrayLike<number>[],
  options?: {
    maximize?: boolean;
  },
): Assignment;

export interface Assignment {
  total: number;
  rowToColumn: Int32Array;
  columnToRow: Int32Array;
}

export interface AxiomOptions {
  readonly exhaustiveUpTo?: number;
  readonly samples?: number;
  readonly seed?: number;
}

export type AxiomViolation =
  | {
      axiom: "empty";
    }
  | {
      axiom: "subset";
      set: number[];
      subset: number[];
    }
  | {
      axiom: "exchange";
      smaller: number[];
      larger: number[];
    };

export declare function bases(matroid: Matroid): Iterable<number[]>;

export declare function bipartiteGraph(neighbours: readonly ArrayLike<number>[], rightCount?: number): BipartiteGraph;

export interface BipartiteGraph {
  readonly leftCount: number;
  readonly rightCount: number;
  readonly start: Int32Array;
  readonly neighbours: Int32Array;
}

export declare function checkAxioms(
  size: number,
  isIndependent: (elements: number[]) => boolean,
  options?: AxiomOptions,
): AxiomViolation | null;

export declare function circuits(matroid: Matroid): Iterable<number[]>;

export declare function closure(matroid: Matroid, elements: ArrayLike<number>): number[];

export declare function contraction(matroid: Matroid, elements: ArrayLike<number>): Matroid;

export declare function deadlineMatroid(deadlines: ArrayLike<number>): Matroid;

export declare function directSum(matroids: readonly Matroid[]): Matroid;

export declare function dual(matroid: Matroid): Matroid;

export type Exchange = [fromFirst: number, fromSecond: number];

export declare function fundamentalCircuit(
  matroid: Matroid,
  independent: ArrayLike<number>,
  element: number,
): number[] | null;

export declare function graphicMatroid(edges: readonly (readonly [number, number])[]): Matroid;

export declare function hallViolator(graph: BipartiteGraph, left?: ArrayLike<number>): VertexSet | null;

export interface IndependentSet {
  readonly size: number;
  elements(): number[];
  has(element: number): boolean;
  canAdd(element: number): boolean;
  tryAdd(element: number): boolean;
  remove(element: number): void;
  replaceable?(element: number): number[];
}

export declare function intersection(
  a: Matroid,
  b: Matroid,
  options?: {
    weights?: ArrayLike<number>;
  },
): number[];

export interface LaminarLimit {
  readonly elements: ArrayLike<number>;
  readonly capacity: number;
}

export declare function laminarMatroid(size: number, limits: readonly LaminarLimit[]): Matroid;

export declare function linearMatroid(columns: readonly ArrayLike<number>[], options?: LinearOptions): Matroid;

export interface LinearOptions {
  readonly modulus?: number;
}

export interface Matching {
  size: number;
  leftToRight: Int32Array;
  rightToLeft: Int32Array;
}

export interface Matroid {
  readonly size: number;
  isIndependent(elements: ArrayLike<number>): boolean;
  rank(elements?: ArrayLike<number>): number;
  emptySet(): IndependentSet;
  exchanges?(first: ArrayLike<number>, second: ArrayLike<number>): Exchange[];
}

export declare function maximumMatching(graph: BipartiteGraph): Matching;

export declare function maximumWeightMatching(edges: readonly WeightedEdge[]): WeightedMatching;

export declare function maxWeightIndependentSet(matroid: Matroid, weights: ArrayLike<number>): number[];

export declare function minimumVertexCover(graph: BipartiteGraph): VertexSet;

export declare function oracleMatroid(size: number, isIndependent: (elements: number[]) => boolean): Matroid;

export declare function orderByWeight(weights: ArrayLike<number>): Int32Array;

export interface PackedRanges {
  readonly start: Int32Array;
  readonly first: Int32Array;
  readonly last: Int32Array;
}

export declare function partitionIntoIndependentSets(matroid: Matroid): number[][];

export declare function partitionMatroid(groupOf: ArrayLike<number>, capacities: ArrayLike<number>): Matroid;

export type RangeLists = readonly (readonly (number | readonly [first: number, last: number])[])[];

export declare function restriction(matroid: Matroid, elements: ArrayLike<number>): Matroid;

export declare function slotMatroid(windows: RangeLists | PackedRanges): SlotMatroid;

export interface SlotMatroid extends Matroid {
  assign(elements: ArrayLike<number>): Int32Array | null;
}

export declare function transversalMatroid(graph: BipartiteGraph): Matroid;

export declare function truncation(matroid: Matroid, rank: number): Matroid;

export declare function uniformMatroid(size: number, rank: number): Matroid;

export declare function union(matroids: readonly Matroid[]): Matroid;

export interface VertexSet {
  left: number[];
  right: number[];
}

export type WeightedEdge = readonly [left: number, right: number, weight: number];

export interface WeightedMatching {
  weight: number;
  pairs: [left: number, right: number][];
}
