import { seededRandom } from "@pandora-search/distributions";
import type { WeightedEdge } from "@pandora-search/matroids";

/** Five random neighbours for each of `size` left vertices, among `size` right vertices. */
export function randomRows(size: number): number[][] {
  const random = seededRandom(1);
  return Array.from({ length: size }, () => Array.from({ length: 5 }, () => Math.floor(random() * size)));
}

/** One path through `size` vertices a side, numbered out of order. */
export function chainRows(size: number): number[][] {
  const name = (place: number): number => (place * 7919) % size;
  const rows = Array.from({ length: size }, () => [0]);
  for (let place = 1; place < size; place++) rows[name(place)] = [name(place - 1), name(place)];
  return rows;
}

/** The rows' edges, each weighed by a function of a uniform draw from 0 to 1. */
export function withWeights(rows: number[][], weigh: (draw: number) => number): WeightedEdge[] {
  const random = seededRandom(2);
  return rows.flatMap((row, left) => row.map((right): WeightedEdge => [left, right, weigh(random())]));
}

/** The edges of a square graph, each weighing the sum of its ends' priorities, which are uniform draws from 0 to 1. */
export function withPriorities(rows: number[][]): WeightedEdge[] {
  const random = seededRandom(3);
  const ofLeft = rows.map(() => random());
  const ofRight = rows.map(() => random());
  return rows.flatMap((row, left) => row.map((right): WeightedEdge => [left, right, ofLeft[left] + ofRight[right]]));
}
