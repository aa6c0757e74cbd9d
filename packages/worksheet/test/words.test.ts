import fc from "fast-check";
import { expect, test } from "vitest";
import { describePlan, describeWorksheet, readWorksheet } from "../src/index.js";

const numberIn = (text) => Number(/-?\d[\d,.]*(e[+-]\d+)?/.exec(text)[0].replaceAll(",", ""));
const box = (name, value, more = {}) => ({ name, cost: 1, value, ...more });
const normal = (mean, sd) => ({ type: "normal", mean, sd });
const step = (name, stopAt, reachProbability = 1) => ({ round: 1, box: name, stopAt, reachProbability });
const wordsFor = (problem, plan) =>
  describePlan(
    { problem, warnings: [] },
    { expectedUtility: 1, upperBound: 2, certifiedShare: 0.5, optimal: false, steps: [], ...plan },
  );
const stopFor = (value, stopAt, settings = {}) =>
  wordsFor({ ...settings, boxes: [box("A", value), box("B", value)] }, { steps: [step("A", stopAt), step("B", 0)] })
    .steps[0].stop;

test("rounds the gain, which it calls an estimate, and rounds the proven gap up, and only a little", () => {
  const property = fc.property(fc.integer({ min: 1, max: 1e12 }), fc.integer({ min: 0, max: 1e6 }), (units, parts) => {
    const [expectedUtility, gap] = [units / 1e5, 1 + parts / 1e3];
    const { gain, proof } = wordsFor({ boxes: [] }, { expectedUtility, upperBound: expectedUtility + gap });
    expect(gain).toContain("about");
    expect(Math.abs(numberIn(gain) / expectedUtility - 1)).toBeLessThan(0.01);
    expect(numberIn(proof)).toBeGreaterThanOrEqual(gap - 1e-6);
    expect(numberIn(proof)).toBeLessThanOrEqual(1.101 * gap);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("never rounds a threshold across a listed outcome", () => {
  const near = fc.integer({ min: -3000, max: 3000 }).map((offset) => 1234 + offset / 700);
  const property = fc.property(
    fc.array(near, { minLength: 1 }),
    near,
    fc.boolean(),
    fc.constantFrom("max", "min"),
    (close, other, isListed, goal) => {
      const [values, stopAt] = [[0, 9000, ...close], isListed ? close[0] : other];
      const shown = numberIn(stopFor({ type: "samples", values }, stopAt, { goal, fallback: 0 }));
      const stopping = (at) => values.filter((value) => (goal === "max" ? value >= at : value <= at));
      expect(stopping(shown)).toEqual(stopping(stopAt));
    },
  );
  fc.assert(property, { seed: 2, numRuns: 500 });
});

test("shows a threshold as finely as the value's spread needs, in the goal's direction", () => {
  expect(stopFor(normal(120_000, 30_000), 123_456.7)).toBe("123,000 or more");
  expect(stopFor(normal(123_450, 10), 123_456.7)).toBe("123,457 or more");
  expect(stopFor(normal(0.3, 0.1), 0.31234, { goal: "min", fallback: 1 })).toBe("0.312 or less");
  expect(stopFor(normal(0, 1), null)).toBe("go on in any case");
});

test("words the last step without its threshold, and never shows a doubt as a certainty", () => {
  const boxes = ["A", "B", "C"].map((name) => box(name, normal(10, 3)));
  const { steps } = wordsFor({ boxes }, { steps: [step("A", 12), step("B", 11, 0.999), step("C", 0, 0.001)] });
  expect(steps.map(({ stop, chance }) => [stop, chance])).toEqual([
    ["12 or more", "100%"],
    ["11 or more", ">99%"],
    ["stop in any case", "<1%"],
  ]);
});

test("says why each option is left out", () => {
  const value = normal(10, 3);
  const boxes = [
    box("A", value),
    box("B", value),
    box("C", value, { cost: 50 }),
    box("D", value, { deadline: 1, slots: [2] }),
  ];
  expect(wordsFor({ boxes }, { threshold: 5, steps: [step("A", 0)] }).leftOut).toEqual([
    { reason: "Passed over for the options above", options: ["B"] },
    { reason: "Not worth the cost of inspecting", options: ["C"] },
    { reason: "Never available in time", options: ["D"] },
  ]);
});

test("warns that the steps can change only when they can", () => {
  const problem = { boxes: [box("A", normal(10, 3)), box("B", normal(10, 3))] };
  const steps = [step("A", 12), step("B", 0)];
  expect(wordsFor(problem, { steps }).instructions.join()).toMatch(/can change/);
  expect(wordsFor(problem, { steps, threshold: 12 }).instructions.join()).not.toMatch(/can change/);
});

test("says how each row was understood", async () => {
  const sheet = await readWorksheet(
    'name,cost,value,deadline,available\nA\x1b[2J,1500,20%: 240 | 80%: 0,3,"1, 2-3"\nB,0,"uniform(0, 100)"',
  );
  expect(describeWorksheet(sheet).options).toEqual([
    {
      option: "A\ufffd[2J",
      cost: "1,500",
      value: "20%: 240 | 80%: 0",
      average: "48",
      deadline: "3",
      available: "1, 2 to 3",
      unusable: "Not worth the cost of inspecting",
    },
    { option: "B", cost: "0", value: "uniform, 90% in 5 to 95", average: "50", deadline: "none", available: "any" },
  ]);
});
