import { expect, test } from "vitest";
import { alternatives, plan } from "../src/index.js";
import { box, forRandomCases, randomScenario } from "./support/scenarios.js";

const held = (...offers) => ({ boxes: offers.map(([name, value]) => ({ box: name, status: "offer", value })) });
const both = held(["A", 10], ["B", 8]);
const unsure = (name, answer, more = {}) => box(name, 0, [0], { acceptChance: 0.5, answer, ...more });
const pair = (horizon, answer) => ({ horizon, boxes: [unsure("A", answer), unsure("B", answer)] });
const holding = (holdsFor) => ({
  horizon: 4,
  boxes: [unsure("A", { days: 3 }), box("B", 0, [8], { deadline: 1, answer: { days: 1, holdsFor } })],
});
const binding = { days: 2, binding: true };
const meanwhile = {
  horizon: 5,
  boxes: [unsure("A", binding, { deadline: 1 }), box("B", 1, [12, 0], { slots: [2], answer: binding })],
};

test.each([
  ["applies for two at once where time is short", pair(3, { days: 2, cost: 1 }), both, 5],
  ["applies for one, and for the other after a no, where it is not", pair(5, { days: 2, cost: 1 }), both, 5.5],
  ["makes one binding offer in three days", pair(3, binding), both, 5],
  ["and two in turn in five", pair(5, binding), both, 7],
  ["holds a yes while a better answer is due", holding(2), both, 9],
  ["takes a yes that would not last", holding(1), both, 8],
  ["inspects while an offer is out", meanwhile, held(["A", 10]), 7],
])("%s", (_, scenario, from, optimum) => {
  expect(plan(scenario, { from })).toMatchObject({ expectedUtility: expect.closeTo(optimum, 9), optimal: true });
  expect(plan(scenario, { from, method: "lookahead" }).upperBound).toBeGreaterThan(optimum - 1e-9);
});

test("an answer of no days and no cost changes nothing", () => {
  forRandomCases(
    14_000,
    40,
    (drawn) => {
      const [plain, prompt] = [undefined, { days: 0 }].map((answer) => ({
        ...drawn,
        boxes: drawn.boxes.map((one) => ({ ...one, answer })),
      }));
      for (const options of [{}, { method: "lookahead", effort: 0.05 }])
        expect({ ...plan(prompt, options), next: 0 }).toEqual({ ...plan(plain, options), next: 0 });
      expect(alternatives(prompt)).toEqual(alternatives(plain));
    },
    randomScenario,
  );
});

test("refuses a position with more binding offers out than places", () => {
  const boxes = both.boxes.map((entry) => ({ ...entry, answerDue: 3 }));
  expect(() => plan(pair(5, binding), { from: { boxes } })).toThrow(/from.boxes\[1\] needs a place for "B"/);
});
