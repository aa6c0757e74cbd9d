import { expect, test } from "vitest";
import { seededRandom } from "../src/index.js";

/** Pearson's statistic over a 10 × 10 grid. Independent uniform pairs stay under 160 all but once in 10,000. */
function chiSquared(pair: (i: number) => [number, number]): number {
  const counts = new Array(100).fill(0);
  for (let i = 0; i < 10_000; i++) {
    const [a, b] = pair(i);
    counts[10 * Math.floor(10 * a) + Math.floor(10 * b)]++;
  }
  return counts.reduce((sum, count) => sum + (count - 100) ** 2 / 100, 0);
}

test("a seed fixes its stream, and all of its bits count", () => {
  const seeds = [0, 1, -1, 2 ** 32, 2 ** 32 + 1, -(2 ** 32), Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER];
  const firsts = () => seeds.map((seed) => seededRandom(seed)());
  expect(firsts()).toEqual(firsts());
  expect(new Set(firsts()).size).toBe(seeds.length);
});

test("successive draws, their lowest bits and neighbouring seeds look independent", () => {
  const random = seededRandom(0);
  expect(chiSquared(() => [random(), random()])).toBeLessThan(160);
  expect(chiSquared(() => [(random() * 2 ** 43) % 1, random()])).toBeLessThan(160);
  expect(chiSquared((i) => [seededRandom(i)(), seededRandom(i + 1)()])).toBeLessThan(160);
});

test.each([0.5, NaN, 2 ** 53])("refuses the seed %d", (seed) => {
  expect(() => seededRandom(seed)).toThrow("seed must be a whole number");
});
