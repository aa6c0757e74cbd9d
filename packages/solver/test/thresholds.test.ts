import { expect, test } from "vitest";
import { solve } from "../src/index.js";
import { blindRuleFails, discrete, paperExample } from "./support/problems.js";

test("paper stops at half of E max min(V, r), and opens the earliest deadline first", () => {
  // min(V, r) is always 10 for A, and 15 with chance 1/5 for B, so the expected maximum is 11.
  const plan = solve(paperExample, { method: "paper" });
  expect(plan.threshold).toBeCloseTo(5.5, 12);
  expect(plan.next([])).toEqual({ action: "open", box: "A", round: 1 });
});

test("paper skips a box whose reservation value is below the threshold", () => {
  const boxes = [
    { name: "dear", cost: 9, deadline: 1, value: discrete([10, 1]) },
    { name: "good", cost: 0, deadline: 2, value: discrete([100, 0.5], [0, 0.5]) },
  ];
  expect(solve({ boxes }, { method: "paper" }).steps.map(({ box }) => box)).toEqual(["good"]);
});

test("balanced stops where the heaviest set's surplus equals the threshold", () => {
  // W(z) = 89 − z, from B alone.
  expect(solve(blindRuleFails, { method: "balanced" }).threshold).toBeCloseTo(44.5, 12);
});

test("balanced finds its threshold among thousands of boxes", () => {
  // Only 100 of these fit, so W(z) = 100 × (0.01 × (1000 − z) − 1), and W(z) = z at 450. The decoys have higher
  // reservation values and less surplus.
  const boxes = Array.from({ length: 5000 }, (_, i) => ({
    name: `${i}`,
    ...(i % 50
      ? { cost: 0, value: discrete([2000, 0.001], [0, 0.999]) }
      : { cost: 1, value: discrete([1000, 0.01], [0, 0.99]) }),
  }));
  const plan = solve({ horizon: 100, boxes }, { method: "balanced" });
  expect(plan.threshold).toBeCloseTo(450, 9);
  expect(plan.steps).toHaveLength(100);
});

test("a threshold rule takes the best live offer when nothing reaches the threshold", () => {
  const boxes = [
    { name: "A", cost: 0, value: discrete([100, 0.5], [2, 0.5]) },
    { name: "B", cost: 0, value: discrete([100, 0.5], [1, 0.5]) },
  ];
  const plan = solve({ boxes }, { method: "balanced" });
  const history = plan.steps.map(({ round, box }) => ({ round, box, value: box === "A" ? 2 : 1 }));
  expect(plan.next(history)).toEqual({ action: "take", box: "A" });
  expect(plan.expectedUtility).toBeCloseTo(75.5, 12);
});
