import { readFileSync } from "node:fs";
import { utils, write } from "@e965/xlsx";
import numbers from "@e965/xlsx/dist/xlsx.zahl";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { readTable } from "../src/read/read-table.js";
import { readWorksheet } from "../src/index.js";

const fixture = (name) => readFileSync(new URL(`fixtures/awkward/${name}`, import.meta.url));
const note = (message, place = {}) => ({ code: expect.any(String), ...place, message: expect.stringMatching(message) });

function edited(file, path, edit) {
  const parts = unzipSync(file);
  return zipSync({ ...parts, [path]: strToU8(edit(strFromU8(parts[path]))) });
}
const editedSheet = (name, edit) => edited(fixture(name), "xl/worksheets/sheet1.xml", edit);

describe("xlsx", () => {
  test("counts a merged cell for each row that it spans, but makes no row of it", async () => {
    const { rows, stored } = await readTable(editedSheet("merged-deadline.xlsx", (xml) => xml.replace(":D3", ":E9")));
    expect(rows.map((row) => row.slice(3))).toEqual([["deadline"], ["2027-03-02"], ["2027-03-02"]]);
    expect(stored(2, 3)).toBe(true);
  });

  test.each(["formula-placeholder-zero.xlsx", "formula-without-stored-value.xlsx"])("refuses %s", async (name) => {
    expect((await readTable(fixture(name))).warnings[0]).toEqual(note(/save it again/, { row: 2, column: 2 }));
    await expect(readWorksheet(fixture(name))).rejects.toThrow(/row 2, column B/);
  });

  test("keeps a formula's 0 that was, or may have been, calculated", async () => {
    const name = "formula-placeholder-zero.xlsx";
    const saved = await readTable(edited(fixture(name), "xl/workbook.xml", (xml) => xml.replace("fullCalc", "x")));
    expect([saved.rows[1][1], saved.warnings]).toEqual(["0", undefined]);
    const mixed = await readTable(editedSheet(name, (xml) => xml.replace("100</f><v>0", "100</f><v>1200")));
    expect([mixed.rows[1][1], mixed.warnings]).toEqual(["0", [note(/may never/, { row: 2, column: 2 })]]);
  });

  test("reads an inline string once", async () => {
    expect((await readTable(fixture("inline-string-with-v.xlsx"))).rows[1]).toEqual(["Ash", "40", "900"]);
  });

  test("notes hidden rows and columns that hold something", async () => {
    const columns = '<cols><col min="2" max="2" hidden="1"/><col min="9" max="16384" hidden="1"/></cols><sheetData>';
    const { warnings } = await readTable(editedSheet("hidden-row.xlsx", (xml) => xml.replace("<sheetData>", columns)));
    expect(warnings).toEqual([note(/row is hidden/, { row: 3 }), note(/column is hidden/, { column: 2 })]);
  });

  test("names the sheet that was read and the other that would do, unless one was asked for", async () => {
    const file = fixture("two-sheets-second-active.xlsx");
    const [{ message, curedBy }] = (await readTable(file)).warnings;
    expect(message).toContain(`"${curedBy.values[0]}" was read, but "${curedBy.values[1]}" would do`);
    expect((await readTable(file, { sheet: curedBy.values[1] })).warnings).toBeUndefined();
  });

  test("passes over an embedded document", async () => {
    expect((await readWorksheet(fixture("embedded-document.xlsx"))).problem.boxes).toHaveLength(3);
  });
});

describe("other workbooks", () => {
  const header = ["name", "cost", "value", "deadline"];
  function workbook(bookType) {
    const date = bookType === "numbers" ? { t: "d", v: new Date("2027-03-05") } : { t: "n", v: 46451, z: "m/d/yy" };
    const sheet = utils.aoa_to_sheet([header, ["Åsh €", 1.5, { t: "n", v: 0.25, z: "0%" }, date], ["Birch", 2, true]]);
    sheet["!merges"] = [utils.decode_range("D2:D3")];
    const book = utils.book_new(utils.aoa_to_sheet([["hello"]]), "Notes");
    utils.book_append_sheet(book, sheet, "Flats");
    return write(book, { type: "buffer", bookType, numbers });
  }

  test.each(["ods", "xls", "xlsb", "numbers"])("reads .%s", { timeout: 30_000 }, async (format) => {
    const { rows, stored } = await readTable(workbook(format));
    // SheetJS writes no percent format to a .numbers file.
    const [share, day] = [format === "numbers" ? "0.25" : "25%", "2027-03-05"];
    expect(rows).toEqual([header, ["Åsh €", "1.5", share, day], ["Birch", "2", "TRUE", day]]);
    expect([stored(1, 0), stored(1, 1)]).toEqual([false, true]);
  });

  const withLastRow = (attribute) =>
    edited(workbook("ods"), "content.xml", (xml) => xml.replace(/^([^]*<table:table-row)/, `$1 ${attribute}`));

  test("notes a hidden row of an .ods file", async () => {
    expect((await readTable(withLastRow('table:visibility="filter"'))).warnings).toEqual([note(/hidden/, { row: 3 })]);
  });

  test("refuses repeats that would fill the memory", async () => {
    await expect(readTable(withLastRow('table:number-rows-repeated="9000000"'))).rejects.toThrow(/4,000,000 cells/);
  });
});

describe("CSV", () => {
  test("notes a row caught between ditto marks, but not an address", async () => {
    const { warnings } = await readTable(fixture("ditto-marks-swallow-row.csv"));
    expect(warnings).toEqual([note(/seems to hold a row, "Cedar/, { row: 3, column: 4 })]);
    for (const rows of ['Birch,",5\nCedar,",6', '",10,5\n",20,6', 'Birch,1,"big\nCedar,2,6"'])
      expect((await readTable(`name,cost,value\n${rows}`)).warnings).toEqual([
        note(/hold a row/, { row: 2, column: expect.any(Number) }),
      ]);
    expect((await readTable('name,cost,notes\nAsh,1,"Flat 2\n12 High St, Leeds, UK"')).warnings).toBeUndefined();
  });

  test("reads a quoted cell after a space, and leaves other quotes alone", async () => {
    expect((await readTable(fixture("space-before-quote.csv"))).rows[1][2]).toBe("normal(500, 70)");
    expect((await readTable('name,cost\n"a, ""b"", c", "Big" house, ", "\nx, "')).rows.slice(1)).toEqual([
      ['a, "b", c', ' "Big" house', ' "', ' "'],
      ["x", ' "'],
    ]);
  });

  test("reads a table in a code fence", async () => {
    expect((await readTable("```csv\nname,cost\nAsh,1\n```\n")).rows).toEqual([[""], ["name", "cost"], ["Ash", "1"]]);
  });

  test("refuses too many rows before parsing, and does not count the lines of a cell", async () => {
    const lines = "a,1\n".repeat(1_200_000);
    await expect(readTable(`name,cost\n${lines}`)).rejects.toThrow(/limit of 1,000,000 options/);
    await expect(readTable("\n".repeat(5_000_000))).rejects.toThrow(/limit of 4,000,000 rows/);
    expect((await readTable(`name,cost\n"${lines}",1`)).rows).toHaveLength(2);
  });
});

describe("JSON", () => {
  const json = '{"fallback": 7, "boxes": []}';
  const fence = "```";

  test.each([
    [`// mine\n${json}`, 0],
    [`# mine\r\n/* a\nb */ ${json}`, 0],
    ['{"fallback": 7, // mine\n "boxes": [],}', 0],
    [`${fence}json\n${json}\n${fence}\n`, 0],
    [`Here it is:\n\n${fence}\n${json}\n${fence}\nGood luck`, 1],
  ])("reads %j", async (text, notes) => {
    const { problem, warnings } = await readWorksheet(text);
    expect([problem.fallback, warnings.length]).toEqual([7, notes]);
  });

  test("refuses two blocks, and takes no CSV for JSON", async () => {
    const block = `${fence}json\n${json}\n${fence}\n`;
    await expect(readWorksheet(block + block)).rejects.toThrow(/more than one block/);
    const csv = `# Flats\nname,cost,value,notes\nAsh,1,5,"see\n${fence}\n{}"`;
    expect((await readWorksheet(csv)).problem.boxes).toHaveLength(1);
  });
});
