import type { SparseMatrix } from "../functions/sparse-matrix.js";
import { BLOCK, visitAllPairs } from "./all-pairs.js";
import type { NeighbourLists } from "./neighbour-lists.js";
import type { Space } from "./space.js";

/** The greatest distance between two of the vectors, and that less the distance of every pair, times the point's weight. */
export function allSimilarities(space: Space, weights: Float64Array): { rows: Float64Array[]; farthest: number } {
  const { size, fromSquared } = space;
  const rows = Array.from({ length: size }, () => new Float64Array(size));
  let farthest = 0;
  visitAllPairs(space, (top, left, squared) => {
    const [height, width] = [Math.min(BLOCK, size - top), Math.min(BLOCK, size - left)];
    let largest = farthest;
    for (let i = 0; i < height; i++) {
      const row = rows[top + i];
      for (let j = 0; j < width; j++) {
        const distance = (row[left + j] = squared[i * BLOCK + j] = fromSquared(squared[i * BLOCK + j]));
        if (distance > largest) largest = distance;
      }
    }
    farthest = largest;
    for (let j = 0; j < width; j++) {
      const row = rows[left + j];
      for (let i = 0; i < height; i++) row[top + i] = squared[i * BLOCK + j];
    }
  });
  for (const row of rows) toSimilarities(row, farthest, weights);
  return { rows, farthest };
}

function toSimilarities(distances: Float64Array, farthest: number, weights: Float64Array): void {
  for (let point = 0; point < distances.length; point++)
    distances[point] = weights[point] * (farthest - distances[point]);
}

/** `farthest` less each distance, times the point's weight. An element's row holds itself, and the points that list it as a neighbour. */
export function listedSimilarities(
  { space, count, others, squared }: NeighbourLists,
  farthest: number,
  weights: Float64Array,
): SparseMatrix {
  const { size, fromSquared } = space;
  const start = new Int32Array(size + 1);
  for (const element of others) start[element + 1]++;
  for (let element = 0; element < size; element++) start[element + 1] += start[element] + 1;
  const columns = new Int32Array(start[size]);
  const values = new Float64Array(start[size]);
  const next = start.slice();
  const serve = (element: number, point: number, distance: number): void => {
    columns[next[element]] = point;
    values[next[element]++] = weights[point] * Math.max(0, farthest - distance);
  };
  for (let point = 0; point < size; point++) {
    serve(point, point, 0);
    for (let at = point * count; at < (point + 1) * count; at++) serve(others[at], point, fromSquared(squared[at]));
  }
  return { start, columns, values, width: size };
}
