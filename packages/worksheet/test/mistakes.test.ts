import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { describeRemark, maxFileBytes, readWorksheet } from "../src/index.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const mistakesOf = (file) =>
  readWorksheet(file).then(
    () => [],
    (error) => error.mistakes.map(describeRemark),
  );
const matching = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));

test("reports every mistake in one go, by row and column", async () => {
  expect(await mistakesOf(fixture("mistakes.csv"))).toEqual(
    matching(
      /^row 1, column D: "dealine".*did you mean "deadline"\?/,
      /^row 2, column C .*backwards: write "10 to 20"/,
      /^row 3, column B .*cost is missing/,
      /^row 4, column C .*120%/,
      /^row 5, column A .*"North" is also the name in row 2/,
      /^row 5, column B .*"-1" is negative/,
      /^row 5, column C .*lacks its sd/,
    ),
  );
});

const header = "name,cost,value,deadline,available\n";

test.each([
  [`${header}A,"1,50,0",5`, /^row 2, column B .*"1,50,0"/],
  ["name,cost,value,withdrawn\nA,1,2,maybe", /^row 2, column D .*neither yes nor no/],
  [`${header}A,1,`, /^row 2, column C .*value is missing/],
  [`${header}A,1,"triangular(1,500, 2000)"`, /^row 2, column C .*two ways/],
  [`${header}A,1,"normal(5, -1)"`, /^row 2, column C .*sd .*-1/],
  [`${header}A,1,"constructor(5)"`, /^row 2, column C .*not a distribution/],
  [`${header}A,1,normal(70, 8),3,`, /^row 2, column C .*double quotes/],
  [`${header}A,1,1,500,3,`, /^row 2, column F: .*6 cells/],
  [`${header}A,1,5,2,1,2`, /^row 2, column F: .*6 cells/],
  [`${header}A,1,5,1.000`, /^row 2, column D .*not a round/],
  [`${header}A,1,5,0`, /^row 2, column D .*not a round/],
  [`${header}A,1,5,1000000001`, /^row 2, column D .*not a round/],
  [`${header}A,1,5,,1-5-2027`, /^row 2, column E .*date/],
  [`${header}A,1,5,,5-2`, /^row 2, column E .*backwards/],
  [`${header},1,5`, /^row 2, column A .*name is missing/],
  [`${header}A,1,5\n"B,1,5\nC,1,5`, /^row 3: .*not closed/],
  [header, /^row 2: there are no options/],
  ["", /^row 1: there is no header/],
  ["name,value\nA,1", /^row 1: there is no "cost" column/],
  ["name,cost\nA,1", /^row 1: there is no "value" column/],
  ["name,cost,vlaue\nA,1,2", /^row 1, column C: .*did you mean "value"/],
  ["name,cost,value,due,deadline\nA,1,2,3,4", /^row 1, column D: "due" means the same as "deadline" in column E/],
  ["name,cost,p10,p100\nA,1,2,3", /^row 1, column D: .*percentile/],
  ["name,cost,p10,p90\nA,1,2,", /^row 2, column C .*one percentile/],
  ["name,cost,p10,p90\nA,1,3,2", /^row 2, column D .*"2" is below the 3/],
  ["name,cost,low,likely,high\nA,1,1,2,", /^row 2, column E .*"high" is missing/],
  ["name,cost,value,mean,sd\nA,1,2,3,1", /^row 2, column D .*also given under "value"/],
  [`goal,min\n${header}A,1,5`, /^row 1, column B: .*needs a fallback/],
  [`goal,cheap\n${header}A,1,5`, /^row 1, column B: "cheap" is not a goal/],
  [`falback,5\n${header}A,1,5`, /^row 1, column A: .*did you mean "fallback"/],
  [`fallback,5\nfallback,6\n${header}A,1,5`, /^row 2, column A: .*twice/],
  ['{\n"boxes": []\n"goal": "min"}', /^the file is not valid JSON on line 3, column 1: /],
  ["[]", /^problem must be an object/],
])("refuses %j", async (file, pattern) => {
  expect((await mistakesOf(file))[0]).toMatch(pattern);
});

test("refuses a broken workbook, and a file past the limit", async () => {
  expect(await mistakesOf(Buffer.from("PK\x03\x04"))).toEqual(matching(/workbook/));
  expect(await mistakesOf(new Uint8Array(maxFileBytes + 1))).toEqual(matching(/256 MB/));
});

test("names the path of a mistake in each box of a JSON problem", async () => {
  const value = { type: "constant", value: 1 };
  const boxes = [
    { name: "A", cost: -2, value },
    { name: "B", cost: 1, value },
    { name: "C", cost: 1, value: { type: "normal", mean: 1 } },
  ];
  expect(await mistakesOf(JSON.stringify({ boxes }))).toEqual(
    matching(/^boxes\[0]\.cost .*-2/, /^boxes\[2]\.value\.sd /),
  );
});

test("letters columns as a spreadsheet does", () => {
  expect([26, 27, 703].map((column) => describeRemark({ column, message: "x" }))).toEqual([
    "column Z: x",
    "column AA: x",
    "column AAA: x",
  ]);
});

test("warns of a row that seems to sum up the others", async () => {
  const { warnings } = await readWorksheet(
    new TextEncoder().encode("name,cost,value\nA,1,5\nB,1,6 to 8\nTotal,2,12\n"),
  );
  expect(warnings).toEqual([{ row: 4, code: "skipped-row", message: expect.stringContaining("sums up the others") }]);
});

const dates = (...cells) =>
  `today,2027-01-04\nname,cost,value,deadline\n${cells.map((cell, i) => `A${i},1,9,${cell}`).join("\n")}`;
test.each([
  [dates("03/04/2027"), {}, { curedBy: { option: "dateOrder", values: ["dmy", "mdy"] } }],
  [dates("13/04/2027"), { dateOrder: "mdy" }, { row: 3, curedBy: { option: "dateOrder", values: ["dmy"] } }],
  ["name;cost;value\nA;1;1.500", {}, { curedBy: { option: "decimal", values: [".", ","] } }],
  ["name;cost;value\nA;1;1,5 to 3", { decimal: "." }, { curedBy: { option: "decimal", values: [","] } }],
  [dates("2027-01-05"), { perDay: 0 }, { option: "perDay" }],
  [dates("2027-01-05"), { sheet: "Flats" }, { option: "sheet" }],
  ['{"boxes":[]}', { today: "2027-01-04" }, { option: "today" }],
])("gives the option as data, and names no flag: %j with %j", async (file, options, data) => {
  const remarks = await readWorksheet(file, options).then(
    ({ warnings }) => warnings,
    ({ mistakes }) => mistakes,
  );
  expect(remarks).toMatchObject([data]);
  expect(describeRemark(remarks[0])).not.toContain("--");
});
