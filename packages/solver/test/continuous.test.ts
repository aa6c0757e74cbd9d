import { distribution } from "@pandora-search/distributions";
import { describe, expect, test } from "vitest";
import { simulate, solve } from "../src/index.js";
import { crowded, withBoxes } from "./support/crowded.js";
import { cayleyMoser, continuousProblems, forAll } from "./support/problems.js";

const smooth = (seed) =>
  withBoxes(crowded(seed, 5), ({ value: { values } }) => ({
    value: { type: "triangular", min: values[2], mode: values[2], max: values[0] },
  }));

/** Just past `stopAt` the plan stops, and just short of it the plan goes on, after the worst results so far. */
function expectThresholds(problem, { steps, next }) {
  const sign = problem.goal === "min" ? -1 : 1;
  const history = [];
  for (const { round, box, stopAt } of steps.slice(0, -1)) {
    const values = distribution(problem.boxes.find(({ name }) => name === box).value);
    const [worst, best] = (sign > 0 ? [0, 1] : [1, 0]).map((p) => Math.max(-1e3, Math.min(1e3, values.quantile(p))));
    const stops = (value) => next([...history, { round, box, value }]).action !== "open";
    const label = `${box} with stopAt ${stopAt}`;
    expect(stops(stopAt ?? best), label).toBe(stopAt !== null);
    if (stopAt !== null) {
      for (const share of [1e-6, 0.01, 0.1, 0.5]) {
        expect(stops(stopAt + share * (worst - stopAt)), `${label}, ${share} short`).toBe(false);
        expect(stops(stopAt + sign * share * Math.abs(best - stopAt)), `${label}, ${share} past`).toBe(true);
      }
    }
    history.push({ round, box, value: worst });
  }
}

describe.each(["auto", "schedule", "exact"])("%s", (method) => {
  test.each([1, 2, 3, 4, 5, 10, 200])("gives the Cayley–Moser value and thresholds for %d boxes", (n) => {
    const values = [0];
    while (values.length <= n) values.push((1 + values.at(-1) ** 2) / 2);
    const plan = solve(cayleyMoser(n), { method, effort: 0.02 });
    expect(plan.expectedUtility).toBeCloseTo(values[n], 9);
    expect(plan.upperBound).toBeGreaterThanOrEqual(values[n] - 1e-12);
    expect(plan.steps).toHaveLength(n);
    let reach = 1;
    for (const [i, { stopAt, reachProbability }] of plan.steps.entries()) {
      expect(stopAt).toBeCloseTo(values[n - 1 - i], 9);
      expect(reachProbability).toBeCloseTo(reach, 6);
      reach *= stopAt;
    }
  });
});

test.each(["schedule", "exact"])("stopAt is where %s really stops", (method) => {
  forAll(continuousProblems, (problem) => expectThresholds(problem, solve(problem, { method, effort: 0.05 })), 60);
});

test("an adaptive plan on continuous values earns what it says, and stops where it says", () => {
  let adaptive = 0;
  for (let seed = 1; seed <= 30; seed++) {
    const problem = smooth(seed);
    const plan = solve(problem, { effort: 0.2 });
    if (plan.method !== "exact") continue;
    adaptive++;
    expectThresholds(problem, plan);
    const { mean, standardError } = simulate(problem, plan, { runs: 10_000 });
    expect(plan.expectedUtility).toBeLessThanOrEqual(mean + 4 * standardError);
    expect(plan.expectedUtility).toBeGreaterThanOrEqual(0.99 * mean - 4 * standardError);
  }
  expect(adaptive).toBeGreaterThanOrEqual(2);
});
