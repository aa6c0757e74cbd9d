import fc from "fast-check";
import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  bipartiteGraph,
  hallViolator,
  maximumMatching,
  maximumWeightMatching,
  minimumVertexCover,
} from "../src/index.js";
import { covers } from "./matching-graphs.js";
import { list, matchable, runs, upTo, whole } from "./oracles.js";

test("finds a valid matching as large as the textbook algorithm's", () => {
  // Square graphs of degree 3 are the ones that the Karp–Sipser start leaves unfinished.
  const square = (count) =>
    fc.array(fc.noBias(fc.array(whole(0, count - 1), { minLength: 3, maxLength: 4 })), {
      minLength: count,
      maxLength: count,
    });
  const graphs = fc.oneof(
    whole(0, 20).chain((last) => list(list(whole(0, last), 4), 20)),
    square(200),
  );
  fc.assert(
    fc.property(graphs, (rows) => {
      const { size, leftToRight, rightToLeft } = maximumMatching(bipartiteGraph(rows));
      expect(size).toBe(matchable(rows));
      expect(rightToLeft.filter((left) => left >= 0).length).toBe(size);
      expect(
        leftToRight.every((right, left) => right < 0 || (rows[left].includes(right) && rightToLeft[right] === left)),
      ).toBe(true);
    }),
    { ...runs, numRuns: 600 },
  );
});

const matrices = new URL("../../../../shared/data/matrices/", import.meta.url);

test.for(Object.entries({ west0067: 67, lp_afiro: 27, karate: 27, olm1000: 1000, cryg2500: 2500, zenios: 266 }))(
  "finds the structural rank of %s",
  ([name, rank], { skip }) => {
    skip(!existsSync(matrices), "../shared/data/matrices is absent");
    const lines = readFileSync(new URL(`${name}.mtx`, matrices), "utf8")
      .trim()
      .split("\n");
    const [shape, ...entries] = lines
      .filter((line) => line[0] !== "%")
      .map((line) => line.trim().split(/\s+/).map(Number));
    const rows = upTo(shape[0]).map(() => []);
    for (const [row, column] of entries.filter((entry) => entry[2] !== 0)) {
      rows[row - 1].push(column - 1);
      if (lines[0].includes("symmetric")) rows[column - 1].push(row - 1);
    }
    const graph = bipartiteGraph(rows, shape[1]);
    expect(maximumMatching(graph).size).toBe(rank);
    const cover = minimumVertexCover(graph);
    expect(covers(rows, cover)).toBe(true);
    expect(cover.left.length + cover.right.length).toBe(rank);
    expect(hallViolator(graph) === null).toBe(rank === rows.length);
    expect(maximumWeightMatching(rows.flatMap((row, left) => row.map((right) => [left, right, 1]))).weight).toBe(rank);
  },
);

test("names bad graphs", () => {
  expect(() => bipartiteGraph([[0], [1, 2]], 2)).toThrow(/neighbours\[1\]\[1\] .* got 2/);
  expect(() => maximumMatching([[0]])).toThrow(/bipartiteGraph/);
});
