import { partitionMatroid, uniformMatroid } from "@pandora-search/matroids";
import fc from "fast-check";
import { expect, test } from "vitest";
import { coverage, maximize, probabilisticCoverage, setFunction } from "../src/index.js";
import { covers, optimum, problems, runs, upTo, whole } from "./oracles.js";

const BEST_SHARE = 1 - 1 / Math.E;
const algorithms = ["auto", "greedy", "lazy", "continuous"];

test.each([
  ["greedy", 0.5, "closed"],
  ["continuous", BEST_SHARE - 0.1, "closed"],
  ["continuous", BEST_SHARE - 0.1, "sampled"],
  ["auto", BEST_SHARE - 0.1, "closed"],
])("%s returns a base worth %f of the optimum, under a sound bound (%s)", (algorithm, share, form) => {
  fc.assert(
    fc.property(problems, whole(0, 999), ([{ rows, weights, value }, matroid], seed) => {
      const fn =
        form === "closed" ? probabilisticCoverage(rows, weights) : setFunction(rows.length, value, { monotone: true });
      const result = maximize(fn, { matroid }, { algorithm, epsilon: 0.1, seed });
      const best = optimum(value, matroid);
      expect(matroid.isIndependent(result.elements)).toBe(true);
      expect(result.elements.length).toBe(matroid.rank());
      expect(result.value).toBe(value(result.elements));
      expect(result.value).toBeGreaterThanOrEqual(share * best);
      expect(result.upperBound).toBeGreaterThanOrEqual(best);
    }),
    runs,
  );
});

test("lazy greedy makes plain greedy's picks, ties included", () => {
  fc.assert(
    fc.property(problems, ([{ rows, weights }, matroid]) => {
      const [plain, lazy] = ["greedy", "lazy"].map((algorithm) =>
        maximize(probabilisticCoverage(rows, weights), { matroid }, { algorithm }),
      );
      expect(lazy.elements).toEqual(plain.elements);
      expect(lazy.evaluations).toBeLessThanOrEqual(plain.evaluations);
    }),
    runs,
  );
});

test("greedy earns 1 − 1/e under a cardinality", () => {
  fc.assert(
    fc.property(covers(8), whole(0, 9), ({ rows, weights, value }, cardinality) => {
      const result = maximize(probabilisticCoverage(rows, weights), { cardinality });
      expect(result.value).toBeGreaterThanOrEqual(BEST_SHARE * optimum(value, uniformMatroid(8, cardinality)));
    }),
    runs,
  );
});

test("continuous greedy finds the optimum where greedy gets half", () => {
  // Greedy spends the first group on item 0, which is all that the second group has to offer.
  const fn = coverage([[0], [1], [0]], [1001, 1000]);
  const constraint = { matroid: partitionMatroid([0, 0, 1], [1, 1]) };
  expect(maximize(fn, constraint, { algorithm: "greedy" }).value).toBe(1001);
  expect(maximize(fn, constraint, { algorithm: "continuous" }).value).toBe(2001);
  expect(maximize(setFunction(3, fn.value, { monotone: true }), constraint, { algorithm: "continuous" }).value).toBe(
    2001,
  );
  expect(maximize(fn, constraint).value).toBe(2001);
});

test("rounding never ends below the fractional point that it starts from", () => {
  fc.assert(
    fc.property(problems, fc.constantFrom(0.5, 0.3, 0.1), ([{ rows, weights }, matroid], epsilon) => {
      const fn = probabilisticCoverage(rows, weights);
      const extension = fn.extension();
      const values = [];
      const onProgress = ({ phase }) => phase !== "filling" && values.push(extension.value());
      const { value } = maximize(
        { ...fn, extension: () => extension },
        { matroid },
        { algorithm: "continuous", epsilon, onProgress },
      );
      expect(values.length).toBe(2 * Math.ceil(1 / epsilon) - 1);
      expect([...values.slice(1), value].every((later, i) => later >= values[i] - 1e-9)).toBe(true);
    }),
    runs,
  );
});

test.each(algorithms)("%s puts initial elements first, and counts them", (algorithm) => {
  fc.assert(
    fc.property(problems, ([{ rows, weights, value }, matroid]) => {
      const initial = [3, 1].filter((e) => e < matroid.size);
      fc.pre(matroid.isIndependent(initial));
      const result = maximize(probabilisticCoverage(rows, weights), { matroid }, { algorithm, initial });
      expect(result.elements.slice(0, initial.length)).toEqual(initial);
      expect(matroid.isIndependent(result.elements)).toBe(true);
      expect(result.value).toBeGreaterThanOrEqual(optimum(value, matroid, initial) / 2);
      expect(result.upperBound).toBeGreaterThanOrEqual(optimum(value, matroid));
    }),
    { ...runs, numRuns: 100 },
  );
});

test.each(algorithms)("%s keeps its bound sound for a function that is not monotone", (algorithm) => {
  fc.assert(
    fc.property(problems, whole(1, 6), ([cover, matroid], cost) => {
      const value = (set) => 3 + cover.value(set) - cost * set.length;
      const result = maximize(setFunction(matroid.size, value), { matroid }, { algorithm, epsilon: 0.25 });
      expect(matroid.isIndependent(result.elements)).toBe(true);
      expect(result.value).toBe(value(result.elements));
      expect(result.upperBound).toBeGreaterThanOrEqual(optimum(value, matroid));
    }),
    { ...runs, numRuns: 100 },
  );
});

test.each(algorithms)("%s goes on through zero gains and stops at negative ones", (algorithm) => {
  const fn = setFunction(4, (set) => set.reduce((sum, e) => sum + [0, -1, 2, 0][e], 0));
  expect(maximize(fn, { cardinality: 4 }, { algorithm }).elements).toEqual([2, 0, 3]);
});

test("continuous greedy's work grows in step with the elements when every gain falls at once", () => {
  const work = (size) =>
    maximize(probabilisticCoverage(Array(size).fill([0.01])), { cardinality: size / 2 }, { algorithm: "continuous" })
      .evaluations;
  expect(work(10_000)).toBeLessThan(15 * work(1000));
});

test("the seed fixes the samples", () => {
  const fn = setFunction(12, (set) => new Set(set.flatMap((e) => [e, (e + 1) % 12])).size, { monotone: true });
  const picks = (seed) =>
    maximize(fn, { cardinality: 4 }, { algorithm: "continuous", epsilon: 0.2, seed }).elements.join();
  expect(picks(7)).toBe(picks(7));
  expect(new Set(upTo(5).map(picks)).size).toBeGreaterThan(1);
});

test.each([
  [{ cardinality: -1 }, {}, /cardinality .* got -1/],
  [{ matroid: uniformMatroid(3, 1) }, {}, /matroid.size .* got 3/],
  [{ size: 1 }, {}, /constraint .* size/],
  [{ cardinality: 1 }, { algorithm: "best" }, /algorithm .* got "best"/],
  [{ cardinality: 1 }, { epsilon: 0 }, /epsilon .* got 0/],
  [{ cardinality: 1 }, { initial: [0, 1] }, /initial must satisfy the constraint/],
])("names bad input: %j %j", (constraint, options, message) => {
  expect(() => maximize(coverage([[0], [1]]), constraint, options)).toThrow(message);
});
