import { expect, test } from "vitest";
import { optimum, weitzmanValue } from "../src/index.js";
import { canOpen, exhaustiveOptimum, gainOf, outcomes } from "./support/oracle.js";
import { cayleyMoser, forAll, paperExample } from "./support/problems.js";
import { discreteProblems } from "./support/under-way.js";

const models = ["time-slots", "exp-seq", "exp-set"];
const ROUNDS = Array.from({ length: 12 }, (_, i) => i + 1);

/** EXP-SET, by trying every order of every set of boxes that can be given distinct rounds. */
function exhaustiveSetOptimum(problem) {
  const fits = (boxes, after = 0) =>
    boxes.length === 0 ||
    boxes.some((box, i) => {
      const round = ROUNDS.find((round) => round > after && canOpen(problem, box, round));
      return round !== undefined && fits(boxes.toSpliced(i, 1), round);
    });
  const memo = new Map();
  function best(mask, held) {
    const key = `${mask} ${held}`;
    if (memo.has(key)) return memo.get(key);
    let value = held;
    for (const [i, box] of problem.boxes.entries()) {
      const next = mask | (1 << i);
      if (next === mask || !fits(problem.boxes.filter((_, j) => next & (1 << j)))) continue;
      let mean = -box.cost;
      for (const [result, chance] of outcomes(box))
        mean += chance * best(next, Math.max(held, gainOf(problem, result)));
      value = Math.max(value, mean);
    }
    memo.set(key, value);
    return value;
  }
  return best(0, 0);
}

test.each([
  ["time-slots", 10],
  ["exp-seq", 10.8],
  ["exp-set", 11],
])("the paper's Example 2 under %s is %d", (model, value) => {
  expect(optimum(paperExample, { model })).toBeCloseTo(value, 10);
});

test("each model equals its oracle, and each relaxes the one before", () => {
  forAll(
    discreteProblems,
    (problem) => {
      const [slots, sequence, set] = models.map((model) => optimum(problem, { model }));
      expect(slots).toBeCloseTo(exhaustiveOptimum(problem), 8);
      expect(sequence).toBeCloseTo(exhaustiveOptimum(problem, { offersExpire: false }), 8);
      expect(set).toBeCloseTo(exhaustiveSetOptimum(problem), 8);
      expect(Math.min(sequence - slots, set - sequence, weitzmanValue(problem) - set)).toBeGreaterThan(-1e-8);
    },
    60,
  );
});

test("with recall, free uniform boxes give the expected maximum", () => {
  for (const model of models.slice(1)) expect(optimum(cayleyMoser(4), { model })).toBeCloseTo(0.8, 4);
});

test("when only two of three free uniform boxes fit, every model gives the better of two", () => {
  const boxes = cayleyMoser(3).boxes.map(({ name, cost, value }) => ({ name, cost, value }));
  for (const model of models) {
    const value = optimum({ horizon: 2, boxes }, { model });
    expect(value, model).toBeLessThanOrEqual(2 / 3 + 1e-9);
    expect(value, model).toBeCloseTo(2 / 3, 3);
  }
});

test("no boxes give 0, and an unknown model is refused", () => {
  for (const model of models) expect(optimum({ boxes: [] }, { model })).toBe(0);
  expect(() => optimum(paperExample, { model: "other" })).toThrow(/model.*exp-seq.*"other"/);
});
