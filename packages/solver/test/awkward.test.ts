import { distribution } from "@pandora-search/distributions";
import { describe, expect, test } from "vitest";
import { advise, methods, optimum, simulate, solve } from "../src/index.js";
import { crowded, withBoxes } from "./support/crowded.js";
import { exhaustiveOptimum, playOut } from "./support/oracle.js";
import { discrete, forAll, mirrored } from "./support/problems.js";
import { discreteProblems } from "./support/under-way.js";

const withValues = (problem, change) => ({
  ...withBoxes(problem, ({ value }) => ({ value: { ...value, values: value.values.map(change) } })),
  fallback: change(problem.fallback),
});
const inUnit = (unit) => (problem) =>
  withBoxes(
    withValues(problem, (x) => x * unit),
    ({ cost }) => ({ cost: cost * unit }),
  );

const LATE = 1e9 - 20;
const postponed = (problem) => ({
  ...withBoxes(problem, ({ deadline, slots = [[1, 20]] }) => ({
    deadline: deadline && deadline + LATE,
    slots: slots.map((slot) => (Array.isArray(slot) ? slot.map((round) => round + LATE) : slot + LATE)),
  })),
  horizon: problem.horizon && problem.horizon + LATE,
});

/** A plain object with a distribution's members, as a user would write it. */
function own(spec) {
  const inner = distribution(spec);
  const members = ["cdf", "atLeast", "quantile", "excess", "sample"].map((name) => [name, (x) => inner[name](x)]);
  return { mean: inner.mean, atoms: inner.atoms, ...Object.fromEntries(members) };
}

const useless = [
  { name: "no slot", cost: 0, slots: [], value: discrete([1e6, 0.5], [-1e6, 0.5]) },
  { name: "slot too late", cost: 0, slots: [3], deadline: 2, value: discrete([1e6, 0.5], [-1e6, 0.5]) },
  { name: "too dear", cost: 1e6, value: discrete([1e6, 0.5], [-1e6, 0.5]) },
];

const changes = [
  ["a unit of 1e-9", inUnit(1e-9), 1e-9],
  ["a unit of 1e12", inUnit(1e12), 1e12],
  ["values and fallback shifted up", (problem) => withValues(problem, (x) => x + 1e9), 1],
  ["values and fallback shifted below 0", (problem) => withValues(problem, (x) => x - 1000), 1],
  ["the goal mirrored", (problem) => ({ ...mirrored(problem), goal: problem.goal === "min" ? "max" : "min" }), 1],
  ["the boxes reordered", (problem) => ({ ...problem, boxes: problem.boxes.toReversed() }), 1],
  ["rounds near 1e9", postponed, 1],
  ["useless boxes added", (problem) => ({ ...problem, boxes: [...useless, ...problem.boxes] }), 1],
];

test.each(changes)("every method keeps its promises with %s", (_, change, unit) => {
  forAll(
    discreteProblems,
    (original) => {
      const [best, problem] = [exhaustiveOptimum(original), change(original)];
      for (const method of methods) {
        const plan = solve(problem, { method });
        expect(playOut(problem, plan.next) / unit, method).toBeCloseTo(plan.expectedUtility / unit, 7);
        expect(plan.upperBound / unit, method).toBeGreaterThanOrEqual(best - 1e-7);
        if (method === "auto" || method === "exact") expect(plan.expectedUtility / unit, method).toBeCloseTo(best, 7);
      }
      for (const model of ["exp-seq", "exp-set"]) {
        expect(optimum(problem, { model }) / unit, model).toBeCloseTo(optimum(original, { model }), 7);
      }
    },
    25,
  );
});

test("a user's own discrete distribution gives the optimum", () => {
  forAll(
    discreteProblems,
    (problem) => {
      const plan = solve(withBoxes(problem, ({ value }) => ({ value: own(value) })));
      expect(plan.expectedUtility).toBeCloseTo(exhaustiveOptimum(problem), 8);
      expect(playOut(problem, plan.next)).toBeCloseTo(plan.expectedUtility, 8);
    },
    50,
  );
});

test.each(methods)("%s counts a prize whose chance is too small to subtract from 1", (method) => {
  const withPrize = ({ value }) => ({
    value: { ...value, values: [...value.values, 1e18], probabilities: [...value.probabilities, 1e-18] },
  });
  for (let seed = 1; seed <= 20; seed++) {
    const problem = withBoxes(crowded(seed, 4), withPrize);
    const plan = solve(problem, { method });
    expect(plan.upperBound, `seed ${seed}`).toBeGreaterThanOrEqual(exhaustiveOptimum(problem) - 1e-8);
    expect(plan.expectedUtility, `seed ${seed}`).toBeLessThanOrEqual(playOut(problem, plan.next) + 1e-8);
  }
});

test("a search may run on past round 1e9", () => {
  const value = discrete([10, 0.5], [0, 0.5]);
  const problem = {
    boxes: [
      { name: "A", cost: 1, slots: [1e9], value: discrete([30, 0.5], [0, 0.5]) },
      { name: "B", cost: 1, value },
    ],
  };
  expect(playOut(problem, solve(problem).next)).toBe(16);
  expect(playOut(problem, (history) => advise(problem, history))).toBe(16);
});

describe.each(methods)("%s", (method) => {
  const alike = (value, rest = {}) => ({
    ...rest,
    boxes: [1, 2, 2].map((deadline, i) => ({ name: `box ${i}`, cost: 0, deadline, value })),
  });
  const exponential = (unit) => ({ type: "exponential", rate: 1 / unit });

  // Two of the free boxes fit and their offers last together, so the optimum is the better of two draws.
  test.each([
    ["exponential values", alike(exponential(1)), 1.5],
    ["a unit of 1e-9", alike(exponential(1e-9)), 1.5e-9],
    ["a unit of 1e12", alike(exponential(1e12)), 1.5e12],
    ["a user's own distribution", alike(own(exponential(1))), 1.5],
    ["a heavy tail", alike({ type: "pareto", scale: 1, shape: 1.5 }), 4.5],
    ["a very heavy tail", alike({ type: "pareto", scale: 1, shape: 1.05 }), 42 - 2.1 / 1.1],
    ["negative values", alike({ type: "normal", mean: -50, sd: 1 }, { fallback: -60 }), 10 + Math.PI ** -0.5],
    [
      "prices with no least",
      alike({ type: "normal", mean: 50, sd: 1 }, { goal: "min", fallback: 60 }),
      10 + Math.PI ** -0.5,
    ],
    ["a fallback of 1e9", alike({ type: "uniform", min: 1e9, max: 1e9 + 3 }, { fallback: 1e9 }), 2],
  ])("brackets the optimum of free, identical boxes with %s", (_, problem, best) => {
    const plan = solve(problem, { method, effort: 0.1 });
    expect(plan.expectedUtility / best).toBeLessThanOrEqual(1 + 1e-7);
    expect(plan.expectedUtility / best).toBeGreaterThan({ paper: 0.158, balanced: 0.5 }[method] ?? 0.99);
    expect(plan.upperBound / best).toBeGreaterThanOrEqual(1 - 1e-7);
    expect(plan.upperBound).toBeLessThan(Infinity);
    expect(plan.steps.every(({ stopAt }) => stopAt === null || Number.isFinite(stopAt))).toBe(true);
    expect(simulate(problem, plan, { runs: 200 }).mean).toBeGreaterThan(0);
  });

  test("leaves when every value is a loss or out of reach", () => {
    const boxes = [...useless, { name: "loss", cost: 0, value: { type: "uniform", min: -5, max: 0 } }];
    expect(solve({ boxes }, { method })).toMatchObject({ expectedUtility: 0, upperBound: 0, optimal: true, steps: [] });
  });
});
