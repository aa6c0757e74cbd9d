import { readFileSync } from "node:fs";
import { solve } from "@pandora-search/solver";
import { expect, test } from "vitest";
import * as lib from "../src/index.js";

const always = (value) => ({ type: "constant", value });
const read = (scenario, options) => lib.readWorksheet(JSON.stringify({ version: 2, ...scenario }), options);
const plain = { name: "B", cost: 1, value: always(6) };
const risky = { horizon: 2, boxes: [{ name: "A", cost: 1, value: always(10), acceptChance: 0.5 }, plain] };

test("a version 2 file that uses nothing new is a problem", async () => {
  const worksheet = await read({ picks: 1, roundsPerDay: 2, boxes: [{ ...plain, delay: 0, unseen: false }] });
  expect(worksheet).toEqual({ problem: { version: 1, boxes: [plain] }, state: {}, warnings: [] });
});

test.each([
  { appears: 2 },
  { halfLife: 1 },
  { acceptChance: 0 },
  { delay: 1 },
  { holdsFor: 0 },
  { unseen: true },
  { screen: { cost: 0, passChance: 1 } },
])("%j makes a scenario, and stays out of the problem", async (field) => {
  const { problem, scenario, position } = await read({ boxes: [{ ...plain, ...field }] }, { today: "3" });
  expect([problem.boxes, scenario.boxes, position]).toEqual([[plain], [{ ...plain, ...field }], { round: 3 }]);
});

test("names the bad field of every box", async () => {
  const boxes = [
    { ...plain, halfLife: -1 },
    { ...plain, name: "C", acceptChance: 70 },
  ];
  const { mistakes } = await read({ boxes }).catch((error) => error);
  expect(mistakes.map(({ message }) => message.split(" ")[0])).toEqual(["boxes[0].halfLife", "boxes[1].acceptChance"]);
});

test("what knows only the paper's model refuses a scenario, and names its successor", async () => {
  const worksheet = await read(risky);
  for (const name of ["datedPlan", "describePlan", "describeNextMove"])
    expect(() => lib[name](worksheet, solve(worksheet.problem))).toThrow(/planWorksheet/);
  expect(() => lib.adviseWorksheet(worksheet)).toThrow(/planWorksheet/);
  expect(() => lib.compareMethods(worksheet)).toThrow(/compareRisks/);
});

test.each([
  ["hiring", undefined],
  ["quotes", undefined],
  ...["04", "05", "06", "07", "08", "12"].map((day) => ["flats-under-way", `2027-03-${day}`]),
])("planWorksheet earns what the solver does on %s at %s", async (name, today) => {
  const file = readFileSync(new URL(`../../../apps/demo/test/fixtures/${name}.csv`, import.meta.url));
  const worksheet = await lib.readWorksheet(file, { today, systemDate: "2027-01-04" });
  expect(lib.planWorksheet(worksheet).expectedUtility).toBeCloseTo(lib.adviseWorksheet(worksheet).expectedUtility, 6);
});

test("dates a scenario's rounds by calendar days from today", async () => {
  const boxes = [
    { ...plain, name: "A", delay: 2 },
    { ...plain, holdsFor: 1 },
  ];
  const worksheet = {
    ...(await read({ roundsPerDay: 2, boxes })),
    calendar: { today: "2027-01-08", perDay: 2, dateOf: () => "unused" },
    position: {
      boxes: [
        { box: "A", status: "pending", due: 5 },
        { box: "B", status: "offer", value: 9 },
      ],
    },
  };
  const plan = lib.planWorksheet(worksheet);
  expect(plan).toMatchObject({
    date: "2027-01-08",
    offers: [{ date: "2027-01-09" }],
    pending: [{ date: "2027-01-10" }],
  });
  expect(lib.describeWorksheetPlan(worksheet, plan).pending).toEqual(["A's result is due on Sun 10 Jan."]);
});

test("steps follow the worst results, with the poorest that would be taken", async () => {
  const boxes = [{ name: "A", cost: 1, value: { type: "samples", values: [0, 12, 20] }, holdsFor: 0 }, plain];
  expect(lib.planWorksheet(await read({ boxes, horizon: 2 })).steps()).toEqual([
    { round: 1, box: "A", stopAt: 12, takeAt: 5 },
    { round: 2, box: "B", stopAt: 6, takeAt: "any" },
  ]);
});

test("ignoring a risk costs what it loses in the true search", async () => {
  // With one round, the blind plan inspects A and earns 10 / 2 − 1, where B earns 5.
  const { rows, loss } = lib.compareRisks(await read({ ...risky, horizon: 1 }));
  expect(rows[0].expectedUtility).toBeCloseTo(5);
  expect(Math.abs(loss.mean - 1)).toBeLessThan(4 * loss.standardError);
});
