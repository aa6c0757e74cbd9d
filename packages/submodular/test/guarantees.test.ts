import { partitionMatroid, uniformMatroid } from "@pandora-search/matroids";
import fc from "fast-check";
import { expect, test } from "vitest";
import { coverage, maximize, probabilisticCoverage, setFunction } from "../src/index.js";
import { covers, exactly, matroids, optimum, runs, upTo, whole } from "./oracles.js";

const SIZE = 7;
const BEST_SHARE = 1 - 1 / Math.E;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const additive = (worth) =>
  coverage(
    worth.map((_, e) => [e]),
    worth,
  );

/** Each constraint comes with its feasible sets, in the shape that `optimum` reads. */
const ofSize = (cardinality) => [{ cardinality }, { size: SIZE, isIndependent: (set) => set.length <= cardinality }];
const constraints = {
  cardinality: whole(0, SIZE + 1).map(ofSize),
  none: fc.constant(ofSize(Infinity)),
  matroid: matroids(SIZE).map((matroid) => [{ matroid }, matroid]),
  budget: fc.tuple(exactly(SIZE, whole(0, 12)), whole(0, 25)).map(([costs, budget]) => [
    { costs, budget },
    { size: SIZE, isIndependent: (set) => sum(set.map((e) => costs[e])) <= budget },
  ]),
};
const functions = {
  monotone: covers(SIZE).map(({ rows, weights, value }) => [probabilisticCoverage(rows, weights), value]),
  cut: fc.array(fc.tuple(whole(0, SIZE - 1), whole(0, SIZE - 1), whole(1, 9)), { maxLength: 12 }).map((arcs) => {
    const value = (set) => sum(arcs.map(([from, to, w]) => (set.includes(from) && !set.includes(to) ? w : 0)));
    return [setFunction(SIZE, value), value];
  }),
};
const forced = fc.constantFrom([], [], [4], [5, 2]);

test.each([
  ["monotone", "cardinality", { algorithm: "auto" }, BEST_SHARE],
  ["monotone", "cardinality", { algorithm: "stochastic" }, BEST_SHARE - 0.1],
  ["monotone", "cardinality", { algorithm: "sieve" }, 0.4],
  ["monotone", "cardinality", { algorithm: "random" }, BEST_SHARE],
  ["monotone", "matroid", { algorithm: "auto" }, BEST_SHARE - 0.1],
  ["monotone", "matroid", { algorithm: "random" }, 0.5],
  ["monotone", "matroid", { algorithm: "continuous", rounding: "swap" }, BEST_SHARE - 0.1],
  ["monotone", "budget", { algorithm: "greedy" }, 0.5],
  ["monotone", "budget", { algorithm: "auto" }, 0.5],
  ["monotone", "budget", { algorithm: "enumeration" }, BEST_SHARE],
  ["monotone", "none", { algorithm: "double" }, BEST_SHARE],
  ["cut", "none", { algorithm: "double" }, 0.5],
  ["cut", "none", { algorithm: "auto" }, 0.5],
  ["cut", "cardinality", { algorithm: "random" }, 1 / Math.E],
  ["cut", "cardinality", { algorithm: "auto" }, 1 / Math.E],
  ["cut", "matroid", { algorithm: "random" }, 0.25],
  ["cut", "matroid", { algorithm: "auto" }, 0.25],
  ["cut", "cardinality", { algorithm: "stochastic" }, 0],
  ["cut", "cardinality", { algorithm: "sieve" }, 0],
  ["cut", "budget", { algorithm: "lazy" }, 0],
  ["cut", "budget", { algorithm: "enumeration" }, 0],
])("a %s function, constraint %s, %j: feasible, bounded and as good as promised", (shape, kind, options, share) => {
  fc.assert(
    fc.property(functions[shape], constraints[kind], forced, ([fn, value], [constraint, feasible], initial) => {
      fc.pre(feasible.isIndependent(initial));
      const phases = new Map();
      const onProgress = ({ phase, fraction }) => phases.set(phase, [...(phases.get(phase) ?? []), fraction]);
      const run = (more) => maximize(fn, constraint, { ...options, epsilon: 0.1, initial, ...more });
      const { elements, guarantee, ...result } = run({ onProgress });
      expect(elements.slice(0, initial.length)).toEqual(initial);
      expect(new Set(elements).size).toBe(elements.length);
      expect(feasible.isIndependent(elements)).toBe(true);
      expect(result.value).toBe(value(elements));
      expect(result.upperBound).toBeGreaterThanOrEqual(optimum(value, feasible));
      expect(phases.size).toBeGreaterThan(0);
      for (const fractions of phases.values()) {
        expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
        expect(fractions.at(-1)).toBe(1);
      }
      if (share === 0) return void expect(guarantee).toBeNull();
      expect(guarantee.share).toBeGreaterThanOrEqual(share);
      const earned = guarantee.inExpectation ? sum(upTo(20).map((seed) => run({ seed }).value)) / 20 : result.value;
      expect(earned).toBeGreaterThanOrEqual(guarantee.share * optimum(value, feasible, initial));
    }),
    { ...runs, numRuns: 60 },
  );
});

test.each(["cardinality", "matroid", "budget"])(
  "under a %s, lazy is plain greedy with the best sum of gains for a bound",
  (kind) => {
    fc.assert(
      fc.property(functions.monotone, constraints[kind], ([fn, value], [constraint, feasible]) => {
        const lazy = maximize(fn, constraint, { algorithm: "lazy" });
        expect(lazy.elements).toEqual(maximize(fn, constraint, { algorithm: "greedy" }).elements);
        const gains = upTo(SIZE).map((e) => value([...new Set([...lazy.elements, e])]) - lazy.value);
        expect(lazy.upperBound).toBeCloseTo(lazy.value + optimum((set) => sum(set.map((e) => gains[e])), feasible), 9);
      }),
      { ...runs, numRuns: 150 },
    );
  },
);

test.each(["auto", "greedy", "lazy", "stochastic", "sieve", "continuous", "random", "double"])(
  "%s gives each element once when all or more are asked for, through ties and zero gains",
  (algorithm) => {
    for (const fn of [coverage([[0], [0], [], [0], [1]]), coverage([[], [], [], [], []])]) {
      for (const cardinality of [5, 6, 1e12, Infinity]) {
        expect(maximize(fn, { cardinality }, { algorithm }).elements.toSorted()).toEqual(upTo(5));
      }
    }
    expect(maximize(coverage([]), { cardinality: 3 }, { algorithm }).elements).toEqual([]);
  },
);

test.each(["auto", "greedy", "lazy", "enumeration"])("%s spends a budget well", (algorithm) => {
  const spend = (worth, costs, budget) => maximize(additive(worth), { costs, budget }, { algorithm });
  expect(spend([2, 100], [1, 100], 100)).toMatchObject({ elements: [1], value: 100 });
  expect(spend([0, 3, 1000], [0, 0, 1], 0)).toMatchObject({ elements: [1, 0], value: 3, upperBound: 3 });
  expect(spend([0, 0, 0], [1, 1, 1], Infinity).elements).toEqual([0, 1, 2]);
  fc.assert(
    fc.property(exactly(6, whole(0, 9)), exactly(6, whole(0, 7)), whole(0, 20), (worth, tenths, limit) => {
      const costs = tenths.map((cost) => cost / 10);
      expect(sum(spend(worth, costs, limit / 10).elements.map((e) => costs[e]))).toBeLessThanOrEqual(limit / 10);
    }),
    runs,
  );
});

test("enumeration finds the pair that a cheap element crowds out", () => {
  const run = (algorithm) => maximize(additive([2, 50, 50]), { costs: [1, 50, 50], budget: 100 }, { algorithm });
  expect([run("lazy").value, run("enumeration").value]).toEqual([52, 100]);
});

test("the bound stays sound where the knapsack is too hard to solve", () => {
  // Even costs never fill an odd budget, so no branch is cut.
  const costs = upTo(200).map((e) => 2 * (e + 1));
  const { upperBound } = maximize({ ...additive(costs), monotone: false }, { costs, budget: 5001 });
  expect(upperBound).toBeGreaterThanOrEqual(5000);
  expect(upperBound).toBeLessThan(5002);
});

test("auto escapes the element that traps greedy on a function that is not monotone", () => {
  // Element 0 is worth 2, and makes all the others worthless.
  const fn = setFunction(12, (set) => (set.includes(0) ? 2 : set.length));
  expect(maximize(fn, { cardinality: 10 }, { algorithm: "lazy" })).toMatchObject({ value: 2, guarantee: null });
  for (const [cardinality, algorithm] of [
    [10, "random"],
    [12, "double"],
  ]) {
    const results = upTo(200).map((seed) => maximize(fn, { cardinality }, { seed }));
    expect(results.map((result) => result.algorithm)).toContain(algorithm);
    expect(sum(results.map(({ value }) => value)) / 200).toBeGreaterThan(
      results[0].guarantee.share * Math.min(11, cardinality),
    );
  }
});

test("double greedy decides alike with and without a closed form", () => {
  fc.assert(
    fc.property(functions.cut, whole(0, 99), ([fn, value], seed) => {
      const extension = () => {
        const chances = Array(SIZE).fill(0);
        const others = (element) => upTo(SIZE).filter((e) => e !== element && chances[e] === 1);
        return { partial: (e) => value([...others(e), e]) - value(others(e)), setChance: (e, x) => (chances[e] = x) };
      };
      const run = (f) => maximize(f, { cardinality: SIZE }, { algorithm: "double", seed }).elements;
      expect(run({ ...fn, extension })).toEqual(run(fn));
    }),
    runs,
  );
});

test("swap rounding keeps each element's chance", () => {
  // The ascent takes turns between four like elements. Chances are read off the extension, which rounding leaves alone.
  const fn = additive([1, 1, 1, 1]);
  const counts = [0, 0, 0, 0];
  const chances = [0, 0, 0, 0];
  const extension = () => (chances.fill(0), { partial: (e) => 1 - chances[e], setChance: (e, x) => (chances[e] = x) });
  for (const seed of upTo(2000)) {
    const options = { algorithm: "continuous", rounding: "swap", epsilon: 0.125, seed };
    counts[maximize({ ...fn, extension }, { cardinality: 1 }, options).elements[0]]++;
  }
  expect(Math.max(...chances)).toBeLessThan(0.5);
  counts.forEach((count, e) => expect(Math.abs(count / 2000 - chances[e])).toBeLessThan(0.04));
});

test("the guarantee names what it rests on, and is withheld from a negative function", () => {
  const fn = setFunction(3, (set) => Math.sqrt(set.length), { monotone: true });
  const promise = (options) => maximize(fn, { matroid: partitionMatroid([0, 0, 1], [1, 1]) }, options).guarantee;
  expect(promise({})).toMatchObject({ share: 0.5, inExpectation: false });
  expect(promise({ initial: [1] }).assumption).toMatch(/hold the initial elements/);
  expect(promise({ algorithm: "continuous" }).assumption).toMatch(/sampling error/);
  expect(promise({ algorithm: "continuous", epsilon: 1 })).toBeNull();
  expect(
    maximize(
      setFunction(3, (set) => set.length - 1, { monotone: true }),
      { cardinality: 2 },
    ).guarantee,
  ).toBeNull();
});

test.each([
  [{ costs: [1], budget: 1 }, {}, /costs.length .* got 1/],
  [{ costs: [1, NaN], budget: 1 }, {}, /costs\[1\] .* got NaN/],
  [{ costs: [1, 1], budget: -1 }, {}, /budget .* got -1/],
  [{ costs: [1, 1] }, {}, /constraint .* got "{ costs }"/],
  [{ costs: [1, 1], budget: 1 }, { initial: [0, 1] }, /initial must satisfy/],
  [{ costs: [1, 1], budget: 1 }, { algorithm: "continuous" }, /under a budget .* enumeration, got "continuous"/],
  [{ matroid: uniformMatroid(2, 1) }, { algorithm: "sieve" }, /under a matroid .* got "sieve"/],
  [{ cardinality: 1 }, { algorithm: "double" }, /"double" needs .* cardinality: 2/],
  [{ cardinality: 1 }, { rounding: "up" }, /rounding .* got "up"/],
])("names what does not suit: %j %j", (constraint, options, message) => {
  expect(() => maximize(additive([1, 1]), constraint, options)).toThrow(message);
});

test("enumeration refuses more elements than it can finish", () => {
  const costs = Array(301).fill(1);
  expect(() => maximize(additive(costs), { costs, budget: 5 }, { algorithm: "enumeration" })).toThrow(/at most 300/);
});
