// The rules that all advice keeps, on seeded sheets.

import { seededRandom } from "@pandora-search/distributions";
import { describe, expect, test } from "vitest";
import { describeExplanation, describeWorstPath, describeWorksheetPlan, explainWorksheet } from "../src/index.js";
import { ask, csvOf, day, numberIn, randomSheet, typed } from "./support/person.js";

const effort = 0.05;
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);
const printedNumber = ({ sequel }) => /([\d,.]+) or (?:more|less)/.exec(sequel.join(" "))?.[1];

/** Whether asking again says to take an option, at once or after others where several are wanted. */
async function isTaken(sheet, box) {
  const { move } = (await ask(sheet, { effort })).plan;
  if (move.action !== "take" || move.box === box) return move.action === "take";
  const { "answer takes": isSlow } = sheet.rows.find(({ name }) => name === move.box);
  if (isSlow) return isTaken(typed(sheet, move.box, { "I applied": sheet.settings.today }), box);
  return sheet.settings.picks > 1 && isTaken(typed(sheet, move.box, { "I took it": "yes" }), box);
}

test("a printed stopping number is a likely result, beats any sure offer, and is borne out by asking again", async () => {
  let checked = 0;
  for (const seed of seeds(60)) {
    const sheet = randomSheet(seed);
    const { plan, words } = await ask(sheet, { effort });
    const [{ action, box }, number] = [plan.move, printedNumber(words)];
    if (action !== "open" || number === undefined) continue;
    const [row, line, sign] = [
      sheet.rows.find(({ name }) => name === box),
      numberIn(number),
      sheet.settings.goal === "min" ? -1 : 1,
    ];
    expect(Math.abs(line - row.mean), csvOf(sheet)).toBeLessThan(2.576 * row.sd);
    const held = sheet.rows.find(({ result }) => result);
    if (held && !sheet.settings.picks) expect(sign * line, csvOf(sheet)).toBeGreaterThanOrEqual(sign * held.result);
    // Where more is done while the result is on its way, the number supposes how that goes.
    const { due } = plan.guidance().inspection;
    if (due?.meanwhile) continue;
    const showing = (result) => typed(sheet, box, { result, inspected: day(0) }, { today: due?.date ?? day(0) });
    expect(await isTaken(showing(line), box), `${line} in\n${csvOf(sheet)}`).toBe(true);
    expect(await isTaken(showing(line - sign * 0.1 * row.sd), box), `short of ${line} in\n${csvOf(sheet)}`).toBe(false);
    checked++;
  }
  expect(checked).toBeGreaterThan(15);
});

test.each(seeds(12))("next, plan and why give one answer: sheet %i", async (seed) => {
  const { search, plan, words } = await ask(randomSheet(100 + seed), { effort });
  const explanation = explainWorksheet(search, { effort });
  expect(explanation.alternatives[0]).toMatchObject(plan.move);
  const inPlan = describeWorksheetPlan(search, plan, plan.outlook({ stoppingNumbers: 1 }));
  expect([inPlan.action, inPlan.gain, inPlan.proof]).toEqual([words.action, words.gain, words.proof]);
  const number = plan.move.action === "open" ? printedNumber(words) : undefined;
  if (number) {
    expect(inPlan.forecast.options.find(({ option }) => option === plan.move.box).takeAt).toContain(number);
    expect(describeWorstPath(search, plan, 1)[0].takeAt).toContain(number);
  }
  const edge = /Carrying on is worth (.*) more than if you take/.exec(words.reason)?.[1];
  const taking = describeExplanation(search, explanation).alternatives.find(({ move }) => move === "Take Held");
  if (edge && taking.loss !== "too close to tell") expect(taking.loss).toBe(edge);
});

describe("waiting", () => {
  test("is until another day", async () => {
    let waits = 0;
    for (const seed of seeds(40)) {
      const { settings, rows } = randomSheet(200 + seed);
      const asked = { ...rows[0], "result takes": "2 days", result: "waiting", inspected: day(0) };
      const { plan } = await ask(
        { settings: { ...settings, "per day": 3 }, rows: rows.with(0, asked).slice(0, 2) },
        { effort },
      );
      if (plan.move.action !== "wait") continue;
      waits++;
      if (plan.until.move?.action !== "leave") expect(plan.until.date > day(0), `seed ${seed}`).toBe(true);
    }
    expect(waits).toBeGreaterThan(3);
  });

  test.each(seeds(10))("goes on while an offer is free to hold and a result is to come: sheet %i", async (seed) => {
    const { settings, rows } = randomSheet(300 + seed);
    const asked = {
      name: "Asked",
      mean: 1000,
      sd: 100,
      cost: 5,
      "result takes": "2 days",
      result: "waiting",
      inspected: day(0),
    };
    const held = { name: "Sure", mean: 1000, sd: 100, cost: 0, result: settings.goal === "min" ? 850 : 1150 };
    const sheet = { settings: { ...settings, picks: 1, "waiting cost": 0 }, rows: [...rows.slice(0, 2), asked, held] };
    expect((await ask(sheet, { effort })).plan.move.action).not.toMatch(/take|leave/);
  });
});

describe("following the printed advice day by day earns what the first day promised", () => {
  /** Plays one search. Options that repeat are added as rows when they turn up. */
  async function live(first, random, advise) {
    let [sheet, today, utility] = [first, 0, 0];
    for (;;) {
      sheet = { ...sheet, settings: { ...sheet.settings, today: day(today) } };
      const { action, sequel } = await advise(sheet);
      const [, verb, name] = /^(Wait|Stop|Take|Inspect) ?(\w+(?: \d+)?)?/.exec(action);
      if (verb === "Stop") return utility;
      if (verb === "Wait") {
        utility -= sheet.settings["waiting cost"] ?? 0;
        today++;
        continue;
      }
      const row = sheet.rows.find((other) => other.name === name) ?? { ...sheet.rows.at(-1), name, repeats: "" };
      if (verb === "Take") return utility + row.result - sheet.settings.fallback;
      const outcomes = row.value.split(" | ").map(Number);
      const result = outcomes[Math.floor(random() * outcomes.length)];
      utility -= row.cost;
      const line = sequel[0].startsWith("Take it") ? -Infinity : numberIn(printedNumber({ sequel }) ?? "1000000");
      if (result >= line) return utility + result - sheet.settings.fallback;
      const seen = { ...row, result, inspected: day(today) };
      sheet = { ...sheet, rows: [seen, ...sheet.rows.filter((other) => other.name !== name)] };
    }
  }

  const settings = { workdays: "all", fallback: 500, "decide by": day(9) };
  test.each([
    [
      "with deadlines and a waiting cost",
      { ...settings, "waiting cost": 15 },
      [
        { name: "A", cost: 20, value: "400 | 900 | 1500", deadline: day(1) },
        { name: "B", cost: 30, value: "700 | 1100", "offer lasts": "1 day" },
        { name: "C", cost: 10, value: "300 | 1300", available: day(3) },
      ],
    ],
    [
      "with repeats",
      settings,
      [{ name: "Listing", cost: 20, value: "500 | 500 | 700 | 1500", repeats: `every 3 days from ${day(2)}` }],
    ],
  ])("%s", async (_, terms, rows) => {
    const known = new Map();
    const advise = async (sheet) => {
      const text = csvOf(sheet);
      if (!known.has(text)) known.set(text, (await ask(text)).words);
      return known.get(text);
    };
    const sheet = { settings: { ...terms, today: day(0) }, rows };
    const random = seededRandom(1);
    const earned = [];
    for (let run = 0; run < 3000; run++) earned.push(await live(sheet, random, advise));
    const mean = earned.reduce((sum, one) => sum + one) / earned.length;
    const error = Math.sqrt(earned.reduce((sum, one) => sum + (one - mean) ** 2, 0)) / earned.length;
    expect(Math.abs(mean - (await ask(sheet)).plan.expectedUtility)).toBeLessThan(3 * error);
  });
});
