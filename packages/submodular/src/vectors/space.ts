import { refusal } from "../arguments.js";
import { rowLength } from "../functions/entries.js";

/** How the distance between two vectors is measured. */
export type Metric = "cosine" | "euclidean" | "squared-euclidean";

/** Each metric rises with the squared Euclidean distance of the stored vectors, so one search serves all three. */
const FROM_SQUARED: Record<Metric, (squared: number) => number> = {
  cosine: (squared) => squared / 2,
  euclidean: Math.sqrt,
  "squared-euclidean": (squared) => squared,
};

/** Squared distances between such vectors stay below the largest similarity that is allowed. */
const LARGEST_COORDINATE = 1e40;

/** Checked vectors, copied into one array. For the cosine they have length 1, and zero vectors an axis of their own. */
export class Space {
  readonly size: number;
  readonly dimensions: number;
  readonly coordinates: Float64Array;
  /** Whether all came as `Float32Array`s, so that single precision is enough to compare them. */
  readonly isSingle: boolean;
  /** The metric's distance, given the squared distance of two stored vectors. */
  readonly fromSquared: (squared: number) => number;

  constructor(
    vectors: readonly ArrayLike<number>[],
    private readonly metric: Metric,
  ) {
    if (!Object.hasOwn(FROM_SQUARED, metric)) {
      throw refusal("metric", `one of ${Object.keys(FROM_SQUARED).join(", ")}`, metric);
    }
    const length = rowLength("vectors", vectors);
    this.size = vectors.length;
    this.isSingle = vectors.every((vector) => vector instanceof Float32Array);
    this.dimensions = metric === "cosine" ? length + 1 : length;
    this.coordinates = new Float64Array(this.size * this.dimensions);
    this.fromSquared = FROM_SQUARED[metric];
    for (let point = 0; point < this.size; point++) {
      const vector = vectors[point];
      for (let axis = 0; axis < length; axis++) {
        if (typeof vector[axis] === "number" && Math.abs(vector[axis]) <= LARGEST_COORDINATE) continue;
        throw refusal(`vectors[${point}][${axis}]`, `a number within ±${LARGEST_COORDINATE}`, vector[axis]);
      }
      this.vector(point).set(vector);
      if (metric === "cosine") normalise(this.vector(point));
    }
  }

  /** A view of one stored vector. */
  vector(point: number): Float64Array {
    return this.coordinates.subarray(point * this.dimensions, (point + 1) * this.dimensions);
  }

  /** Every point, in order. */
  everyPoint(): Int32Array {
    return new Int32Array(this.size).map((_, point) => point);
  }

  /**
   * Writes the squared distance to `others[i]` at `into[i]`, for each i from `from` up to `to`. Four at a time share
   * their loads and overlap their additions, yet each is added in one order, so a pair always gets the same number.
   */
  measure(point: number, others: Int32Array, from: number, to: number, into: Float64Array): void {
    const { coordinates, dimensions } = this;
    const own = point * dimensions;
    for (let i = from; i < to; i += 4) {
      const [second, third, fourth] = [Math.min(i + 1, to - 1), Math.min(i + 2, to - 1), Math.min(i + 3, to - 1)];
      const a = others[i] * dimensions;
      const b = others[second] * dimensions;
      const c = others[third] * dimensions;
      const d = others[fourth] * dimensions;
      let sumA = 0,
        sumB = 0,
        sumC = 0,
        sumD = 0;
      for (let axis = 0; axis < dimensions; axis++) {
        const x = coordinates[(own + axis) | 0];
        const toA = x - coordinates[(a + axis) | 0];
        const toB = x - coordinates[(b + axis) | 0];
        const toC = x - coordinates[(c + axis) | 0];
        const toD = x - coordinates[(d + axis) | 0];
        sumA += toA * toA;
        sumB += toB * toB;
        sumC += toC * toC;
        sumD += toD * toD;
      }
      into[i] = sumA;
      into[second] = sumB;
      into[third] = sumC;
      into[fourth] = sumD;
    }
  }

  /** A distance that no pair exceeds: the width of the ball about the mean that holds every vector. */
  width(): number {
    const { coordinates, dimensions, size } = this;
    const mean = new Float64Array(dimensions);
    for (let at = 0; at < coordinates.length; at++) mean[at % dimensions] += coordinates[at] / size;
    let largest = 0;
    for (let point = 0; point < size; point++) {
      let squared = 0;
      for (let axis = 0; axis < dimensions; axis++)
        squared += (coordinates[point * dimensions + axis] - mean[axis]) ** 2;
      largest = Math.max(largest, squared);
    }
    return Math.min(this.fromSquared(4 * largest), this.metric === "cosine" ? 2 : Infinity);
  }
}

/** Dividing by the largest entry first keeps the squares of a tiny vector from vanishing. */
function normalise(vector: Float64Array): void {
  const largest = vector.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  if (largest === 0) {
    vector[vector.length - 1] = 1;
    return;
  }
  const length = Math.sqrt(vector.reduce((sum, x) => sum + (x / largest) ** 2, 0));
  for (let axis = 0; axis < vector.length; axis++) vector[axis] = vector[axis] / largest / length;
}
