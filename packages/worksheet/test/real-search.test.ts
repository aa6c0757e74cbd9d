import { plan } from "@pandora-search/planner";
import { solve } from "@pandora-search/solver";
import { expect, test } from "vitest";
import { describeRemark, readWorksheet } from "../src/index.js";

// A Friday.
const dated = (text, options) => readWorksheet(`today,2027-01-08\n${text}`, options);
const notesOf = ({ warnings }) => warnings.map(describeRemark).join("\n");

test("weekends cost too", async () => {
  const { scenario, position } = await dated("waiting cost,10\nname,cost,value,available\nA,0,100,Mon");
  expect(plan(scenario, { from: position }).expectedUtility).toBe(70);
});

test("reads each risk, with settings as defaults that a cell can override", async () => {
  const { scenario, problem } = await dated(`per day,2
decide by,12 Jan
usually gone in,2 weeks
screen cost,5
name,cost,value,deadline,usually gone in,accept chance,result takes (weeks),offer lasts,pass chance,take unseen
A,1,10,11 Jan,,70%,1,0,0.5,yes
B,1,10,,never,,2 days,,,`);
  const [a, b] = scenario.boxes;
  expect(scenario).toMatchObject({ version: 2, roundsPerDay: 2, horizon: 10 });
  expect(a).toMatchObject({
    deadline: 8,
    slots: [
      [1, 2],
      [7, 16],
      [21, 24],
    ],
    halfLife: 14,
    acceptChance: 0.7,
    delay: 7,
    holdsFor: 0,
    screen: { cost: 5, passChance: 0.5 },
    unseen: true,
  });
  expect(b).toEqual({
    name: "B",
    cost: 1,
    value: { type: "constant", value: 10 },
    slots: [
      [1, 2],
      [7, 16],
      [21, 24],
    ],
    delay: 2,
  });
  expect(problem).toMatchObject({ horizon: 6, boxes: [{ deadline: 4 }, {}] });
});

test("reads where the search stands", async () => {
  const sheet = await dated(`picks,2
result takes,3 days
offer lasts,2 days
pass chance,50%
name,cost,value,result,inspected,screened,I took it
Asked,1,10,,7 Jan,passed,
Overdue,1,10,waiting,4 Jan,,
Held,1,10,12,4 Jan,,
Lapsed,1,10,12,1 Jan,,
Undated,1,10,11,,,
Passed,1,10,,,passed,
Failed,1,10,failed,8 Jan,,
Mine,1,10,12,,,yes`);
  expect(sheet.position).toEqual({
    round: 1,
    roundUsed: true,
    boxes: [
      { box: "Asked", status: "pending", due: 3, passed: true },
      { box: "Overdue", status: "pending", due: 2 },
      { box: "Held", status: "offer", value: 12, until: 2 },
      { box: "Lapsed", status: "gone" },
      { box: "Undated", status: "offer", value: 11, until: 3 },
      { box: "Passed", status: "passed" },
      { box: "Failed", status: "gone" },
      { box: "Mine", status: "taken" },
    ],
  });
  expect(notesOf(sheet)).toMatch(/row 11: .*"Undated" is counted from today/);
  expect(() => plan(sheet.scenario, { from: sheet.position })).not.toThrow();
});

test.each([
  ["every 3 days", [4, 7]],
  ["3 a week", [4, 6, 8]],
  ["weekly", [8]],
])("copies a row that repeats %s", async (often, appears) => {
  const { scenario, options } = await dated(`decide by,15 Jan\nname,cost,value,repeats\nNew,1,10,${often}`);
  expect(scenario.boxes.map((box) => [box.name, box.appears])).toEqual(
    appears.map((round, i) => [`New ${i + 1}`, round]),
  );
  expect(options).toHaveLength(appears.length);
});

test("needs no planner for an end and days off alone", async () => {
  const { scenario, problem, state, calendar } = await dated(
    "decide by,14 Jan\ndays off,8 Jan,11-12 Jan\nname,cost,value\nA,1,0 to 20",
  );
  expect(scenario).toBeUndefined();
  expect(calendar.dateOf(solve(problem, { from: state }).steps[0].round)).toBe("2027-01-13");
  expect(calendar.dateOf(problem.horizon)).toBe("2027-01-14");
});

test("counts in a sheet's own rounds, and takes the caller's settings first", async () => {
  const text = "today,3\npicks,3\nname,cost,value,result takes,inspected\nA,1,10,4,2\nB,1,10,,";
  const { scenario, position } = await readWorksheet(text, { settings: { picks: "2", "decide by": "9" } });
  expect(scenario).toMatchObject({ picks: 2, horizon: 9 });
  expect(position).toEqual({ round: 3, roundUsed: false, boxes: [{ box: "A", status: "pending", due: 6 }] });
});

test.each([
  ["name,cost,value,lead time\nA,1,10,3 days", /"result takes"/],
  ["name,cost,value,acept chance\nA,1,10,50%", /"accept chance"/],
  ["name,cost,value,Chance they say yes\nA,1,10,50%", /"accept chance"/],
  ["name,cost,value,Monthly fee\nA,1,10,900", /you pay/],
  ["wating cost,5\nname,cost,value\nA,1,10", /"waiting cost"/],
])("only suggests a new name for %j", async (text, suggestion) => {
  const { scenario, warnings } = await dated(text);
  expect(scenario).toBeUndefined();
  expect(warnings).toEqual([expect.objectContaining({ prominent: true, message: expect.stringMatching(suggestion) })]);
});

test.each([
  ["name,cost,value,repeats\nA,1,10,weekly", /row 3.*"decide by"/],
  ["decide by,2037-01-01\nname,cost,value,repeats\nA,1,10,daily", /limit of 1,000/],
  ["name,cost,value,accept chance\nA,1,10,120%", /row 3, column D.*not a chance/],
  ["name,cost,value,result takes\nA,1,10,soon", /not a length of time/],
  ["name,cost,value,I took it\nA,1,10,yes\nB,1,10,yes", /row 4.*"picks"/],
  ["decide by,5\nname,cost,value\nA,1,10", /must be in dates/],
  [
    "fallback,none\nname,cost,value,accept chance,result takes,deadline\nA,1,10,50%,,\nB,1,10,,9,11 Jan",
    /row 2.*fall through/,
  ],
  ["picks,0\nname,cost,value\nA,1,10", /row 2.*1 to 100/],
])("refuses %j", async (text, mistake) => {
  await expect(dated(text)).rejects.toThrow(mistake);
});
