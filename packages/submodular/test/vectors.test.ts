import fc from "fast-check";
import { expect, test } from "vitest";
import { facilityLocationOfVectors, maximize } from "../src/index.js";
import { seededRandom } from "../src/random.js";
import { approximateNeighbours, estimateRecall } from "../src/vectors/nearest-neighbours.js";
import { Space } from "../src/vectors/space.js";
import { sum } from "./examples.js";
import { exactly, runs, subsets, upTo, whole } from "./oracles.js";
import { numbersIn } from "./public-data.js";

const squared = (a, b) => a.reduce((total, x, i) => total + (x - b[i]) ** 2, 0);
const DISTANCES = {
  euclidean: (a, b) => Math.sqrt(squared(a, b)),
  "squared-euclidean": squared,
  cosine(a, b) {
    const [first, second] = [Math.hypot(...a), Math.hypot(...b)];
    if (first === 0 || second === 0) return first === second ? 0 : 1;
    return 1 - sum(a.map((x, i) => x * b[i])) / first / second;
  },
};
const metrics = Object.keys(DISTANCES);
const scattered = (count, length, seed) => {
  const random = seededRandom(seed);
  return upTo(count).map(() => upTo(length).map(() => random() - 0.5));
};
const totalOf = (vectors, distance, set) =>
  sum(vectors.map((v) => Math.min(...set.map((e) => distance(v, vectors[e])))));

test.each(metrics)("%s: values and bounds are total distances, with zero, equal and opposite vectors", (metric) => {
  const anyVectors = whole(0, 3).chain((length) =>
    fc.array(exactly(length, whole(-2, 2)), { minLength: 1, maxLength: 6 }),
  );
  const check = (vectors, cardinality) => {
    const fn = facilityLocationOfVectors(vectors, { metric });
    expect(fn).toMatchObject({ neighbours: "all", recall: 1 });
    const { upperBound } = maximize(fn, { cardinality }, { polish: true });
    for (const set of subsets(vectors.length).slice(1)) {
      const total = totalOf(vectors, DISTANCES[metric], set);
      expect(fn.toDistance(fn.value(set))).toBeCloseTo(total, 9);
      expect(fn.totalDistance(set)).toBeCloseTo(total, 9);
      if (set.length <= cardinality) expect(fn.toDistance(upperBound)).toBeLessThan(total + 1e-9);
    }
  };
  fc.assert(fc.property(anyVectors, whole(1, 3), check), { ...runs, numRuns: 100 });
});

test.each(metrics)("%s: with neighbours, only a vector and its nearest serve it", (metric) => {
  const distance = DISTANCES[metric];
  const check = (seed, neighbours, set) => {
    const vectors = scattered(30, 3, seed);
    const fn = facilityLocationOfVectors(vectors, { metric, neighbours });
    expect(fn).toMatchObject({ neighbours: "exact", recall: 1 });
    const served = vectors.map((v) => {
      const byDistance = upTo(30).sort((a, b) => distance(v, vectors[a]) - distance(v, vectors[b]));
      expect(distance(v, vectors[byDistance[29]])).toBeLessThanOrEqual(fn.farthest);
      const server = byDistance.slice(0, neighbours + 1).find((e) => set.includes(e));
      return server === undefined ? fn.farthest : distance(v, vectors[server]);
    });
    expect(fn.toDistance(fn.value(set))).toBeCloseTo(sum(served), 9);
    expect(fn.totalDistance(set)).toBeCloseTo(totalOf(vectors, distance, set), 9);
  };
  const sets = fc.array(whole(0, 29), { minLength: 1 });
  fc.assert(fc.property(whole(1, 1000), whole(1, 28), sets, check), { ...runs, numRuns: 50 });
});

test("the cosine ignores a vector's length, however small", () => {
  const fn = facilityLocationOfVectors(
    [
      [1e-320, 0],
      [1e40, 0],
      [-1e-200, 0],
    ],
    { metric: "cosine" },
  );
  expect(fn.totalDistance([0])).toBe(2);
});

test.each([
  [8, 0.95],
  [60, 0.4],
])("in %i dimensions the search lists distinct others, finds the nearest, and knows its recall", (length, least) => {
  const vectors = scattered(1500, length, 3);
  const lists = approximateNeighbours(new Space(vectors, "euclidean"), 10);
  const found = vectors.map((v, point) => {
    const listed = Array.from(lists.others.subarray(10 * point, 10 * point + 10));
    expect(new Set([point, -1, ...listed]).size).toBe(12);
    const distances = Float64Array.from(vectors, (other) => squared(v, other));
    listed.forEach((other, i) => expect(lists.squared[10 * point + i]).toBeCloseTo(distances[other], 12));
    const limit = distances.toSorted()[10];
    return listed.filter((other) => distances[other] <= limit).length;
  });
  const recall = sum(found) / 15_000;
  expect(recall).toBeGreaterThan(least);
  expect(Math.abs(estimateRecall(lists) - recall)).toBeLessThan(0.04);
});

test("says that the neighbours of many vectors are approximate, and copes with their being equal", () => {
  const vectors = upTo(10_001).map((i) => [i % 3, 0]);
  const fn = facilityLocationOfVectors(vectors, { neighbours: 5 });
  expect(fn.neighbours).toBe("approximate");
  const { value, elements } = maximize(fn, { cardinality: 3 });
  expect(fn.toDistance(value)).toBeGreaterThanOrEqual(fn.totalDistance(elements));
});

test("takes no vectors, one vector, and more neighbours than there are", () => {
  expect(maximize(facilityLocationOfVectors([], { neighbours: 3 }), { cardinality: 1 }).elements).toEqual([]);
  expect(maximize(facilityLocationOfVectors([[1]]), { cardinality: 1 }).elements).toEqual([0]);
  expect(facilityLocationOfVectors([[1], [2]], { neighbours: 9 }).neighbours).toBe("all");
});

const many = new Array(100_000).fill([0]);
test.each([
  [many, {}, /at most 10000 for a table of all pairs \(pass \{ neighbours: 50 \}/],
  [many, { neighbours: 201 }, "neighbours must be at most 200 for 100000 vectors"],
  [[[1], [2]], { neighbours: 0 }, "neighbours must be a whole number of at least 1"],
  [[[1], [2]], { neighbors: 1 }, "metric or neighbours"],
  [[[1], [2]], { metric: "manhattan" }, "metric must be one of cosine, euclidean, squared-euclidean"],
  [[[1], [2, 3]], {}, "vectors[1].length"],
  [[[1], [NaN]], {}, "vectors[1][0]"],
  [[[1], ["2"]], {}, "vectors[1][0]"],
  [[1, 2], {}, "vectors[0] must be an array"],
  [undefined, {}, "vectors must be an array"],
])("refuses bad input %#", (vectors, options, message) => {
  expect(() => facilityLocationOfVectors(vectors, options)).toThrow(message);
});

test("proves the total squared distance of 100 digits to 3.5%", ({ skip }) => {
  const fn = facilityLocationOfVectors(numbersIn("digits.csv", skip), { metric: "squared-euclidean" });
  const { elements, upperBound } = maximize(fn, { cardinality: 100 }, { polish: true });
  expect(fn.toDistance(upperBound) / fn.totalDistance(elements)).toBeGreaterThan(0.965);
});

test.each(metrics)("%s: a weight counts as that many copies of a vector", (metric) => {
  const vectors = scattered(9, 3, 4);
  const weights = upTo(9).map((point) => point % 4);
  const copies = vectors.flatMap((vector, point) => Array(weights[point]).fill(vector));
  const totalFor = (set) => sum(copies.map((v) => Math.min(...set.map((e) => DISTANCES[metric](v, vectors[e])))));
  const fn = facilityLocationOfVectors(vectors, { metric, weights });
  const pairs = subsets(9).filter(({ length }) => length === 2);
  for (const set of pairs) {
    expect(fn.toDistance(fn.value(set))).toBeCloseTo(totalFor(set), 10);
    expect(fn.totalDistance(set)).toBeCloseTo(totalFor(set), 10);
  }
  const { upperBound } = maximize(fn, { cardinality: 2 }, { polish: true });
  expect(fn.toDistance(upperBound)).toBeLessThanOrEqual(Math.min(...pairs.map(totalFor)) + 1e-10);
  const near = facilityLocationOfVectors(vectors, { metric, weights, neighbours: 2 });
  expect(near.value(upTo(9))).toBeCloseTo(sum(weights) * near.farthest, 10);
});

test("names a bad weight, and a vector of another length", () => {
  expect(() => facilityLocationOfVectors([[0], [1]], { weights: [1] })).toThrow(/weights.length .* 2, got 1/);
  for (const bad of [NaN, -1, "2"])
    expect(() => facilityLocationOfVectors([[0], [1]], { weights: [1, bad] })).toThrow(/weights\[1\] must be/);
  expect(() => facilityLocationOfVectors([[0], [1, 2]])).toThrow(/vectors\[1\].length/);
});

test("the polished bound stays close where a few vectors count for thousands", () => {
  const vectors = scattered(120, 8, 5);
  const fn = facilityLocationOfVectors(vectors, { weights: vectors.map((_, point) => (point % 12 ? 1 : 3000)) });
  const { value, upperBound } = maximize(fn, { cardinality: 6 }, { polish: true });
  expect(fn.toDistance(upperBound)).toBeGreaterThan(0.95 * fn.toDistance(value));
});
