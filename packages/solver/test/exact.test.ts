import { expect, test } from "vitest";
import { LimitError, optimum, solve } from "../src/index.js";
import { crowded, withBoxes } from "./support/crowded.js";
import { exhaustiveOptimum, playOut } from "./support/oracle.js";
import { forAll } from "./support/problems.js";
import { discreteProblems } from "./support/under-way.js";

const seeds = (count) => Array.from({ length: count }, (_, i) => i + 1);

test("exact and auto earn the optimum where no schedule does", () => {
  let adaptive = 0;
  for (const seed of seeds(80)) {
    const problem = crowded(seed, 5);
    const scheduled = solve(problem, { method: "schedule" });
    if (scheduled.optimal) continue;
    const best = exhaustiveOptimum(problem);
    if (scheduled.expectedUtility < best - 1e-6) adaptive++;
    for (const method of ["exact", "auto"]) {
      const plan = solve(problem, { method });
      expect(plan.optimal, `seed ${seed}`).toBe(true);
      expect(plan.expectedUtility, `seed ${seed}`).toBeCloseTo(best, 8);
      expect(playOut(problem, plan.next), `seed ${seed}`).toBeCloseTo(best, 8);
    }
  }
  expect(adaptive).toBeGreaterThanOrEqual(5);
});

test("past 12 boxes, auto brackets exact at any effort, and meets it when the budget allows", () => {
  let searched = 0;
  for (const seed of seeds(8)) {
    const problem = crowded(seed, 15, 7);
    const best = solve(problem, { method: "exact" }).expectedUtility;
    for (const effort of [1e-4, 1e-3, 1e-2]) {
      const plan = solve(problem, { effort });
      expect(plan.expectedUtility).toBeLessThanOrEqual(best + 1e-8);
      expect(plan.upperBound).toBeGreaterThanOrEqual(best - 1e-8);
    }
    const plan = solve(problem);
    if (plan.method === "exact") searched++;
    expect(plan.optimal).toBe(true);
    expect(plan.expectedUtility).toBeCloseTo(best, 8);
    expect(playOut(problem, plan.next)).toBeCloseTo(best, 8);
  }
  expect(searched).toBeGreaterThanOrEqual(3);
});

test("identical boxes are each worth opening once", () => {
  for (const seed of seeds(30)) {
    const { boxes } = crowded(seed, 3, 5);
    const problem = withBoxes({ boxes: [...boxes, ...boxes] }, (_, i) => ({ name: `copy ${i}` }));
    const plan = solve(problem, { method: "exact" });
    expect(plan.expectedUtility).toBeCloseTo(exhaustiveOptimum(problem), 8);
    expect(playOut(problem, plan.next)).toBeCloseTo(plan.expectedUtility, 8);
  }
});

test("auto is never below schedule, nor schedule below balanced, however little the effort", () => {
  const expectRising = (problem, effort) => {
    const [balanced, schedule, auto] = ["balanced", "schedule", "auto"].map(
      (method) => solve(problem, { method, effort }).expectedUtility,
    );
    expect(schedule).toBeGreaterThanOrEqual(balanced * (1 - 1e-12));
    expect(auto).toBeGreaterThanOrEqual(schedule * (1 - 1e-12));
  };
  forAll(discreteProblems, (problem) => [1e-9, 1].forEach((effort) => expectRising(problem, effort)), 60);
  for (const size of [40, 300, 3000]) expectRising(crowded(size, size, size / 4), 0.01);
});

test("effort buys a tighter proof, and turns a refusal into an answer", () => {
  const problem = crowded(1, 15, 7);
  expect(solve(problem).certifiedShare).toBeGreaterThan(solve(problem, { effort: 1e-6 }).certifiedShare);
  for (const run of [
    (effort) => solve(problem, { method: "exact", effort }),
    (effort) => optimum(problem, { effort }),
  ]) {
    expect(() => run(1e-9)).toThrow(LimitError);
    expect(() => run(1e-9)).toThrow(/budget.*effort.*"auto"/);
    expect(() => run(1)).not.toThrow();
  }
});

test("too many boxes get a refusal that names the way out", () => {
  const problem = crowded(1, 1000, 20);
  expect(() => solve(problem, { method: "exact", effort: 0.01 })).toThrow(/at most \d+ boxes.*"auto"/);
  expect(() => optimum(problem, { model: "exp-set" })).toThrow(LimitError);
});

test("progress never falls during an exact search", () => {
  const fractions = [];
  solve(crowded(1, 15, 7), { onProgress: ({ fraction }) => fractions.push(fraction) });
  expect(fractions.length).toBeGreaterThan(2);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
});
