import { solve, weitzmanRule } from "@pandora-search/solver";
import { expect, test } from "vitest";
import { checkLimits, forecast, LimitError, plan, strategyOf } from "../src/index.js";
import { oracle, play } from "./support/oracle.js";
import { box, forRandomCases, randomScenario, rounding } from "./support/scenarios.js";

test("one seed gives two strategies the same searches, whatever the order of their moves", () => {
  const scenario = { boxes: ["A", "B"].map((name) => ({ name, cost: 0, value: { type: "uniform", min: 1, max: 9 } })) };
  const bestAfter = (order) => ({
    next({ boxes, roundUsed }) {
      if (boxes.length < 2) return roundUsed ? { action: "wait" } : { action: "open", box: order[boxes.length] };
      return { action: "take", box: boxes.toSorted((a, b) => b.value - a.value)[0].box };
    },
  });
  const [one, other] = ["AB", "BA"].map(
    (order) => forecast(scenario, bestAfter(order), { runs: 200, seed: 3 }).utilities,
  );
  expect(one).toEqual(other);
  expect(new Set(one).size).toBe(200);
});

test("a policy of the solver's earns, as a strategy, what the solver says", () => {
  forRandomCases(
    12_000,
    60,
    (problem) => {
      const solved = solve(problem);
      const earned = play(problem, strategyOf(problem, solved).next);
      expect(Math.abs(earned - solved.expectedUtility)).toBeLessThan(rounding(problem));
    },
    (roll) => randomScenario(roll, 0, 3),
  );
});

test("Weitzman's rule, as a strategy, is optimal with no deadlines", () => {
  const problem = { boxes: [box("A", 1, [0, 20]), box("B", 2, [6, 16]), box("C", 1, [3, 12])] };
  const { mean, standardError } = forecast(problem, strategyOf(problem, weitzmanRule(problem))).utility;
  expect(Math.abs(mean - oracle(problem).optimum)).toBeLessThan(4 * standardError);
});

test("boxes that are alike, which the exact search counts, have the oracle's optimum", () => {
  forRandomCases(
    13_000,
    80,
    (scenario, from) => {
      const strategy = plan(scenario, { from });
      const { optimum } = oracle(scenario, from);
      expect(Math.abs(strategy.expectedUtility - optimum)).toBeLessThan(rounding(scenario));
      expect(Math.abs(play(scenario, strategy.next, from) - optimum)).toBeLessThan(rounding(scenario));
    },
    (roll) => {
      const scenario = randomScenario(roll, 0.3, 1);
      return { ...scenario, boxes: ["A", "B", "C"].map((name) => ({ ...scenario.boxes[0], name })) };
    },
  );
});

test("checkLimits refuses what plan would", () => {
  const boxes = Array.from({ length: 600 }, (_, i) => box(`B${i}`, 1, [0, 9], { appears: 1 + i, halfLife: 5 }));
  for (const call of [checkLimits, plan]) expect(() => call({ boxes })).toThrow(LimitError);
  expect(checkLimits({ boxes: boxes.slice(0, 100) })).toBeUndefined();
});
