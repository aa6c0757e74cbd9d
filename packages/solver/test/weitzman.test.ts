import { expect, test } from "vitest";
import { assessBoxes, reservationValue, weitzmanValue } from "../src/index.js";
import { exhaustiveOptimum } from "./support/oracle.js";
import { discrete, forAll, paperExample, smallProblems, weitzmanExample } from "./support/problems.js";

test.each([
  [paperExample, [10, 15], 11],
  [weitzmanExample, [70, 140], 78],
])("gives the published reservation values and optimum", (problem, reservations, optimum) => {
  problem.boxes.forEach(({ value, cost }, i) => expect(reservationValue(value, cost)).toBeCloseTo(reservations[i], 12));
  expect(weitzmanValue(problem)).toBeCloseTo(optimum, 12);
});

test("a reservation value is in the user's direction, and may be infinite or outside the support", () => {
  const uniform = { type: "uniform", min: 0, max: 1 };
  expect(reservationValue(uniform, 0.02)).toBeCloseTo(0.8, 12);
  expect(reservationValue(uniform, 0.02, { goal: "min" })).toBeCloseTo(0.2, 12);
  expect(reservationValue(uniform, 3)).toBeCloseTo(-2.5, 12);
  expect(reservationValue(uniform, 0)).toBe(1);
  expect(reservationValue({ type: "normal", mean: 0, sd: 1 }, 0, { goal: "min" })).toBe(-Infinity);
});

test("weitzmanValue is the optimum of the problem without its calendar", () => {
  forAll(smallProblems, (problem) => {
    const boxes = problem.boxes.map(({ name, cost, value }) => ({ name, cost, value }));
    expect(weitzmanValue(problem)).toBeCloseTo(exhaustiveOptimum({ ...problem, horizon: undefined, boxes }), 9);
  });
});

test("weitzmanValue of free normal boxes is the expected maximum from the tables", () => {
  const boxes = [..."abcdefghij"].map((name) => ({ name, cost: 0, value: { type: "normal", mean: 0, sd: 1 } }));
  expect(weitzmanValue({ fallback: -50, boxes }) - 50).toBeCloseTo(1.5387527308, 6);
});

test("assessBoxes says why a box is never opened", () => {
  const value = discrete([10, 0.5], [0, 0.5]);
  const boxes = [
    { name: "fine", cost: 1, value },
    { name: "late", cost: 1, value, slots: [5], deadline: 4 },
    { name: "dear", cost: 6, value },
  ];
  expect(assessBoxes({ boxes })).toEqual([
    { box: "fine", mean: 5, reservationValue: 8, status: "usable" },
    { box: "late", mean: 5, reservationValue: 8, status: "no-round" },
    { box: "dear", mean: 5, reservationValue: -1, status: "cannot-pay" },
  ]);
});
