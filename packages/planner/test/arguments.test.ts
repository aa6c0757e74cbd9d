import { describe, expect, test } from "vitest";
import {
  after,
  alternatives,
  forecast,
  InputError,
  legalMoves,
  LimitError,
  plan,
  validateScenario,
} from "../src/index.js";
import { box, families } from "./support/scenarios.js";

const small = { horizon: 4, boxes: [box("A", 1, [10, 0], { halfLife: 2 }), box("B", 1, [6, 3], { appears: 2 })] };
const withBox = (fields) => ({ boxes: [box("A", 1, [5], fields)] });
const many = (count, fields) => Array.from({ length: count }, (_, i) => box(`${i}`, 1, [i % 7, 20], fields));

function expectRefusal(call, kind, ...words) {
  expect(call).toThrow(kind);
  for (const word of words) expect(call).toThrow(word);
}

test.each([
  ["picks", "1.5", { ...small, picks: 1.5 }],
  ["roundsPerDay", "0", { ...small, roundsPerDay: 0 }],
  ["waitingCost", "-3", { ...small, waitingCost: -3 }],
  ["version", "3", { ...small, version: 3 }],
  ["halfLife", "version", { ...small, version: 1 }],
  ["appears", "2.5", withBox({ appears: 2.5 })],
  ["halfLife", "NaN", withBox({ halfLife: NaN })],
  ["acceptChance", "70", withBox({ acceptChance: 70 })],
  ["delay", "-2", withBox({ delay: -2 })],
  ["holdsFor", "0.5", withBox({ holdsFor: 0.5 })],
  ["passChance", "1.2", withBox({ screen: { cost: 1, passChance: 1.2 } })],
  ["cost", "-4", withBox({ screen: { cost: -4, passChance: 1 } })],
  ["unseen", "yes", withBox({ unseen: "yes" })],
  ["halflife", "halfLife", withBox({ halflife: 2 })],
])("a bad %s is refused in words that include %s", (field, value, scenario) => {
  for (const call of [
    validateScenario,
    plan,
    alternatives,
    legalMoves,
    (input) => after(input, {}, { action: "open", box: "A" }, { value: 1 }),
  ])
    expectRefusal(() => call(scenario), InputError, field, value);
});

test.each(
  [
    ["an unknown box", "Z", [{ box: "Z", status: "gone" }]],
    ["a repeated box", "A", ["gone", "gone"].map((status) => ({ box: "A", status }))],
    ["more taken than picks", "picks", ["A", "B"].map((name) => ({ box: name, status: "taken" })), 2],
    ["a status before the box appears", "appears", [{ box: "B", status: "gone" }]],
    ["a result that is due in no round", "due", [{ box: "A", status: "pending", due: 2.5 }], 2],
    ["an offer that is no number", "NaN", [{ box: "A", status: "offer", value: NaN }]],
  ].map(([name, word, boxes, round = 1]) => [name, word, { round, boxes }]),
)("a position with %s is refused", (_, word, from) => {
  expectRefusal(() => plan(small, { from }), InputError, word);
  expectRefusal(() => plan(small).next(from), InputError, word);
  expectRefusal(() => legalMoves(small, from), InputError, word);
  expectRefusal(() => after(small, from, { action: "leave" }), InputError, word);
});

test.each([
  ["method", "best"],
  ["effort", -1],
  ["seed", NaN],
  ["onProgress", 7],
])("a bad %s is refused by name and value", (field, value) => {
  expectRefusal(() => plan(small, { [field]: value }), InputError, field, `${value}`);
});

test("a forecast refuses an illegal move, and a bad number of runs", () => {
  const strategy = plan(small);
  expectRefusal(() => forecast(small, { ...strategy, next: () => ({ action: "take", box: "A" }) }), InputError, "take");
  expectRefusal(() => forecast(small, strategy, { runs: -5 }), InputError, "runs", "-5");
});

test.each([
  ["boxes", /1,?000/, { horizon: 2, boxes: many(1001, { halfLife: 3 }) }],
  ["picks", /100/, { ...small, picks: 101 }],
  ["boxes × rounds", /250,?000/, { boxes: many(1000, {}).map((entry, i) => ({ ...entry, appears: i + 1 })) }],
])("too many %s are refused, with the limit", (_, limit, scenario) => {
  expectRefusal(() => plan(scenario), LimitError, limit);
});

test("the limit on boxes does not apply to a problem", () => {
  expect(plan({ horizon: 2, boxes: many(1001, {}) }, { effort: 0.05 }).expectedUtility).toBeGreaterThan(14);
});

test.each([{}, { horizon: 1e9 }])("a scenario with the horizon %o is ordinary", (horizon) => {
  const strategy = plan({ ...horizon, boxes: many(20, { acceptChance: 0.8, delay: 1 }) });
  expect(strategy.move.action).toBe("open");
  // Each try costs 1 and gives 20 with chance 0.4, so an endless supply is worth 17.5.
  expect(strategy.expectedUtility).toBeGreaterThan(0.98 * 17.5);
});

test("with no boxes there is nothing to do", () => {
  expect(plan({ picks: 2, boxes: [] })).toMatchObject({
    move: { action: "leave" },
    expectedUtility: 0,
    certifiedShare: 1,
  });
});

function frozen(value) {
  if (typeof value === "object") Object.values(value).forEach(frozen);
  return Object.freeze(value);
}
const hasNaN = (value) =>
  value && typeof value === "object" ? Object.values(value).some(hasNaN) : Number.isNaN(value);

describe.each([
  ["the solver", { boxes: [box("A", 1, [10, 0]), box("B", 1, [6, 3]), box("C", 1, [9, 1])] }, "auto"],
  ["the exact search", small, "auto"],
  ["the lookahead", { ...small, boxes: small.boxes.map((entry) => ({ ...entry, value: families[4] })) }, "lookahead"],
])("by %s", (_, unfrozen, method) => {
  const scenario = frozen(structuredClone(unfrozen));
  const from = frozen({ round: 2, boxes: [{ box: "B", status: "offer", value: 4 }] });
  const options = { from, method, effort: 0.1, seed: 5 };
  const calls = {
    plan: (more) => ({ ...plan(scenario, frozen({ ...options, ...more })), next: undefined }),
    alternatives: (more) => alternatives(scenario, frozen({ ...options, ...more })),
    forecast: (more) => forecast(scenario, plan(scenario, options), frozen({ from, runs: 300, ...more })),
  };

  test.each(Object.keys(calls))(
    "%s repeats itself, changes no argument, gives no NaN and reports progress up to 1",
    (name) => {
      const fractions = [];
      const result = calls[name]({ onProgress: ({ fraction }) => fractions.push(fraction) });
      expect(calls[name]({})).toEqual(result);
      expect(hasNaN([result, fractions])).toBe(false);
      expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
      expect(fractions[0]).toBeGreaterThanOrEqual(0);
      expect(fractions.at(-1)).toBe(1);
    },
  );
});
