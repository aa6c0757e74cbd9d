import { expect, test } from "vitest";
import { data, pandora } from "./run-pandora.js";

const fixtures = "packages/worksheet/test/fixtures";

test("reads a German export of roof quotes, and saves the known optimum", () => {
  const { stdout, stderr } = pandora(`check ${fixtures}/roof-quotes.csv --json`);
  const { boxes } = JSON.parse(stdout);
  expect(boxes.map((box) => box.deadline)).toEqual([2, 5, 11, 1]);
  expect([...new Set(boxes[1].slots.flat())]).toEqual([4, 5]);
  expect(stderr).toMatch(/^[^\n]*note: [^\n]*"Notes"[^\n]*\n$/);
  expect(data(`plan ${fixtures}/roof-quotes.csv`).expectedUtility).toBeCloseTo(654.390625, 6);
});

test("advises in the middle of a search, and simulates from there", () => {
  const advice = data(`next ${fixtures}/mid-search.csv`);
  expect(advice).toMatchObject({ action: "open", box: "Loft", date: "2027-01-06" });
  expect(advice.expectedUtility).toBeCloseTo(73, 6);
  expect(pandora(`next ${fixtures}/mid-search.csv`).stdout).toMatch(/^Inspect Loft[^]*Garden/);
  const simulation = data(`simulate ${fixtures}/mid-search.csv --runs 4000`);
  expect(Object.keys(simulation).sort()).toEqual(["mean", "meanOpened", "standardError", "taken"]);
  expect(Math.abs(simulation.mean - 73)).toBeLessThan(4 * simulation.standardError);
  expect(simulation.taken.map(({ box }) => box)).toEqual(["Garden", "Loft"]);
});

test("refuses dates that could be read two ways, until the flag settles them", () => {
  const { status, stderr } = pandora(`plan ${fixtures}/ambiguous-dates.csv`);
  expect([status, stderr]).toEqual([2, expect.stringContaining("--date-order")]);
  // From 4 January to 3 April is 90 days, both included, and to 5 February 33.
  const { boxes } = data(`check ${fixtures}/ambiguous-dates.csv --date-order dmy --workdays all --per-day 2`);
  expect(boxes.map((box) => box.deadline)).toEqual([180, 66]);
});

test.each([
  ["--per-day 2000", "name,cost,value\nA,1,9", /input: --per-day: "2000" is not/],
  ["--sheet Flats", "name,cost,value\nA,1,9", /note: --sheet: it is not used/],
  ["--goal max", "name;cost;value\nA;1;1.500", /\(or give --decimal "\." or --decimal ","\)/],
])("names the flag that a remark is about: check %s", (flags, sheet, line) => {
  expect(pandora(`check - ${flags}`, sheet).stderr).toMatch(line);
});

test("takes the decimal mark from its flag, for a fallback that is not a plain number too", () => {
  const problem = data("check - --decimal , --fallback 1,5k", "name;cost;value\nA;1,250;9000");
  expect([problem.boxes[0].cost, problem.fallback]).toEqual([1.25, 1500]);
});

test("shows what ignoring the deadlines loses", () => {
  const sheet = "name,cost,value,deadline\nA,1,1%: 200 | 99%: 0,1\nB,1,90,1";
  const gains = Object.fromEntries(data("compare -", sheet).map((row) => [row.method, row.expectedUtility]));
  expect(gains.exact).toBeCloseTo(89, 6);
  expect(Math.abs(gains["deadline-blind"] - 1)).toBeLessThan(2);
});
