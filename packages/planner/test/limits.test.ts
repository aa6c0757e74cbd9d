import { expect, test } from "vitest";
import { legalMoves, plan } from "../src/index.js";
import { box } from "./support/scenarios.js";

const dear = { horizon: 3, boxes: [box("A", 6, [0, 40]), box("B", 3, [0, 24]), box("C", 3, [0, 24])] };
const slow = { horizon: 5, boxes: [..."ABC"].map((name) => box(name, 1, [0, 16], { delay: 2 })) };
const pair = (changes?) => ({ horizon: 2, boxes: [box("A", 1, [0, 20]), box("B", 1, [6, 16], { changes })] });

test.each([
  [dear, 20.75],
  [{ ...dear, budget: 9 }, 18.5],
  [{ ...dear, budget: 6 }, 14],
  [{ ...dear, budget: 5 }, 9],
  [slow, 11.5],
  [{ ...slow, atOnce: 2 }, 11.5],
  [{ ...slow, atOnce: 1 }, 10.5],
  [{ ...slow, atOnce: 1, horizon: 4 }, 7],
  [pair(), 14, "A"],
  [pair([{ round: 2, by: -6 }]), 11.5, "B"],
])("finds the known optimum: case %#", (scenario, optimum, first?) => {
  expect(plan(scenario)).toMatchObject({
    expectedUtility: expect.closeTo(optimum, 9),
    optimal: true,
    ...(first && { move: { box: first } }),
  });
  expect(plan(scenario, { method: "lookahead" }).upperBound).toBeGreaterThan(optimum - 1e-9);
});

test("a budget bars no free move, even once it is overspent, and allows for the rounding of a sum", () => {
  const boxes = [box("A", 0, [5]), box("B", 0.2, [5])];
  const opened = (spent) => legalMoves({ budget: 0.3, boxes }, { spent }).flatMap((move) => move.box ?? []);
  expect([opened(9), opened(0.1)]).toEqual([["A"], ["A", "B"]]);
});

test.each([{ budget: -1 }, { budget: Infinity }, { atOnce: 0 }, { atOnce: 1.5 }])("refuses %j by name", (limit) => {
  expect(() => plan({ ...dear, ...limit })).toThrow(`${Object.keys(limit)[0]} must be`);
});

test("with more trials than there is time for, the most promising starts first, wherever it stands in the list", () => {
  const boxes = Array.from({ length: 24 }, (_, i) => ({
    name: `run ${i}`,
    cost: 0,
    delay: 2,
    value: { type: "normal", mean: i === 17 ? 3 : i / 20, sd: 3 },
  }));
  expect(plan({ atOnce: 2, roundsPerDay: 2, horizon: 30, boxes }, { effort: 0.05 }).move.box).toBe("run 17");
});
