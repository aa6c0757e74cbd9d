import { expect, test } from "vitest";
import { exhaustiveOptimum } from "./support/oracle.js";
import { knownOptima, paperExample } from "./support/problems.js";

test.each(knownOptima)("the tests' oracle finds the known optimum: %s", (_, problem, optimum) => {
  expect(exhaustiveOptimum(problem)).toBeCloseTo(optimum, 12);
});

test("the tests' oracle finds the paper's optimum when offers do not expire", () => {
  expect(exhaustiveOptimum(paperExample, { offersExpire: false })).toBeCloseTo(10.8, 12);
});
