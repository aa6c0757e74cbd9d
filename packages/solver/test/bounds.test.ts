import { describe, expect, test } from "vitest";
import { solve } from "../src/index.js";
import { boundNames, boundOf } from "./support/bounds.js";
import { exhaustiveOptimum } from "./support/oracle.js";
import { cayleyMoser, continuousProblems, forAll } from "./support/problems.js";
import { discreteProblems, optimumFrom, searchesUnderWay } from "./support/under-way.js";

/** Aiming low makes a tuned bound fall as far as it can, and a coarse grid tests what it assumes between levels. */
function expectBounded(problem, optimum, position = {}) {
  if (optimum < 1e-9) return;
  for (const name of boundNames) {
    for (const [share, grid] of [
      [0.999, 40],
      [0.6, 5],
    ]) {
      const bound = boundOf(name, problem, { value: share * optimum, grid, ...position });
      expect(bound, `${name} on ${grid} levels`).toBeGreaterThanOrEqual(optimum * (1 - 1e-9));
      expect(bound, name).toBeLessThan(Infinity);
    }
  }
}

describe("each bound on its own is at least", () => {
  test("the optimum", () => {
    forAll(discreteProblems, (problem) => expectBounded(problem, exhaustiveOptimum(problem)), 120);
  });

  test("the optimum of a search under way", () => {
    forAll(
      searchesUnderWay,
      ({ problem, ...position }) => expectBounded(problem, optimumFrom({ problem, ...position }), position),
      300,
    );
  });

  test("what a schedule earns on continuous values", () => {
    forAll(
      continuousProblems,
      (problem) => expectBounded(problem, solve(problem, { method: "schedule" }).expectedUtility),
      30,
    );
  });

  test("the Cayley–Moser value", () => expectBounded(cayleyMoser(3), 89 / 128));
});
