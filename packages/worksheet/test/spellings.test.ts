import { utils, write } from "@e965/xlsx";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readSearch } from "../src/index.js";

const SERIAL_OF_1_MARCH = 46_447;
const option = fc.record({
  rent: fc.integer({ min: 100, max: 2400 }),
  stars: fc.integer({ min: 1, max: 5 }),
  hours: fc.integer({ min: 1, max: 4 }),
  day: fc.integer({ min: 13, max: 28 }),
  isGone: fc.boolean(),
});

/** The ways to write each cell. One that is not text is a number with a workbook's format. */
const TYPED = {
  rent: [(n) => `£${n} pw`, (n) => `£${n.toLocaleString("en")} a week`, (n) => `${n} GBP/week`],
  stars: [String, (n) => `${n}/5`, (n) => `${n} out of 5`, (n) => `${n} stars`, (n) => "★".repeat(n).padEnd(5, "☆")],
  hours: [(n) => `${n}h`, (n) => `${n * 60} min`, (n) => `0${n}:00:00`, (n) => `£${n * 20}`],
  day: [
    (n) => `2027-03-${n}`,
    (n) => `${n} Mar`,
    (n) => `3/${n}/2027`,
    (n) => `${n}. März 2027`,
    (n) => `202703${n}`,
    (n) => `${SERIAL_OF_1_MARCH + n - 1}`,
  ],
  isGone: [
    (is) => (is ? "yes" : ""),
    (is) => (is ? "WAHR" : "FALSCH"),
    (is) => (is ? "Let agreed" : "no"),
    (is) => (is ? "checked" : ""),
  ],
};
const FORMATTED = {
  rent: [(v) => ({ t: "n", v, z: '"£"#,##0" pw"' })],
  stars: [(v) => ({ t: "n", v, z: '0" stars"' })],
  hours: [(v) => ({ t: "n", v, z: '0" h"' }), (n) => ({ t: "n", v: n / 24, z: "[h]:mm" })],
  day: [(n) => ({ t: "n", v: SERIAL_OF_1_MARCH + n - 1, z: "dd/mm/yyyy" })],
  isGone: [(v) => ({ t: "b", v })],
};
const SETTINGS = [
  ["you pay", "rent"],
  ["values per", "month"],
  ["lasts", "1 year"],
  ["point worth", "300"],
  ["give or take", "1"],
  ["hourly rate", "20"],
  ["fallback", "none"],
];
const HEADER = ["Name", "Rent", "Value", "Cost", "Deadline", "Withdrawn"];

const separated = (mark) => (rows) =>
  rows.map((cells) => cells.map((text) => (text.includes(mark) ? `"${text}"` : text)).join(mark)).join("\r\n");
const workbook = (bookType) => (rows) =>
  write(utils.book_new(utils.aoa_to_sheet(rows), "Flats"), { type: "buffer", bookType });
const WRITERS = {
  csv: separated(","),
  semicolons: separated(";"),
  pasted: separated("\t"),
  markdown: (rows) =>
    [
      ...SETTINGS.map((cells) => cells.join(": ")),
      "",
      ...[HEADER, HEADER.map(() => "---"), ...rows.slice(SETTINGS.length + 1)].map(
        (cells) => `| ${cells.join(" | ")} |`,
      ),
    ].join("\n"),
  xlsx: workbook("xlsx"),
  xls: workbook("xls"),
  ods: workbook("ods"),
};

async function problemOf(options, format, choices) {
  const cells = (row) =>
    Object.keys(TYPED).map((field, column) => {
      const ways = [...TYPED[field], ...(/xls|ods/.test(format) ? FORMATTED[field] : [])];
      return ways[choices[column] % ways.length](row[field]);
    });
  const rows = [...SETTINGS, HEADER, ...options.map((row, i) => [`Flat ${i}`, ...cells(row)])];
  const { scenario, position } = await readSearch(WRITERS[format](rows), { systemDate: "2027-03-01" });
  return { scenario, position };
}

test.each(Object.keys(WRITERS))("one search in many spellings is one problem, as %s", async (format) => {
  const choices = fc.array(fc.nat(60), { minLength: 5, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(fc.array(option, { minLength: 1, maxLength: 4 }), choices, async (options, chosen) => {
      expect(await problemOf(options, format, chosen)).toEqual(await problemOf(options, "csv", [0, 0, 0, 0, 0]));
    }),
    { seed: 20, numRuns: 40 },
  );
});
