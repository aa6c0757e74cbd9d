import { simulate, solve } from "@pandora-search/solver";
import { expect, test } from "vitest";
import * as lib from "../src/index.js";

const oneOf = (...values) => ({ type: "samples", values });
const read = (scenario) => lib.readWorksheet(JSON.stringify({ version: 2, ...scenario }));
const facts = (name, pays) => ({ name, row: 2, pays, withdrawn: false, expired: false });
const wordsOf = (sheet) => lib.describeWorksheetPlan(sheet, lib.planWorksheet(sheet));

test("shows values by the month, and gains as money over the year", async () => {
  // Loft is worth 1,400 or 1,700 a month, for a rent of 1,450.
  const sheet = {
    ...(await read({ boxes: [{ name: "Loft", cost: 40, value: oneOf(-600, 3000) }] })),
    units: { period: "month", periods: 12 },
    options: [facts("Loft", 17400)],
    currency: "£",
  };
  expect(lib.describeWorksheet(sheet).options[0]).toMatchObject({
    cost: "£40",
    value: "one of £1,400 | £1,700",
    sum: "£1,550 a month × 12 months − £17,400 = £1,200",
  });
  expect(wordsOf(sheet).gain).toMatch(/^You should end about £1,500 better off over the year/);
  const underWay = { ...sheet, state: { results: [{ box: "Loft", value: 3000 }] } };
  expect(wordsOf(underWay).action).toBe("Take Loft, worth £1,700 a month to you for £1,450 a month.");
});

test("gives a stopping number as a score", async () => {
  // A point is worth 100. A shows 4 to 9 and is paid 300; B shows 6 and is paid 200, so A must reach about 7.
  const boxes = [
    { name: "A", cost: 1, value: { type: "uniform", min: 100, max: 600 }, deadline: 1 },
    { name: "B", cost: 0, value: oneOf(400) },
  ];
  const sheet = { ...(await read({ boxes })), units: { pointWorth: 100 }, options: [facts("A", 300), facts("B", 200)] };
  expect(lib.describePlan(sheet, solve(sheet.problem)).steps[0].stop).toBe("7 points or more");
});

const quotes = async (fallback, more = {}) => ({
  ...(await read({ goal: "min", fallback, boxes: [{ name: "A", cost: 5, value: oneOf(100, 300) }], ...more })),
  units: { mustTake: true },
});

test("where one must be taken, no word depends on the made-up fallback", async () => {
  const [near, far] = (await Promise.all([quotes(1e5), quotes(1e7)])).map((sheet) => {
    const plan = solve(sheet.problem);
    return [
      wordsOf(sheet),
      lib.describeWorksheet(sheet),
      lib.describePlan(sheet, plan),
      lib.describeNextMove(sheet, plan),
      lib.describeSimulation(sheet, simulate(sheet.problem, plan, { runs: 100 })),
      lib.describeComparison(sheet, lib.compareRisks(sheet)),
      lib.describeComparison(sheet, lib.compareMethods(sheet, { runs: 10 })),
    ];
  });
  expect(near[0].gain).toMatch(/^You should spend about 210, /);
  expect(near).toEqual(far);
});

test("gives no expected spend if a place must stay unfilled", async () => {
  expect(wordsOf(await quotes(1e5, { picks: 2 })).gain).toMatch(/no expected figure/);
});

test("says until when to wait", async () => {
  const sheet = await read({ boxes: [{ name: "A", cost: 1, value: oneOf(10), slots: [4], acceptChance: 0.5 }] });
  expect(wordsOf(sheet).action).toBe("Wait until round 4. If nothing has changed, inspect A then.");
});

test.each([
  ["deadline,available\nA,1,10,2027-03-04,2027-03-06", /No day is left for inspecting A/],
  ["deadline\nA,1,10,2027-03-01", /Time has run out for A/],
  ["\nA,20,10", /costs more than it is expected to gain/],
  ["\nA,1,-10", /check the fallback/],
])("inspecting nothing gives its true cause: %j", async (rest, cause) => {
  const today = rest.includes("2027") ? "2027-03-02" : undefined;
  const sheet = await lib.readWorksheet(`name,cost,value,${rest}`, { today });
  expect(wordsOf(sheet).reason).toMatch(cause);
  expect(lib.describeAdvice(sheet, lib.adviseWorksheet(sheet)).reason).toMatch(cause);
});
