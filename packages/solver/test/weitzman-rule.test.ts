import { expect, test } from "vitest";
import { weitzmanRule } from "../src/index.js";
import { withBoxes } from "./support/crowded.js";
import { exhaustiveOptimum, playOut } from "./support/oracle.js";
import { blindRuleFails, forAll, smallProblems, weitzmanExample } from "./support/problems.js";

const earned = (problem) => playOut(problem, weitzmanRule(problem).next);

test("earns 78 on Weitzman's example, and 1 of 89 where deadlines clash", () => {
  expect(earned(weitzmanExample)).toBeCloseTo(78, 10);
  expect(earned(blindRuleFails)).toBeCloseTo(1, 10);
});

test("is legal with deadlines and optimal without them", () => {
  forAll(
    smallProblems,
    (problem) => {
      expect(earned(problem)).toBeLessThanOrEqual(exhaustiveOptimum(problem) + 1e-9);
      const timeless = withBoxes({ ...problem, horizon: undefined }, () => ({ deadline: undefined, slots: undefined }));
      expect(earned(timeless)).toBeCloseTo(exhaustiveOptimum(timeless), 9);
    },
    80,
  );
});
