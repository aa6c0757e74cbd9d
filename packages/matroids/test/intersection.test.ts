import fc from "fast-check";
import { expect, test } from "vitest";
import {
  deadlineMatroid,
  graphicMatroid,
  intersection,
  partitionIntoIndependentSets,
  partitionMatroid,
  slotMatroid,
  union,
} from "../src/index.js";

const check = (arbitrary, holds, numRuns = 300) =>
  fc.assert(
    fc.property(arbitrary, (x) => void holds(x)),
    { seed: 7, numRuns },
  );
const exactly = (size, item) => fc.array(item, { minLength: size, maxLength: size });
const edgesOf = (size) => exactly(size, fc.tuple(fc.nat(5), fc.nat(5)));
const subsets = (size) =>
  Array.from({ length: 2 ** size }, (_, mask) => [...Array(size).keys()].filter((e) => (mask >> e) & 1));

/** The same matroid without its fast fundamental circuits, as a user's own might be. */
const plain = (matroid) => ({
  ...matroid,
  emptySet: () => Object.assign(matroid.emptySet(), { replaceable: undefined }),
});

const matroidOf = (size) =>
  fc.oneof(
    edgesOf(size).map(graphicMatroid),
    edgesOf(size).map(graphicMatroid).map(plain),
    fc
      .tuple(exactly(size, fc.nat(4)), exactly(5, fc.constantFrom(0, 1, 1, 1, 2)))
      .map((args) => partitionMatroid(...args)),
    exactly(size, fc.integer({ min: 1, max: 5 })).map(deadlineMatroid),
    exactly(size, fc.array(fc.integer({ min: 1, max: 6 }), { maxLength: 2 })).map(slotMatroid),
  );
const weight = fc.oneof(
  fc.integer({ min: -2, max: 5 }),
  fc.integer({ min: 0, max: 50 }).map((n) => n / 10),
);
const pairs = fc
  .integer({ min: 0, max: 9 })
  .chain((size) => fc.tuple(matroidOf(size), matroidOf(size), exactly(size, weight)));

test("a set of edges is independent just when it has no cycle, and an edge can replace those on its cycle", () => {
  check(
    edgesOf(8),
    (edges) => {
      const isForest = (set) => {
        let tree = [0, 1, 2, 3, 4, 5];
        return set.every((edge) => {
          const [a, b] = edges[edge].map((vertex) => tree[vertex]);
          tree = tree.map((label) => (label === a ? b : label));
          return a !== b;
        });
      };
      const matroid = graphicMatroid(edges);
      expect(subsets(8).filter((set) => matroid.isIndependent(set) !== isForest(set))).toEqual([]);
      const forest = matroid.emptySet();
      edges.forEach((_, edge) => forest.tryAdd(edge));
      forest.remove(1);
      for (const edge of edges.keys()) {
        if (forest.has(edge) || forest.canAdd(edge)) continue;
        const swaps = forest
          .elements()
          .filter((out) => isForest([...forest.elements().filter((e) => e !== out), edge]));
        expect(forest.replaceable(edge).sort()).toEqual(swaps);
      }
    },
    100,
  );
});

test("intersection finds the largest and the heaviest common independent set", () => {
  check(
    pairs,
    ([a, b, weights]) => {
      const isCommon = (set) => a.isIndependent(set) && b.isIndependent(set);
      const total = (set) => set.reduce((sum, element) => sum + weights[element], 0);
      const common = subsets(a.size).filter(isCommon);
      const largest = intersection(a, b);
      expect(isCommon(largest)).toBe(true);
      expect(largest.length).toBe(Math.max(...common.map((set) => set.length)));
      for (const unit of [1, 1e-300, 1e300]) {
        const heaviest = intersection(a, b, { weights: weights.map((w) => w * unit) });
        expect(isCommon(heaviest)).toBe(true);
        expect(total(heaviest)).toBeCloseTo(Math.max(...common.map(total)), 10);
      }
    },
    600,
  );
});

test("the two intersections agree on larger graphs, where paths are long", () => {
  const edges = exactly(90, fc.tuple(fc.nat(69), fc.nat(69)));
  check(
    fc.tuple(edges, exactly(90, fc.nat(59))),
    ([list, colours]) => {
      const [a, b] = [graphicMatroid(list), partitionMatroid(colours, Array(60).fill(1))];
      expect(intersection(a, b)).toHaveLength(intersection(a, b, { weights: Array(90).fill(1) }).length);
    },
    100,
  );
});

test("intersection follows a path through 100,000 elements", () => {
  // A chain whose inner edges come first, so that greedy takes the wrong half.
  const half = 50_000;
  const edges = [
    ...Array.from({ length: half }, (_, i) => [i + 1, i]),
    ...Array.from({ length: half + 1 }, (_, i) => [i, i]),
  ];
  const side = (end) =>
    partitionMatroid(
      edges.map((edge) => edge[end]),
      Array(half + 1).fill(1),
    );
  expect(intersection(side(0), side(1))).toHaveLength(half + 1);
});

test("a union holds the sets that split into an independent set of each matroid", () => {
  check(
    pairs.filter(([a]) => a.size <= 7),
    ([a, b]) => {
      const both = union([a, b]);
      const all = subsets(a.size);
      const [inA, inB] = [a, b].map((matroid) => [...all.keys()].filter((mask) => matroid.isIndependent(all[mask])));
      const splits = new Set(inA.flatMap((first) => inB.map((second) => first | second)));
      expect(all.filter((set, mask) => both.isIndependent(set) !== splits.has(mask))).toEqual([]);
      const set = both.emptySet();
      for (let element = 0; element < a.size; element++) set.tryAdd(element);
      for (const member of set.elements().slice(0, 2)) set.remove(member);
      for (let element = a.size - 1; element >= 0; element--) set.tryAdd(element);
      expect(set.size).toBe(both.rank());
    },
    150,
  );
});

test("a partition has as few sets as Edmonds's formula allows", () => {
  check(
    edgesOf(10).map((edges) => edges.map(([a, b]) => [a % 4, (a + 1 + (b % 3)) % 4])),
    (edges) => {
      const matroid = graphicMatroid(edges);
      const parts = partitionIntoIndependentSets(matroid);
      expect(parts.flat().sort()).toEqual([...edges.keys()]);
      expect(parts.every((part) => matroid.isIndependent(part))).toBe(true);
      expect(parts).toHaveLength(
        Math.max(
          ...subsets(10)
            .slice(1)
            .map((set) => Math.ceil(set.length / matroid.rank(set))),
        ),
      );
    },
    60,
  );
});

test("names bad input", () => {
  const two = deadlineMatroid([1, 2]);
  expect(() =>
    graphicMatroid([
      [0, 1],
      [2, -1],
    ]),
  ).toThrow("edges[1][1] must be a whole number");
  expect(() => graphicMatroid([[0]])).toThrow("edges[0] must be a pair of vertices, got [0]");
  expect(() => intersection(two, deadlineMatroid([1]))).toThrow("b.size must be the same as a.size (2), got 1");
  expect(() => intersection(two, two, { weights: [1, NaN] })).toThrow("weights[1] must be a finite number, got NaN");
  expect(() => intersection(two, two, [1, 2])).toThrow("options must be { weights }");
  expect(() => intersection(two, two, { weight: [1, 2] })).toThrow('got ["weight"]');
  expect(() => union([two, deadlineMatroid([1])])).toThrow("matroids[1].size");
  expect(() => partitionIntoIndependentSets(graphicMatroid([[3, 3]]))).toThrow("element 0 is a loop");
});
