import fc from "fast-check";
import { expect, test } from "vitest";
import { bipartiteGraph, maximumWeightMatching, maxWeightIndependentSet, transversalMatroid } from "../src/index.js";
import { matchByForest } from "../src/matching/alternating-forest.js";
import { matchByAuction } from "../src/matching/scaling-auction.js";
import { weightedGraph } from "../src/matching/weighted-graph.js";
import { chain, deadEnds } from "./matching-graphs.js";
import { list, runs, upTo, whole } from "./oracles.js";

/** The best weight over every set of right vertices, adding one left vertex at a time. */
function heaviest(edges) {
  let best = Array(2 ** 9).fill(0);
  for (const left of new Set(edges.map((edge) => edge[0]))) {
    const own = edges.filter((edge) => edge[0] === left);
    best = best.map((without, set, before) =>
      own.reduce(
        (most, [, right, weight]) => ((set >> right) & 1 ? Math.max(most, before[set ^ (1 << right)] + weight) : most),
        without,
      ),
    );
  }
  return best.at(-1);
}

/** The weight found by a method for crowded graphs, which small graphs never reach by themselves. */
function weightBy(method, edges) {
  const graph = weightedGraph(edges);
  const partners = [...method(graph).entries()].filter(([, right]) => right >= 0);
  expect(new Set(partners.map(([, right]) => right)).size).toBe(partners.length);
  return partners.reduce(
    (sum, [left, right]) => sum + graph.weights[graph.neighbours.indexOf(right, graph.start[left])],
    0,
  );
}

const weighted = (rows, weigh) => rows.flatMap((row, left) => row.map((right) => [left, right, weigh(left, right)]));

test.for([
  ["tied", whole(-1, 3)],
  ["whole", whole(-20, 100)],
  ["close", whole(1000, 1020)],
  ["decimal", whole(-2, 9).map((tenths) => tenths / 10)],
  ["extreme", fc.double({ min: -1, max: 1e300, noNaN: true })],
])("is as heavy as brute force with %s weights", ([, weights]) => {
  const graphs = list(fc.noBias(fc.tuple(whole(0, 10), whole(0, 8), weights)), 60);
  fc.assert(
    fc.property(graphs, fc.constantFrom(1, 2, 2 ** 49), (small, gap) => {
      const edges = small.map(([left, right, weight]) => Object.freeze([left * gap, right * gap, weight]));
      const { weight, pairs } = maximumWeightMatching(Object.freeze(edges));
      const used = pairs.map(([left, right]) =>
        Math.max(...edges.filter((edge) => edge[0] === left && edge[1] === right).map((edge) => edge[2])),
      );
      expect(used.every((each) => each > 0)).toBe(true);
      expect(used.reduce((sum, each) => sum + each, 0)).toBe(weight);
      expect(pairs.every(([left], i) => i === 0 || left > pairs[i - 1][0])).toBe(true);
      expect(new Set(pairs.map((pair) => pair[1])).size).toBe(pairs.length);
      expect(Math.abs(weight - heaviest(small))).toBeLessThanOrEqual(1e-13 * weight);
      for (const method of [matchByForest, (graph) => matchByAuction(graph) ?? matchByForest(graph)]) {
        expect(Math.abs(weight - weightBy(method, edges))).toBeLessThanOrEqual(1e-13 * weight);
      }
    }),
    runs,
  );
});

test("finds the same weight with the sides swapped, on graphs too large for brute force", () => {
  const graphs = list(fc.noBias(fc.tuple(whole(0, 199), whole(0, 179), whole(500, 600))), 1500);
  fc.assert(
    fc.property(graphs, (edges) => {
      const swapped = edges.map(([left, right, weight]) => [right, left, weight]);
      expect(maximumWeightMatching(swapped).weight).toBe(maximumWeightMatching(edges).weight);
      expect(weightBy(matchByForest, edges)).toBe(maximumWeightMatching(edges).weight);
      expect(weightBy(matchByAuction, edges)).toBe(maximumWeightMatching(edges).weight);
    }),
    { ...runs, numRuns: 40 },
  );
});

test("agrees with greedy on a crowded graph whose weights belong to the left vertices", () => {
  const rows = fc.sample(fc.noBias(fc.tuple(...upTo(5).map(() => whole(0, 4999)))), { ...runs, numRuns: 5000 });
  const worth = upTo(rows.length).map((left) => left + 1);
  const edges = weighted(rows, (left) => worth[left]);
  const chosen = maxWeightIndependentSet(transversalMatroid(bipartiteGraph(rows)), worth);
  const best = chosen.reduce((sum, left) => sum + worth[left], 0);
  expect(maximumWeightMatching(edges).weight).toBe(best);
  expect(maximumWeightMatching(edges.map(([left, right, weight]) => [right, left, weight])).weight).toBe(best);
});

test.for([
  ["sums", (a, b) => a + b],
  ["products", (a, b) => a * b],
  ["sums with noise", (a, b) => 100 * (a + b) + ((a * b) % 7)],
  ["fractional sums", (a, b) => a / 7 + b / 3],
])("the auction agrees with the Hungarian method on %s of priorities", ([, combine]) => {
  const rows = fc.sample(fc.noBias(fc.tuple(...upTo(5).map(() => whole(0, 799)))), { ...runs, numRuns: 800 });
  const edges = weighted(rows, (left, right) => combine(left + 1, right + 1));
  const best = weightBy(matchByForest, edges);
  expect(Math.abs(weightBy(matchByAuction, edges) - best)).toBeLessThanOrEqual(1e-13 * best);
  expect(Math.abs(maximumWeightMatching(edges).weight - best)).toBeLessThanOrEqual(1e-13 * best);
});

test("the auction declines whole weights that it cannot tell apart", () => {
  expect(
    matchByAuction(
      weightedGraph([
        [0, 0, 2 ** 52],
        [1, 1, 1],
      ]),
    ),
  ).toBeUndefined();
});

test("answers when no full matching exists", () => {
  const edges = weighted([[0], [0], [0, 1, 2]], (left, right) => 1 + left + right);
  expect(maximumWeightMatching(edges)).toEqual({ weight: 7, pairs: upTo(2).map((i) => [i + 1, 2 * i]) });
  expect(maximumWeightMatching([])).toEqual({ weight: 0, pairs: [] });
});

test.for([1, 7919])("shifts a whole chain of 300,000 vertices numbered in steps of %i", { timeout: 30_000 }, (step) => {
  // Every left vertex but the first prefers the wrong neighbour, by too little in all to pay for a lost edge.
  const edges = weighted(chain(300_000, step), (left, right) => (left === right ? 1e6 : 1e6 + 1));
  expect(maximumWeightMatching(edges).weight).toBe(3e11);
});

test("is not lost in layers of dead ends", () => {
  expect(maximumWeightMatching(weighted(deadEnds(2000), () => 2)).weight).toBe(8000);
});

test.for([
  [null, /edges must be an array/],
  [[[0, 1]], /edges\[0\] must be \[left, right, weight\], got \[0,1\]/],
  [[[-1, 0, 1]], /edges\[0\]\[0\] .* got -1/],
  [[[0, 0.5, 1]], /edges\[0\]\[1\] .* got 0.5/],
  [[[0, 0, NaN]], /edges\[0\]\[2\] .* got NaN/],
  [[[0, 0, Infinity]], /edges\[0\]\[2\] .* got Infinity/],
])("names what is wrong with %j", ([edges, message]) => {
  expect(() => maximumWeightMatching(edges)).toThrow(message);
});
