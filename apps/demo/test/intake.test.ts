import { searchOfTable, tableOfDraft } from "@pandora-search/worksheet";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { layoutOf, targetsOf } from "../src/inputs/option-fields.js";
import { pasteOf } from "../src/intake/clipboard.js";
import { answered } from "../src/intake/file-questions.js";
import { merged } from "../src/intake/merge.js";
import { car } from "../src/kinds/car.js";
import { startOf } from "../src/search/ids.js";
import { newDraft } from "../src/search/new-draft.js";
import { inPageTerms } from "../src/solving/cures.js";
import { readingOf } from "../src/solving/reading.js";

const systemDate = "2027-03-01";
const targets = (kind) => targetsOf(layoutOf(newDraft(kind, systemDate)));
const file = (text) => new File([text], "sheet.csv");
const TABLE = "<table><tr><td>A</td></tr></table>";

describe("pasting", () => {
  test.each([
    ["Excel", 'Oak\t9000\t14000\r\n"Elm\nand Sons"\t#N/A\t\r\nAsh\t8000\t9000\r\n', TABLE],
    [
      "Google Sheets",
      'Oak\t9000\t14000\n"Elm\nand Sons"\t#N/A\t\nAsh\t8000\t9000',
      `<google-sheets-html-origin>${TABLE}`,
    ],
    ["Numbers", 'Oak\t9000\t14000\n"Elm\nand Sons"\t#N/A\t\nAsh\t8000\t9000\n', ""],
  ])("a name, a low and a high from %s are a range, and no row is a header", async (_, text, html) => {
    const into = { ...newDraft("quotes", systemDate), rows: [["Fir", "1 to 2"]] };
    const labels = { "likely price, low": "low", "likely price, high": "high" };
    const reading = await readingOf(file(pasteOf(text, html, targets("quotes")).table), {}, { labels, price: "value" });
    const { draft, added } = merged(into, answered(reading), targets("quotes")[1].parts);
    expect(added).toHaveLength(3);
    expect(draft.rows.map(([name, value]) => `${name[0]} ${value}`)).toEqual([
      "F 1 to 2",
      "O 9000 to 14000",
      "E #N/A to ?",
      "A 8000 to 9000",
    ]);
  });

  test.each([
    "Upright U1 £2,400\nGrand 3 - £900\nOld one free",
    "Upright U1, 2400\nGrand 3, 900\nOld one, 0",
    "name,price\nUpright U1,2,400\nGrand 3 900\nOld one: free",
    "Pianos to see\nUpright U1 - quoted £2,400, needs tuning\nGrand 3 £900 no stool\nOld one - maybe £0",
    "1. Upright U1 2400\n2. Grand 3 900\n\n3. Old one £0",
  ])("a list that was typed as %j is three names and prices", (text) => {
    const [, ...rows] = pasteOf(text, "", targets("car")).table.split("\r\n");
    expect(rows.map((row) => row.replace(/[£,]/g, ""))).toEqual(["Upright U1\t2400", "Grand 3\t900", "Old one\t0"]);
  });

  test("a list of names alone is read", async () => {
    const { table } = pasteOf("Oak\nElm, Sons and Co\nAsh\nFir", "", targets("quotes"));
    const { added } = merged(newDraft("quotes", systemDate), answered(await readingOf(file(table), {})));
    expect(added).toEqual(["Oak", "Elm, Sons and Co", "Ash", "Fir"]);
  });

  test.each(["tbc", "POA", "#N/A"])("a first row with %s is no header", (word) => {
    expect(pasteOf(`Oak\t${word}\nElm\t5 to 9`, "", targets("other")).table).toMatch(/^Name\tvalue\r?\nOak/);
  });

  test("an address of two lines is one name, but two cells of a spreadsheet are two", () => {
    expect(pasteOf("Flat 2\nMill Yard", "", targets("flat"))).toEqual({ text: "Flat 2, Mill Yard" });
    expect(pasteOf("Flat 2\nMill Yard", TABLE, targets("flat")).table).toMatch(/^name\tvalue\s+Flat 2\s+Mill Yard\t$/);
  });
});

describe("opening a file", () => {
  const opened = async (text, answers, meanings = {}) =>
    searchOfTable(tableOfDraft(answered(await readingOf(file(text), meanings), answers)), { systemDate });
  const fixture = (name) =>
    readFileSync(new URL(`../../../packages/worksheet/test/fixtures/sheets/${name}`, import.meta.url));

  test("a rent counts each month and a deposit once, hours get a rate, and one repeated name loses no other", async () => {
    const text = "Flat,Rent,Deposit,Rating\nLoft,1000,500,4\nMews,1100,600,5\nYard,900,0,3\nQuay,950,0,3";
    const { options, scenario } = await opened(text, { point: "100", cost: "2 hours" }, { 2: "once" });
    expect([options[0].pays, scenario.boxes[0].cost]).toEqual([12_500, 40]);
    expect((await readingOf(file(text.replace("Quay", "Loft")), {})).columns[0].meaning).toBe("name");
  });

  test("prices with extras are still prices", async () => {
    expect((await opened(fixture("price-and-extras.csv"), { cost: "10" })).scenario.goal).toBe("min");
  });

  test("a weekly rent is called so", () => {
    const draft = { ...newDraft("flat", systemDate), header: ["name", "rent (per week)", "value"] };
    expect(layoutOf(draft).main[0][1].label).toBe("Rent a week");
  });
});

test("no cure speaks of rows", () => {
  const remarks = [
    {
      code: "repeated-name",
      fault: '"A" is also the name of another option',
      message: '"A" is also the name in row 17',
    },
    { code: "no-sure-option", message: 'a fallback of "none" needs…' },
    {
      code: "missing-setting",
      fault: "it is one figure",
      message: 'it is one figure: add a row "give or take,10%"',
      cure: { setting: "give or take" },
    },
  ];
  expect(remarks.map(inPageTerms).join()).not.toMatch(/\brow\b|"none"/);
});

test("0.8 in a field of per cent is questioned", () => {
  expect(car.card.lines()[0].value.parts.doubt(["9", "5", "0.8"])).toContain("Did you mean 80?");
});

test("a search started on the visitor's own day", () => {
  const late = new Date(2027, 2, 1, 23, 30);
  expect(startOf(`${late.toISOString().replaceAll(":", "")}-abc`)).toBe("2027-03-01");
});
