import { existsSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  coverage,
  facilityLocation,
  featureBased,
  graphCut,
  logDeterminant,
  maximize,
  saturatedCoverage,
  setFunction,
  sparseFacilityLocation,
  weightedSum,
} from "../src/index.js";
import { chance, exactly, expectation, runs, subsets, upTo, whole } from "./oracles.js";

const SIZE = 5;
const few = { ...runs, numRuns: 30 };
const sum = (list, term = (x) => x) => list.reduce((total, x, i) => total + term(x, i), 0);
/** Sevenths are rounded, so that sums depend on their order. */
const amount = fc.oneof(
  fc.constant(0),
  whole(0, 30).map((n) => n / 7),
);
const matrices = whole(0, 10).chain((width) => exactly(SIZE, exactly(width, amount)));
const graphs = fc.array(fc.tuple(whole(0, SIZE - 1), whole(0, SIZE - 1), amount));
const sparse = (rows, stride = 1) =>
  rows.map((row) => {
    const kept = upTo(row.length)
      .filter((i) => row[i] > 0 || i === 1)
      .reverse();
    return { indices: kept.map((i) => i * stride), values: kept.map((i) => row[i]) };
  });
const overColumns = (rows, term) => (set) =>
  sum(upTo(rows[0].length), (i) =>
    term(
      set.map((e) => rows[e][i]),
      i,
    ),
  );
const nearest = (rows) => overColumns(rows, (column) => Math.max(0, ...column));
const cut =
  (edges, penalty = 1) =>
  (set) =>
    sum(edges, ([a, b, weight]) => (a === b ? 0 : weight * [0, 1, 2 - 2 * penalty][set.includes(a) + set.includes(b)]));
const determinant = (rows) =>
  rows.length === 0
    ? 1
    : sum(rows[0], (x, j) => (-1) ** j * x * determinant(rows.slice(1).map((row) => row.toSpliced(j, 1))));
const gram = (points) => points.map((p) => points.map((q) => sum(p, (x, i) => x * q[i])));

const cases = {
  facilityLocation: matrices.map((rows) => [facilityLocation(rows), nearest(rows)]),
  sparseFacilityLocation: fc
    .tuple(matrices, fc.constantFrom(1, 1e12))
    .map(([rows, stride]) => [sparseFacilityLocation(sparse(rows, stride)), nearest(rows)]),
  featureBased: matrices.map((rows) => [featureBased(rows), overColumns(rows, (column) => Math.sqrt(sum(column)))]),
  "featureBased, sparse and weighted": fc
    .tuple(matrices, fc.constantFrom(1, 50))
    .map(([rows, stride]) => [
      featureBased(sparse(rows, stride), { concave: "log", weights: upTo(500) }),
      overColumns(rows, (column, i) => i * stride * Math.log(1 + sum(column))),
    ]),
  saturatedCoverage: fc
    .tuple(matrices, chance, fc.boolean())
    .map(([rows, saturation, dense]) => [
      saturatedCoverage(dense ? rows : sparse(rows), { saturation }),
      overColumns(rows, (column, i) => Math.min(sum(column), saturation * sum(rows, (row) => row[i]))),
    ]),
  graphCut: fc
    .tuple(graphs, chance)
    .map(([edges, penalty]) => [graphCut(edges, { size: SIZE, penalty }), cut(edges, penalty)]),
  logDeterminant: fc
    .tuple(
      exactly(
        SIZE,
        exactly(
          3,
          amount.map((x) => x - 1),
        ),
      ),
      fc.constantFrom(0.25, 1, 3),
    )
    .map(([points, ridge]) => {
      const kernel = gram(points);
      const value = (set) =>
        Math.log(determinant(set.map((a) => set.map((b) => kernel[a][b] + (a === b ? ridge : 0)))));
      return [logDeterminant(kernel, { ridge }), value];
    }),
  weightedSum: fc
    .tuple(matrices, graphs, amount, amount)
    .map(([rows, edges, a, b]) => [
      weightedSum([facilityLocation(rows), graphCut(edges, { size: SIZE })], [a, b]),
      (set) => a * nearest(rows)(set) + b * cut(edges)(set),
    ]),
};

describe.each(Object.entries(cases))("%s", (_, functions) => {
  test("follows its definition, and is monotone where it says so", () => {
    fc.assert(
      fc.property(functions, ([fn, value]) => {
        const values = subsets(SIZE).map(value);
        subsets(SIZE).forEach((set, mask) => {
          expect(fn.value([...set, ...set])).toBeCloseTo(values[mask], 7);
          const selection = fn.emptySelection();
          for (const element of [...set, ...set]) selection.add(element);
          const gains = upTo(SIZE).map((e) => values[mask | (1 << e)] - values[mask]);
          expect(sum(gains, (gain, e) => Math.abs(selection.gain(e) - gain))).toBeLessThan(1e-7);
          if (fn.monotone) expect(Math.min(...gains)).toBeGreaterThan(-1e-9);
        });
      }),
      few,
    );
  });

  test("has gains that never rise, even by rounding, so lazy and plain greedy pick alike", () => {
    fc.assert(
      fc.property(functions, fc.shuffledSubarray(upTo(SIZE), { minLength: SIZE }), ([fn], order) => {
        const selection = fn.emptySelection();
        const last = Array(SIZE).fill(Infinity);
        order.forEach((added, step) => {
          for (const e of order.slice(step)) {
            expect(selection.gain(e)).toBeLessThanOrEqual(last[e]);
            last[e] = selection.gain(e);
          }
          selection.add(added);
        });
        const picks = (algorithm) => maximize(fn, { cardinality: SIZE }, { algorithm }).elements;
        expect(picks("lazy")).toEqual(picks("greedy"));
      }),
      { ...runs, numRuns: 100 },
    );
  });
});

test("the extension of a cut, and of a sum, is the expectation", () => {
  const sets = exactly(SIZE, fc.array(whole(0, 4)));
  fc.assert(
    fc.property(cases.graphCut, sets, exactly(SIZE, chance), ([fn, value], items, point) => {
      const mixed = (set) => 2 * value(set) + 3 * new Set(set.flatMap((e) => items[e])).size;
      const both = weightedSum([fn, coverage(items)], [2, 3]);
      for (const [extension, truth] of [
        [fn.extension(), value],
        [both.extension(), mixed],
      ]) {
        point.forEach((x, e) => [1, x].forEach((move) => extension.setChance(e, move)));
        expect(extension.value()).toBeCloseTo(expectation(truth, point), 9);
        for (const e of upTo(SIZE)) {
          const slope = expectation(truth, point.with(e, 1)) - expectation(truth, point.with(e, 0));
          expect(extension.partial(e)).toBeCloseTo(slope, 9);
        }
      }
    }),
    few,
  );
});

test("a sum keeps its terms' values on the empty set, and claims only what they all offer", () => {
  const terms = [setFunction(2, (set) => 5 - set.length), coverage([[0], [1]])];
  expect(weightedSum(terms).emptySelection().value).toBe(5);
  expect([weightedSum(terms).monotone, weightedSum(terms).extension]).toEqual([false, undefined]);
  expect(weightedSum(terms, [0, 1]).monotone).toBe(true);
});

test("a user's concave function is monotone only if it rises as far as the features reach", () => {
  const concave = (total) => 1 + total * (10 - total);
  const [rising, falling] = [
    [[2], [3]],
    [[2], [7]],
  ].map((rows) => featureBased(rows, { concave }));
  expect([rising.monotone, rising.value([0, 1])]).toEqual([true, 25]);
  expect([falling.monotone, falling.value([0, 1])]).toEqual([false, 9]);
});

test("a singular kernel in single precision is accepted", () => {
  const kernel = gram(upTo(60).map((i) => [Math.sin(i), Math.cos(i)])).map((row) => Float32Array.from(row));
  expect(logDeterminant(kernel).value(upTo(60))).toBeCloseTo(2 * Math.log(31), 2);
});

test.each([
  [() => facilityLocation([[1, 2], [1]]), /similarity\[1\]\.length .* 2, got 1/],
  [() => facilityLocation([[1, NaN, 1, 1, 1]]), /similarity\[0\]\[1\] .* got NaN/],
  [() => facilityLocation([[1, 1, 1, 1, -1e-300]]), /similarity\[0\]\[4\] .* got -1e-300/],
  [() => facilityLocation([["1"]]), /similarity\[0\]\[0\] .* got "1"/],
  [() => facilityLocation([[Infinity]]), /got Infinity/],
  [() => facilityLocation([[1]]).value([1]), /elements\[0\] .* got 1/],
  [() => sparseFacilityLocation([[1]]), /rows\[0\]\.indices must be an array/],
  [() => sparseFacilityLocation([{ indices: [0], values: [] }]), /rows\[0\]\.values\.length/],
  [() => sparseFacilityLocation([{ indices: [3, 3], values: [1, 1] }]), /indices\[1\] .* got 3/],
  [() => sparseFacilityLocation([{ indices: [-1], values: [1] }]), /indices\[0\] .* got -1/],
  [() => sparseFacilityLocation([{ indices: [0], values: [NaN] }]), /values\[0\] .* got NaN/],
  [() => featureBased([[-1]]), /features\[0\]\[0\] .* got -1/],
  [() => featureBased([[1]], { weights: [1, 2] }), /weights\.length .* 1, got 2/],
  [() => featureBased([[1]], { concave: "cube" }), /concave .* got "cube"/],
  [() => featureBased([[1]], { concave: Math.log }), /concave\(0\) .* got -Infinity/],
  [() => saturatedCoverage([[1]], { saturation: 2 }), /saturation .* got 2/],
  [() => saturatedCoverage([[1]]), /options .* saturation/],
  [() => graphCut([[0, 2]], { size: 2 }), /edges\[0\]\[1\] .* got 2/],
  [() => graphCut([[0, 1e12]]), /edges\[0\]\[1\] .* below 50000000/],
  [() => graphCut([[0, 1, -1]]), /edges\[0\]\[2\] .* got -1/],
  [() => graphCut([[0]]), /edges\[0\] must be \[a, b\]/],
  [() => graphCut([], { lambda: 1 }), /size or penalty, got "lambda"/],
  [() => logDeterminant([[1, 0]]), /kernel\[0\]\.length/],
  [
    () =>
      logDeterminant([
        [1, NaN],
        [0, 1],
      ]),
    /kernel\[0\]\[1\] .* got NaN/,
  ],
  [
    () =>
      logDeterminant([
        [1, 0.5],
        [0, 1],
      ]),
    /kernel\[1\]\[0\] must be symmetric/,
  ],
  [
    () =>
      logDeterminant([
        [1, 2],
        [2, 1],
      ]),
    /semi-definite.* 0, 1\./,
  ],
  [
    () =>
      logDeterminant([
        [9, -9, -9],
        [-9, 9, -9],
        [-9, -9, 9],
      ]).value([0, 1, 2]),
    /semi-definite.* 0, 1, 2\./,
  ],
  [() => logDeterminant([[1]], { ridge: 0 }), /ridge .* got 0/],
  [() => weightedSum([]), /functions\.length/],
  [() => weightedSum([coverage([[0]]), coverage([])]), /functions\[1\]\.size .* got 0/],
  [() => weightedSum([coverage([[0]])], [-1]), /weights\[0\] .* got -1/],
])("bad input is refused by name: %#", (build, message) => expect(build).toThrow(message));

test("100,000 sparse elements are never made dense", () => {
  const size = 100_000;
  const rows = upTo(size).map((e) => ({ indices: [e, (e + 1) % size], values: [1, 1] }));
  const ring = graphCut(rows.map((row) => row.indices));
  for (const fn of [
    sparseFacilityLocation(rows),
    featureBased(rows),
    saturatedCoverage(rows, { saturation: 0.5 }),
    ring,
  ]) {
    expect(maximize(fn, { cardinality: 1000 }, { algorithm: "lazy" }).value).toBe(2000);
  }
}, 30_000);

const digits = new URL("../../../../shared/data/digits.csv", import.meta.url);
test("facility location gives the known summary of the digits", ({ skip }) => {
  skip(!existsSync(digits), "../shared/data/digits.csv is absent");
  const points = readFileSync(digits, "utf8")
    .trim()
    .split("\n")
    .map((line) => Float64Array.from(line.split(",")));
  let largest = 0;
  const distances = points.map((p) =>
    Float64Array.from(points, (q) => {
      let distance = 0;
      for (let i = 0; i < p.length; i++) distance += (p[i] - q[i]) * (p[i] - q[i]);
      largest = Math.max(largest, distance);
      return distance;
    }),
  );
  const { value, elements } = maximize(facilityLocation(distances.map((row) => row.map((d) => largest - d))), {
    cardinality: 100,
  });
  expect(value).toBe(9_897_993);
  expect(elements.slice(0, 10)).toEqual([945, 392, 1507, 793, 1417, 1039, 97, 1107, 1075, 867]);
}, 30_000);
