import { describe, expect, test } from "vitest";
import { methods, simulate, solve } from "../src/index.js";
import { exhaustiveOptimum, gainOf, outcomes, playOut } from "./support/oracle.js";
import { continuousProblems, forAll, knownOptima, smallProblems, weitzmanExample } from "./support/problems.js";

const ROUNDING = 1e-9;
const guarantee = { auto: 1, paper: 0.158, balanced: 0.5, schedule: 0.5, exact: 1 };

describe.each(methods)("%s", (method) => {
  test("plays legally, earns what it says and its guaranteed share, and bounds the optimum", () => {
    forAll(
      smallProblems,
      (problem) => {
        const plan = solve(problem, { method });
        const optimum = exhaustiveOptimum(problem);
        const earned = playOut(problem, plan.next);
        expect(plan.expectedUtility).toBeCloseTo(earned, 9);
        expect(earned).toBeGreaterThanOrEqual(guarantee[method] * optimum - ROUNDING);
        expect(plan.upperBound).toBeGreaterThanOrEqual(optimum - ROUNDING);
        expect(plan.certifiedShare).toBe(plan.upperBound === 0 ? 1 : plan.expectedUtility / plan.upperBound);
        if (plan.optimal) expect(earned).toBeCloseTo(optimum, 6);
      },
      400,
    );
  });

  test("lists the openings after the worst results, where each stops, and the chance of reaching it", () => {
    forAll(smallProblems, (problem) => {
      const { steps, next, threshold } = solve(problem, { method });
      const reach = steps.map(() => 0);
      const isStep = ({ round, box }, i) => steps[i]?.round === round && steps[i].box === box;
      playOut(problem, next, (history, chance, action) => {
        if (action.action === "open" && [...history, action].every(isStep)) reach[history.length] += chance;
      });
      const history = [];
      for (const [i, { round, box, stopAt, reachProbability }] of steps.entries()) {
        expect(next(history)).toEqual({ action: "open", round, box });
        expect(reachProbability).toBeCloseTo(reach[i], 9);
        const stops = (value) => next([...history, { round, box, value }]).action !== "open";
        const values = outcomes(problem.boxes.find(({ name }) => name === box)).map(([value]) => value);
        values.sort((a, b) => gainOf(problem, a) - gainOf(problem, b));
        // At the last step the worst result stops, though a better and longer-lived one may make going on worthwhile.
        const isLast = i === steps.length - 1;
        if (isLast) expect(stopAt).toBe(values[0]);
        for (const value of isLast && threshold === undefined ? [] : values) {
          expect(stops(value)).toBe(stopAt !== null && gainOf(problem, value) >= gainOf(problem, stopAt));
        }
        if (stopAt !== null) expect(stops(stopAt)).toBe(true);
        const justShort = stopAt + (problem.goal === "min" ? 1e-6 : -1e-6);
        if (stopAt !== null && !isLast) expect(stops(justShort)).toBe(false);
        history.push({ round, box, value: values[0] });
      }
      expect(next(history).action).not.toBe("open");
    });
  });

  test("agrees with simulation on continuous values, mixtures and large samples", () => {
    forAll(
      continuousProblems,
      (problem) => {
        const plan = solve(problem, { method });
        const { mean, standardError } = simulate(problem, plan, { runs: 20_000 });
        const noise = 4.5 * standardError + 1e-3;
        expect(plan.expectedUtility).toBeLessThanOrEqual(mean + noise);
        expect(plan.expectedUtility).toBeGreaterThanOrEqual(0.99 * mean - noise);
        expect(plan.upperBound).toBeGreaterThanOrEqual(mean - noise);
      },
      30,
    );
  });

  test.each(knownOptima)("brackets the known optimum: %s", (_, problem, optimum) => {
    const plan = solve(problem, { method });
    expect(plan.expectedUtility).toBeLessThanOrEqual(optimum + ROUNDING);
    expect(plan.upperBound).toBeGreaterThanOrEqual(optimum - ROUNDING);
  });

  test("leaves when there is no box", () => {
    const plan = solve({ boxes: [] }, { method });
    expect(plan).toMatchObject({ expectedUtility: 0, upperBound: 0, certifiedShare: 1, optimal: true, steps: [] });
    expect(plan.next([])).toEqual({ action: "leave" });
  });

  test("gives the same plan every time, and leaves the problem as it was", () => {
    forAll(
      continuousProblems,
      (problem) => {
        const before = JSON.stringify(problem);
        expect(JSON.stringify(solve(problem, { method }))).toBe(JSON.stringify(solve(problem, { method })));
        expect(JSON.stringify(problem)).toBe(before);
      },
      10,
    );
  });

  test("reports progress that rises to 1", () => {
    const fractions = [];
    solve(weitzmanExample, { method, onProgress: ({ fraction }) => fractions.push(fraction) });
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });
});

test("next points to advise for a history that left the plan", () => {
  const plan = solve(weitzmanExample);
  expect(() => plan.next([{ round: 7, box: "A", value: 55 }])).toThrow(/history\[0\].*round 7.*advise/);
  expect(() => plan.next([{ ...plan.steps[0], value: NaN }])).toThrow("history[0].value must be a finite number");
});
