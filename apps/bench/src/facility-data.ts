import { readData } from "./public-data.js";

/** The numbers on each line of a public data file, if it is there. */
export function readNumbers(name: string): number[][] | undefined {
  const lines = readData(name)?.trim().split("\n");
  return lines?.map((line) => line.trim().split(/[ ,]+/).map(Number));
}

/** A fixed whole number below `limit` for each `key`, with no pattern that matters here. */
export const scatter = (key: number, limit: number): number => Math.floor(Math.abs(Math.sin(key + 1)) * 1e12) % limit;

/** Vectors in 200 clusters of unequal size, each spread along 12 directions of its own, with noise. */
export function clusteredVectors(count: number, length = 64): Float64Array[] {
  let key = 0;
  const draw = (): number => scatter(key++, 1e6) / 5e5 - 1;
  const vector = (scale: number): Float64Array => new Float64Array(length).map(() => scale * draw());
  const clusters = Array.from({ length: 200 }, () => ({
    centre: vector(1),
    directions: Array.from({ length: 12 }, () => vector(0.35)),
  }));
  return Array.from({ length: count }, () => {
    const { centre, directions } = clusters[Math.floor(199.99 * draw() ** 2)];
    const point = vector(0.1);
    for (let i = 0; i < length; i++) point[i] += centre[i];
    for (const direction of directions) {
      const stretch = draw();
      for (let i = 0; i < length; i++) point[i] += stretch * direction[i];
    }
    return point;
  });
}
