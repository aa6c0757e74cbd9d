import { expect, test } from "vitest";
import { advise, assessBoxes, simulate, solve, weitzmanRule, weitzmanValue } from "../src/index.js";
import { exhaustiveOptimum, playOut } from "./support/oracle.js";
import { discrete, forAll, smallProblems } from "./support/problems.js";

const problem = {
  boxes: [
    { name: "held", cost: 2, deadline: 3, value: discrete([70, 1]) },
    { name: "gamble", cost: 3, deadline: 5, value: discrete([100, 0.2], [30, 0.8]) },
    { name: "gone", cost: 1, value: discrete([500, 1]) },
  ],
};
const from = { results: [{ box: "held", value: 70 }], round: 2, withdrawn: ["gone"] };

test("a plan from a search under way earns that search's optimum", () => {
  forAll(smallProblems, (whole) => {
    const first = solve(whole, { method: "balanced" }).next([]);
    if (first.action !== "open") return;
    const history = [{ round: first.round, box: first.box, value: whole.fallback + (whole.goal === "min" ? -6 : 6) }];
    const plan = solve(whole, { from: { history } });
    const best = exhaustiveOptimum(whole, { history });
    expect(plan.expectedUtility).toBeCloseTo(best, 8);
    expect(playOut(whole, (all) => plan.next(all.slice(1)), undefined, history)).toBeCloseTo(best, 8);
  });
});

test("every function starts from the offers in hand", () => {
  // 0.2 × 100 + 0.8 × 70 − 3.
  expect(advise(problem, [], from)).toMatchObject({ box: "gamble", round: 3, expectedUtility: expect.closeTo(73, 9) });
  expect(weitzmanValue(problem, { from })).toBeCloseTo(73, 9);
  expect(assessBoxes(problem, { from }).map(({ status }) => status)).toEqual(["opened", "usable", "gone"]);
  for (const policy of [solve(problem, { from }), weitzmanRule(problem, { from })]) {
    expect(new Set(simulate(problem, policy, { from, runs: 200 }).utilities)).toEqual(new Set([97, 67]));
  }
  expect(solve(problem, { from: { ...from, round: 3 } }).next([])).toEqual({ action: "take", box: "held" });
});

test("names a bad result, and refuses a policy that uses what is gone", () => {
  expect(() => solve(problem, { from: { results: [{ box: "?", value: 1 }] } })).toThrow("from.results[0].box");
  expect(() => simulate(problem, solve(problem), { from })).toThrow("the box is gone or the round spent");
});
