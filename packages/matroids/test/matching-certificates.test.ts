import fc from "fast-check";
import { expect, test } from "vitest";
import { bipartiteGraph, hallViolator, maximumMatching, minimumVertexCover } from "../src/index.js";
import { list, matchable, runs, subsets, upTo, whole } from "./oracles.js";
import { chain, covers, deadEnds } from "./matching-graphs.js";

const graphs = list(list(whole(0, 6), 3), 8);
const neighboursOf = (rows, left) => [...new Set(left.flatMap((vertex) => rows[vertex]))].sort((a, b) => a - b);

test("covers every edge with as few vertices as brute force", () => {
  fc.assert(
    fc.property(graphs, (rows) => {
      const cover = minimumVertexCover(bipartiteGraph(rows, 9));
      const sizes = subsets(upTo(rows.length)).map((out) => rows.length - out.length + neighboursOf(rows, out).length);
      expect(covers(rows, cover)).toBe(true);
      expect(cover.left.length + cover.right.length).toBe(Math.min(...sizes));
    }),
    runs,
  );
});

test("covers every component and leaves out isolated vertices", () => {
  const rows = [[], [1], [1], [], [3, 4], [6], [6], [6]];
  expect(minimumVertexCover(bipartiteGraph(rows, 9))).toEqual({ left: [4], right: [1, 6] });
  expect(minimumVertexCover(bipartiteGraph([]))).toEqual({ left: [], right: [] });
});

test("gives a minimal Hall violator exactly when the vertices cannot be matched", () => {
  fc.assert(
    fc.property(graphs, fc.option(list(whole(0, 7), 8), { nil: undefined, freq: 2 }), (rows, picks) => {
      const asked = picks?.filter((vertex) => vertex < rows.length);
      const wanted = [...new Set(asked ?? upTo(rows.length))];
      const fits = (left) => matchable(left.map((vertex) => rows[vertex])) === left.length;
      const violator = hallViolator(bipartiteGraph(rows), asked);
      expect(violator === null).toBe(fits(wanted));
      if (violator === null) return;
      expect(wanted).toEqual(expect.arrayContaining(violator.left));
      expect(violator.right).toEqual(neighboursOf(rows, violator.left));
      expect(violator.right.length).toBe(violator.left.length - 1);
      for (const out of violator.left) expect(fits(violator.left.filter((vertex) => vertex !== out))).toBe(true);
    }),
    runs,
  );
});

test.for([1, 7919])("follows a chain of 300,000 vertices numbered in steps of %i", (step) => {
  const rows = chain(300_000, step);
  expect(maximumMatching(bipartiteGraph(rows)).size).toBe(300_000);
  rows.push([300_000 - step]);
  const graph = bipartiteGraph(rows);
  const cover = minimumVertexCover(graph);
  expect(covers(rows, cover)).toBe(true);
  expect(cover.left.length + cover.right.length).toBe(300_000);
  expect(hallViolator(graph).left.length).toBe(300_001);
});

test("is not lost in layers of dead ends", () => {
  const rows = deadEnds(2000);
  const graph = bipartiteGraph(rows);
  expect(maximumMatching(graph).size).toBe(4000);
  expect(covers(rows, minimumVertexCover(graph))).toBe(true);
  const { left, right } = hallViolator(graph);
  expect(neighboursOf(rows, left)).toEqual(right);
  expect(right.length).toBe(left.length - 1);
});

test("names bad arguments", () => {
  expect(() => hallViolator(bipartiteGraph([[0]]), [0, 1])).toThrow(/left\[1\] .* got 1/);
  expect(() => hallViolator([[0]])).toThrow(/bipartiteGraph/);
  expect(() => minimumVertexCover([[0]])).toThrow(/bipartiteGraph/);
});
