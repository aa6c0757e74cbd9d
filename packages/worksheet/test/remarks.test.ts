import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readDraft, readWorksheet } from "../src/index.js";

const HEADER = "name,cost,value";

async function remarksOn(file) {
  const { mistakes = [], warnings } = await readWorksheet(file, { systemDate: "2027-03-02" }).catch((error) => error);
  return [...mistakes, ...warnings];
}

test.each([
  [`${HEADER}\nA,2h,5`, "missing-setting", { setting: "hourly rate" }],
  [`${HEADER}\nA,1,500 pcm`, "missing-setting", { setting: "lasts" }],
  [`goal,min\n${HEADER}\nA,1,5`, "missing-setting", { setting: "fallback", values: ["none"] }],
  [`${HEADER},Rent\nA,1,5,4`, "unused-column", { setting: "you pay", values: ["Rent"] }],
  [`${HEADER},Lead time\nA,1,5,4`, "unused-column", { column: "result takes" }],
  [`${HEADER},dealine\nA,1,5,4`, "unknown-column", { column: "deadline" }],
  ["name,value\nA,5", "missing-column", { column: "cost" }],
  [`${HEADER},deadline\nA,1,5,03/04/2027`, "date-order", { setting: "date order", values: ["dmy", "mdy"] }],
  ["name;cost;value\nA;1;1.500", "decimal-mark", { setting: "decimal", values: ["point", "comma"] }],
  [`${HEADER},deadline\nA,1,5,tomorrow`, "drifting-date", { values: ["2027-03-03"], replaces: "tomorrow" }],
  [
    `${HEADER},available\nA,1,5,Mon; next week`,
    "drifting-date",
    { values: ["2027-03-12", "2027-03-14"], replaces: "next week" },
  ],
])("gives the cure of %j as data, and its fault apart", async (file, code, cure) => {
  const [remark] = await remarksOn(file);
  expect([remark.code, remark.cure]).toEqual([code, cure]);
  expect(remark.message.startsWith(`${remark.fault}: `)).toBe(true);
});

test("points to the earlier row of a repeated name, which its fault leaves out", async () => {
  const [remark] = await remarksOn(`${HEADER}\nA,1,5\nB,1,5\nA,1,5`);
  expect(remark).toMatchObject({ row: 4, code: "repeated-name", related: [{ row: 2 }] });
  expect(remark.fault).not.toMatch(/\d/);
});

test("keeps the code and the cure in a draft's notes", async () => {
  const { notes } = await readDraft(`hourly rat,20\n${HEADER}\nA,1,5`);
  expect(notes).toMatchObject([{ code: "unused-text", cure: { setting: "hourly rate" }, cells: ["hourly rat", "20"] }]);
});

test("gives every remark on the awkward files a code that the README lists", async () => {
  const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8");
  const folder = new URL("fixtures/", import.meta.url);
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.includes("."));
  const remarks = (await Promise.all(files.map((name) => remarksOn(readFileSync(new URL(name, folder)))))).flat();
  expect(remarks.length).toBeGreaterThan(10);
  expect(remarks.filter(({ code }) => !readme.includes(`\`${code}\``))).toEqual([]);
});
