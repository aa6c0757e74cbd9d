import { solve } from "@pandora-search/solver";
import { expect, test } from "vitest";
import * as lib from "../src/index.js";

const advise = async (text) => {
  const sheet = await lib.readWorksheet(text);
  const plan = lib.planWorksheet(sheet);
  return { sheet, plan, words: lib.describeWorksheetPlan(sheet, plan) };
};

test.each([
  ["name,cost,value,deadline\nA,1,0 | 200,1\nB,5,100,2", "If it shows 95 or more, take it."],
  ["goal,min\nfallback,300\nname,cost,value,deadline\nA,1,0 | 200,1\nB,5,100,2", "If it shows 105 or less, take it."],
  ["name,cost,value,deadline\nA,1,0 | 200,1\nB,5.4,100,2", "If it shows 95 or more, take it."],
  ["name,cost,value,deadline\nA,1,0 | 94.7 | 200,1\nB,5.4,100,2", "If it shows 94.7 or more, take it."],
  ["name,cost,value\nA,1,10 | 20", "Take it, whatever it shows."],
  ["name,cost,value,available\nA,1,10 | 20,1\nB,1,0 | 100,2", "Go on, whatever it shows."],
])("the stopping number is the break-even, on the safe side: %j", async (text, sentence) => {
  expect((await advise(text)).words.sequel[0]).toBe(sentence);
});

const OPTIONS = [
  { name: "A", cost: 2, values: [0, 30, 90], deadline: 1 },
  { name: "B", cost: 3, values: [10, 45, 70], deadline: 3 },
  { name: "C", cost: 1, values: [5, 40, 60], deadline: 3 },
];

/** Plays every outcome by the printed words alone, typing each result in as a person would. */
async function follow(results = {}, chance = 1, tally = { gain: 0, opened: {}, taken: {} }) {
  const rows = OPTIONS.map(({ name, cost, values, deadline }) =>
    [name, cost, values.join(" | "), deadline, ...(results[name] ?? ["", ""])].join(),
  );
  const { words, plan } = await advise(["name,cost,value,deadline,result,inspected", ...rows].join("\n"));
  const take = (name, value, share) => {
    tally.gain += share * value;
    tally.taken[name] = (tally.taken[name] ?? 0) + share;
  };
  const [, verb, name] = /(inspect|take) ([ABC])/i.exec(words.action);
  const round = /round (\d)/.exec(words.action)?.[1];
  if (verb === "Take") take(name, results[name][0], chance);
  else {
    const { cost, values } = OPTIONS.find((option) => option.name === name);
    const [rule] = words.sequel;
    const line = rule.startsWith("Take it") ? -Infinity : Number(/([\d.]+) or more/.exec(rule)?.[1] ?? Infinity);
    tally.gain -= chance * cost;
    tally.opened[name] = (tally.opened[name] ?? 0) + chance;
    for (const value of values) {
      if (value >= line) take(name, value, chance / values.length);
      else await follow({ ...results, [name]: [value, round] }, chance / values.length, tally);
    }
  }
  return { ...tally, words, promised: plan.expectedUtility };
}

test("following the printed stopping numbers earns what is printed", async () => {
  const { gain, words, promised } = await follow();
  expect(words.gain).toContain(`about ${Math.round(gain)},`);
  expect(gain).toBeCloseTo(promised, 9);
});

test("the forecast's chances agree with exact play", async () => {
  const exact = await follow();
  const rows = OPTIONS.map(({ name, cost, values, deadline }) => [name, cost, values.join(" | "), deadline].join());
  const { sheet, plan } = await advise(["name,cost,value,deadline", ...rows].join("\n"));
  for (const { boxes, runs } of [plan.outlook(), lib.forecastPlan(sheet, solve(sheet.problem))])
    for (const entry of boxes)
      for (const what of ["opened", "taken"]) {
        const chance = exact[what][entry.box] ?? 0;
        const noise = Math.sqrt(Math.abs(chance * (1 - chance)) / runs);
        expect(Math.abs(entry[what] - chance)).toBeLessThanOrEqual(4 * noise + 1e-9);
      }
  expect(plan.outlook().boxes[0].takeAt).toBe(plan.guidance().inspection.takeAt);
});

test("says what an offer is worth, when the search ends it, and what has lapsed", async () => {
  const { words } = await advise(`today,2027-03-03
decide by,2027-03-12
you pay,rent
name,rent,cost,value,deadline,result,inspected
Park,£100,1,100 | 200,,150,2027-03-01
Mill,£100,1,100 | 200,2027-03-02,180,2027-03-01
Elm,£100,1,100 | 200,2027-03-01,,
Quay,£100,1,100 | 300,,,`);
  expect(words.offers).toEqual(["In hand: Park, worth £150 to you for £100, until Fri 12 Mar."]);
  expect(words.lapsed).toEqual([
    expect.stringMatching(/^Mill .* ran out on Tue 2 Mar/),
    expect.stringMatching(/passed: Elm/),
  ]);
  expect(words.reason).toMatch(/£74 more than if you take Park now/);
});

const QUOTES = "goal,min\nfallback,20000\nper day,2\nresult takes,3 days\nname,cost,value,inspected,result\n";

test("results that come together are compared before one is taken", async () => {
  const rows = "Oak,20,9000 to 14000,2027-03-02,waiting\nSlate,20,11000 to 15000,2027-03-02,waiting";
  const { words } = await advise(`today,2027-03-03\n${QUOTES}${rows}`);
  expect(words.sequel).toEqual([expect.stringMatching(/^Once both results are in, go for the best.*Oak.*; Slate/)]);
  const asking = await advise(
    `today,2027-03-02\nwaiting cost,100\n${QUOTES}Oak,20,9000 to 14000,,\nSlate,20,9000 to 14500,,`,
  );
  expect(asking.words.action).toMatch(/^Inspect (Oak and Slate|Slate and Oak) today/);
  expect(asking.words.sequel).toEqual(["Their results come on Fri 5 Mar: compare them before you take one."]);
  expect(asking.words.bookings).toBeUndefined();
});

test("a result that should have come is called due, and not put off in silence", async () => {
  const { words } = await advise(`today,2027-03-08\n${QUOTES}Oak,20,9000 to 14000,2027-03-02,waiting`);
  const onItsDay = await advise(`today,2027-03-05\n${QUOTES}Oak,20,9000 to 14000,2027-03-02,waiting`);
  expect(onItsDay.words.action).toBe("Wait to hear from Oak, which is due today.");
  expect(words.action).toBe("Chase what is overdue, and wait a day more.");
  expect(words.pending).toEqual(["Oak's result is overdue: chase it."]);
});

test("a date in another year has its year", async () => {
  const { words } = await advise("today,2026-12-30\nname,cost,value,available\nLoft,1,10 to 20,2027-01-04");
  expect(words.action).toMatch(/Mon 4 Jan 2027/);
});
