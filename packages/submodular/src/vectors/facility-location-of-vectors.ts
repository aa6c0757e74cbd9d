import { checkCount, checkList, distinctElements, refusal } from "../arguments.js";
import { checkOptionNames } from "../functions/entries.js";
import { facilityLocation } from "../functions/facility-location.js";
import { facilityLocationOfMatrix } from "../functions/sparse-facility-location.js";
import type { SetFunction } from "../set-function.js";
import { approximateNeighbours, estimateRecall, exactNeighbours } from "./nearest-neighbours.js";
import { allSimilarities, listedSimilarities } from "./similarities.js";
import { type Metric, Space } from "./space.js";

/** The table of this many vectors takes 800 MB. Up to here, too, comparing every pair is as quick as searching. */
const MOST_FOR_ALL_PAIRS = 10_000;
/** Each neighbour takes 25 bytes while the function is built, so this is 500 MB. */
const MOST_NEIGHBOURS_IN_ALL = 20_000_000;
/** Searching for more than this share of the vectors is no quicker than comparing every pair. */
const MOST_SHARE_TO_SEARCH = 1 / 50;

/** Times the greatest distance, this is still a similarity that is allowed. */
const HEAVIEST = 1e15;

/** How `facilityLocationOfVectors` compares vectors. */
export interface VectorOptions {
  /**
   * `"euclidean"` by default. The `"cosine"` distance is 1 − cosine, from 0 to 2; a zero vector is at 1 from every
   * vector but another zero, which is at 0.
   */
  metric?: Metric;
  /** Lets a vector be served only by itself and this many of its nearest others, so that no n × n table is needed. */
  neighbours?: number;
  /** How much each vector counts, from 0 to 1e15: its distance is multiplied by this in every total. 1 by default. */
  weights?: ArrayLike<number>;
}

/** A facility location in which the similarity of two vectors is `farthest` less their distance. */
export interface VectorFacilityLocation extends SetFunction {
  /** No two of the vectors are farther apart. A vector that no chosen one serves counts as this far from them. */
  readonly farthest: number;
  /** Which vectors may serve one: `"all"`, its `"exact"` nearest, or near ones found by an `"approximate"` search. */
  readonly neighbours: "all" | "exact" | "approximate";
  /** The share of the neighbours that are truly the nearest: an estimate from 200 vectors if approximate, or else 1. */
  readonly recall: number;
  /**
   * The total distance that a value stands for: the total weight × `farthest` − value. If `neighbours` is `"all"`, it turns a
   * result's `value` into the true total, and its `upperBound` into a total that no feasible set gets below. Otherwise
   * both count unserved vectors at `farthest`: the first is then at least the true total, and the second does not bound it.
   */
  toDistance(value: number): number;
  /**
   * The true sum, over all the vectors, of the distance to the nearest of these, whatever `neighbours` is; `Infinity`
   * if there are vectors and none is given. Costs one distance for each vector and element.
   */
  totalDistance(elements: ArrayLike<number>): number;
}

/**
 * Facility location for choosing vectors that stand for all of them: the greater the value, the less the total distance
 * from each vector to the nearest chosen one. Monotone. The vectors are copied.
 *
 * Where all pairs are compared, that is done by WebAssembly SIMD, or else by JavaScript with the same result. `Float32Array`s are
 * then compared in single precision, which is twice as quick, and exact to about five digits.
 *
 * Without `neighbours` it builds an n × n table, for up to 10,000 vectors. With it, memory is linear in n × `neighbours`,
 * which may reach 20 million, and values and bounds are those of the function that knows only those pairs. Up to 10,000
 * vectors the neighbours are exact; beyond, they may come from a search that costs a few thousand distances a vector.
 *
 * @example
 * const fn = facilityLocationOfVectors([[0, 0], [3, 4], [6, 8]]);
 * fn.toDistance(maximize(fn, { cardinality: 1 }).value); // 10
 */
export function facilityLocationOfVectors(
  vectors: readonly ArrayLike<number>[],
  options: VectorOptions = {},
): VectorFacilityLocation {
  checkList("vectors", vectors);
  checkOptionNames(options, ["metric", "neighbours", "weights"]);
  const { metric = "euclidean", neighbours } = options;
  const count = neighbourCount(vectors.length, neighbours);
  const space = new Space(vectors, metric);
  const weights = weightsOf(options.weights, space.size);
  const built = count >= space.size - 1 ? fromAllPairs(space, weights) : fromNeighbours(space, count, weights);
  const weight = weights.reduce((sum, each) => sum + each, 0);
  return {
    ...built,
    toDistance: (value) => Math.max(0, weight * built.farthest - value),
    totalDistance: (elements) =>
      totalDistance(space, weights, Int32Array.from(distinctElements("elements", elements, space.size))),
  };
}

type Built = Omit<VectorFacilityLocation, "toDistance" | "totalDistance">;

/** How many others may serve each vector. Refuses what would take too much memory, before any vector is read. */
function neighbourCount(size: number, neighbours: number | undefined): number {
  if (neighbours !== undefined) checkCount("neighbours", neighbours, 1);
  const count = Math.min(size - 1, neighbours ?? Infinity);
  const most = Math.floor(MOST_NEIGHBOURS_IN_ALL / size);
  if (count <= most || (count === size - 1 && size <= MOST_FOR_ALL_PAIRS)) return count;
  if (neighbours !== undefined) throw refusal("neighbours", `at most ${most} for ${size} vectors`, neighbours);
  const cure = `pass { neighbours: ${Math.min(most, 50)} }, or a sample of the vectors`;
  throw refusal("vectors.length", `at most ${MOST_FOR_ALL_PAIRS} for a table of all pairs (${cure})`, size);
}

function weightsOf(given: ArrayLike<number> | undefined, size: number): Float64Array {
  if (given === undefined) return new Float64Array(size).fill(1);
  checkList("weights", given);
  if (given.length !== size) throw refusal("weights.length", `the number of vectors, ${size}`, given.length);
  return Float64Array.from(given, (weight, point) => {
    if (typeof weight === "number" && weight >= 0 && weight <= HEAVIEST) return weight;
    throw refusal(`weights[${point}]`, "a number from 0 to 1e15", weight);
  });
}

function fromAllPairs(space: Space, weights: Float64Array): Built {
  const { rows, farthest } = allSimilarities(space, weights);
  return { ...facilityLocation(rows), farthest, neighbours: "all", recall: 1 };
}

function fromNeighbours(space: Space, count: number, weights: Float64Array): Built {
  const isExact = space.size <= MOST_FOR_ALL_PAIRS || count > MOST_SHARE_TO_SEARCH * space.size;
  const lists = isExact ? exactNeighbours(space, count) : approximateNeighbours(space, count);
  const farthest = space.width();
  return {
    ...facilityLocationOfMatrix(listedSimilarities(lists, farthest, weights)),
    farthest,
    neighbours: isExact ? "exact" : "approximate",
    recall: isExact ? 1 : estimateRecall(lists),
  };
}

function totalDistance(space: Space, weights: Float64Array, chosen: Int32Array): number {
  const measured = new Float64Array(chosen.length);
  let total = 0;
  for (let point = 0; point < space.size; point++) {
    if (weights[point] === 0) continue;
    space.measure(point, chosen, 0, chosen.length, measured);
    total +=
      weights[point] * space.fromSquared(measured.reduce((least, squared) => Math.min(least, squared), Infinity));
  }
  return total;
}
