import { seededRandom } from "@pandora-search/distributions";
import { describe, expect, test } from "vitest";
import { describeExplanation, explainWorksheet, readSearch } from "../src/index.js";
import { ask, csvOf, day, randomSheet, typed } from "./support/person.js";

const effort = 0.05;
const sheetOf = (settings, rows) => ({
  settings: { today: day(4), "decide by": day(12), workdays: "all", ...settings },
  rows,
});
const read = (...parts) => readSearch(csvOf(sheetOf(...parts)));
const trials = [..."ABC"].map((name) => ({ name, cost: 1, value: "0 | 16", "result takes": "2 days" }));
const prizes = [
  { name: "A", cost: 6, value: "0 | 40" },
  { name: "B", cost: 3, value: "0 | 24" },
  { name: "C", cost: 3, value: "0 | 24" },
];
const explained = ({ search }) => describeExplanation(search, explainWorksheet(search));

describe("an inspection budget", () => {
  test("counts each screen, inspection and application that the rows record, withdrawn or not", async () => {
    const settings = { "inspection budget": "100h", "hourly rate": 100, "pass chance": "50%", "screen cost": 1 };
    const rows = [
      { screened: "failed" },
      { screened: "passed", result: 5, withdrawn: "yes" },
      { result: "waiting" },
      { result: "failed", value: "" },
      { result: 5, "I applied": day(3), "they said": "no" },
      {},
    ].map((cells, i) => ({ name: `N${i}`, cost: 10, value: "0 to 900", "application cost": 100, ...cells }));
    const { scenario, position } = await read(settings, rows);
    expect([scenario.budget, position.spent]).toEqual([10_000, 2 + 40 + 100]);
  });

  test("decides the plan, and the advice says what is left", async () => {
    const { plan, words } = await ask(sheetOf({ "inspection budget": 5 }, prizes));
    expect(plan.expectedUtility).toBe(9);
    expect(words.limits).toEqual([
      "Inspection budget: 5 of 5 is left, and 2 after this.",
      "What is left of the inspection budget does not pay for A.",
    ]);
  });

  test("that is passed gets a warning, and advice that spends no more", async () => {
    const asked = await ask(typed(sheetOf({ "inspection budget": 5 }, prizes), "A", { result: 0 }));
    expect(asked.search.warnings).toEqual([expect.objectContaining({ code: "over-limit", prominent: true })]);
    expect(asked.plan.move).toEqual({ action: "leave" });
    expect(asked.words.reason).toBe("What is left of the inspection budget does not pay for B, C.");
    expect(explained(asked).changes[0]).toMatch(/^Raising the inspection budget by 4 is worth 9,/);
  });
});

describe("inspections at once", () => {
  test("all that start today are listed, and no more than the limit", async () => {
    const settings = { "per day": 3, "decide by": day(6) };
    expect((await ask(sheetOf(settings, trials))).words.action).toMatch(/^Inspect A, B and C today/);
    const limited = await ask(sheetOf({ ...settings, "inspections at once": 2 }, trials));
    expect(limited.words.action).toMatch(/^Inspect A and B today/);
    expect(explained(limited).changes).toContain("Running one more inspection at once is worth 1.");
  });

  test("is named as the cause of a wait, with a warning if it is passed", async () => {
    const rows = trials.map((row, i) => (i < 2 ? { ...row, inspected: day(3) } : row));
    const asked = await ask(sheetOf({ "inspections at once": 1 }, rows));
    expect(asked.plan.move).toEqual({ action: "wait" });
    expect(asked.search.warnings.map(({ code }) => code)).toEqual(["over-limit"]);
    for (const text of [asked.text, explained(asked).verdict]) expect(text).toContain("the limit is 1 at once");
  });

  test("gets a note where it does nothing", async () => {
    const { warnings } = await read({ "inspections at once": 2 }, prizes);
    expect(warnings).toEqual([expect.objectContaining({ code: "no-effect", cure: { setting: "result takes" } })]);
  });
});

describe("worth extra until", () => {
  const row = { name: "A", cost: 1, value: "10 | 20", "worth extra": 6, "worth extra until": day(5) };
  test.each([
    [{}, {}, [{ round: 3, by: -6 }]],
    [{}, { goal: "min", fallback: 30, "per day": 2 }, [{ round: 5, by: 6 }]],
    [{ "worth extra until": day(1) }, {}, [{ round: 1, by: -6 }]],
    [{ "worth extra until": day(1), "I applied": day(1), "answer takes": "5 days" }, {}, undefined],
    [{ "worth extra until": day(1), "I applied": day(2), "answer takes": "5 days" }, {}, [{ round: 1, by: -6 }]],
  ])("%j under %j", async (cells, settings, changes) => {
    expect((await read(settings, [{ ...row, ...cells }])).scenario.boxes[0].changes).toEqual(changes);
  });

  test("an offer is taken by the last day of its extra, and is worth less after it", async () => {
    const rows = [
      { ...row, result: 10 },
      { ...trials[0], name: "B" },
    ];
    const last = await ask(sheetOf({ today: day(5) }, rows));
    expect([last.plan.move.action, last.plan.offers[0].gain]).toEqual(["take", 16]);
    expect(last.words.limits).toEqual(["A's extra of 6 ends today, Sat 6 Mar."]);
    const late = await ask(sheetOf({ today: day(6) }, rows));
    expect([late.plan.move.action, late.plan.offers[0].gain]).toEqual(["open", 10]);
  });
});

test.each([
  ["inspection budget", "-5", /is negative/],
  ["inspection budget", "lots", /"lots"/],
  ["inspection budget", "1e999", /1e999/],
  ["inspections at once", "0", /a whole number from 1 to 100/],
  ["inspections at once", "1.5", /a whole number from 1 to 100/],
])("%s of %s is refused at its cell", async (name, text, message) => {
  await expect(read({ [name]: text }, trials)).rejects.toMatchObject({
    mistakes: [{ row: 4, column: 2, message: expect.stringMatching(message) }],
  });
});

test("a sheet in a buyer's own words is put right by the hints, and its plan keeps to both limits", async () => {
  const vendors = ["Kite", "Lark", "Moth", "Newt"].map((name, i) => ({
    name,
    cost: 2000 + 500 * i,
    value: `${20_000 + 5000 * i} to 100000`,
    discount: i % 2 ? 8000 : "",
    "discount expires": i % 2 ? day(8) : "",
  }));
  const own = csvOf(sheetOf({ budget: 6000, "at once": 2, "result takes": "3 days", "per day": 2 }, vendors));
  const { warnings } = await readSearch(own);
  expect(warnings.map(({ prominent }) => prominent)).toEqual([true, true, true, true]);
  const mended = warnings.reduce(
    (text, { message, cure }) => text.replace(/"(.*?)"/.exec(message)[1], cure.setting ?? cure.column),
    own,
  );
  const { search, plan } = await ask(mended, { effort });
  expect(search.warnings).toEqual([]);
  expect(search.scenario).toMatchObject({ budget: 6000, atOnce: 2 });
  expect(plan.forecast({ runs: 300 }).costs.high).toBeLessThanOrEqual(6000);
});

test("with any other features, the advice is worded and keeps to the limits", async () => {
  for (let seed = 0; seed < 14; seed++) {
    const random = seededRandom(seed);
    const { settings, rows } = randomSheet(300 + seed);
    const budget = Math.floor(40 * random());
    const sheet = {
      settings: { ...settings, "waiting cost": 0, "inspection budget": budget, "inspections at once": 1 },
      rows: rows.map((row) => (random() < 0.5 ? { ...row, "worth extra": 60, "worth extra until": day(1) } : row)),
    };
    const { search, plan, text } = await ask(sheet, { effort });
    expect(text, csvOf(sheet)).not.toMatch(/NaN|undefined|Infinity/);
    expect(plan.outlook({ stoppingNumbers: 1 }).costs.high, csvOf(sheet)).toBeLessThanOrEqual(budget);
    if (seed < 5) expect(explainWorksheet(search, { effort }).alternatives[0]).toMatchObject(plan.move);
  }
});
