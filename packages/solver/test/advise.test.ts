import { expect, test } from "vitest";
import { advise, InputError, methods } from "../src/index.js";
import { playOut } from "./support/oracle.js";
import { discrete, forAll, paperExample, waitingPays } from "./support/problems.js";
import { optimumFrom, searchesUnderWay } from "./support/under-way.js";

/** What following the advice to the end earns. It also checks each piece against the circumstances. */
function follow({ problem, history, circumstances }, method) {
  const { round: spent = history.at(-1)?.round ?? 0, expiredBefore = spent, withdrawn } = circumstances;
  const next = (soFar) => {
    const round = Math.max(spent, soFar.at(-1)?.round ?? 0);
    const advice = advise(problem, soFar, { method, round, expiredBefore, withdrawn });
    expect(advice.reason).toMatch(/^[^\n]+\.$/);
    expect(advice.reason).not.toMatch(/[.!?] |NaN|undefined|Infinity|∞/);
    if (advice.action === "leave") return advice;
    expect(advice.reason).toContain(advice.box);
    expect(withdrawn).not.toContain(advice.box);
    const { deadline = Infinity } = problem.boxes.find(({ name }) => name === advice.box);
    expect(deadline).toBeGreaterThanOrEqual(expiredBefore);
    if (advice.action === "open") expect(advice.round).toBeGreaterThan(round);
    return advice;
  };
  return playOut(problem, next, undefined, history);
}

test.each(["auto", "exact"])("following %s advice from any legal history is optimal", (method) => {
  forAll(searchesUnderWay, (search) => {
    const best = optimumFrom(search);
    const advice = advise(search.problem, search.history, { method, ...search.circumstances });
    expect(advice.expectedUtility).toBeCloseTo(best, 8);
    expect(advice.upperBound).toBeCloseTo(best, 6);
    expect(follow(search, method)).toBeCloseTo(best, 8);
  });
});

test.each(methods.filter((method) => method !== "auto" && method !== "exact"))(
  "%s advice is legal to the end and brackets the optimum",
  (method) => {
    forAll(
      searchesUnderWay,
      (search) => {
        const best = optimumFrom(search);
        const { expectedUtility, upperBound } = advise(search.problem, search.history, {
          method,
          ...search.circumstances,
        });
        expect(expectedUtility).toBeLessThanOrEqual(best + 1e-9);
        expect(expectedUtility).toBeGreaterThanOrEqual((method === "paper" ? 0.158 : 0.5) * best - 1e-9);
        expect(upperBound).toBeGreaterThanOrEqual(best - 1e-9);
        // A threshold rule's figure is for keeping to one plan, and each call here picks a new threshold.
        const earned = follow(search, method);
        if (method === "schedule") expect(earned).toBeGreaterThanOrEqual(expectedUtility - 1e-9);
      },
      150,
    );
  },
);

test("a lesser offer that lasts longer makes a late box worth waiting for", () => {
  const value = discrete([20, 0.5], [0, 0.5]);
  const boxes = [
    { name: "short", cost: 1, deadline: 2, value },
    { name: "long", cost: 1, deadline: 5, value },
    { name: "late", cost: 1, slots: [5], value },
  ];
  const history = [
    { round: 1, box: "short", value: 11 },
    { round: 2, box: "long", value: 8 },
  ];
  expect(advise({ boxes }, history)).toMatchObject({ action: "open", box: "late", round: 5, expectedUtility: 13 });
  expect(advise({ boxes }, history, { withdrawn: ["long"] })).toMatchObject({ action: "take", box: "short" });
  expect(advise({ boxes }, history, { round: 5 })).toMatchObject({ action: "take", box: "long", expectedUtility: 8 });
  expect(advise({ boxes }, history, { round: 5, expiredBefore: 6 })).toMatchObject({ action: "leave", upperBound: 0 });
});

const seen = (box, round, value = 5) => ({ box, round, value });

test.each([
  ["an unknown box", paperExample, [seen("A", 1), seen("C", 2)], {}, "history[1]"],
  ["a box opened twice", paperExample, [seen("B", 1), seen("B", 2)], {}, "history[1]"],
  ["two openings in a round", paperExample, [seen("A", 1), seen("B", 1)], {}, "history[1]"],
  ["an opening past the deadline", paperExample, [seen("A", 2)], {}, "history[0]"],
  ["an opening outside the slots", waitingPays, [seen("B", 1), seen("A", 2)], {}, "history[1]"],
  ["an opening past the horizon", { ...waitingPays, horizon: 2 }, [seen("A", 3)], {}, "history[0]"],
  ["round 0", paperExample, [seen("A", 0)], {}, "history[0]"],
  ["a fraction of a round", paperExample, [seen("B", 1.5)], {}, "history[0]"],
  ["a round as text", paperExample, [seen("B", "1")], {}, "history[0]"],
  ["a result that is not a number", paperExample, [seen("A", 1, NaN)], {}, "history[0].value"],
  ["a result too large to compute with", paperExample, [seen("B", 1, 1e300)], {}, "history[0]"],
  ["an empty entry", paperExample, [seen("A", 1), null], {}, "history[1]"],
  ["a round before the latest opening", paperExample, [seen("B", 2)], { round: 1 }, "round"],
  ["a negative expiry", paperExample, [], { expiredBefore: -1 }, "expiredBefore"],
  ["an unknown withdrawn box", paperExample, [], { withdrawn: ["A", "C"] }, "withdrawn[1]"],
])("the error for %s names the entry", (_, problem, history, options, field) => {
  expect(() => advise(problem, history, options)).toThrow(InputError);
  expect(() => advise(problem, history, options)).toThrow(field);
});
