import { existsSync, readFileSync } from "node:fs";
import { distribution } from "@pandora-search/distributions";
import { validateProblem } from "@pandora-search/solver";
import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { interpretTable, readTable, readWorksheet, WorksheetError } from "../src/index.js";

const valueOf = (cell) =>
  interpretTable({
    rows: [
      ["name", "cost", "value"],
      ["A", "1", cell],
    ],
  }).problem.boxes[0].value;

describe("a value cell", () => {
  test.each([
    ["12", { type: "constant", value: 12 }],
    ["-1.5e3", { type: "constant", value: -1500 }],
    ["7 to 7", { type: "constant", value: 7 }],
    ["12.3%: 240 | 87.7 % : -1", { type: "discrete", values: [240, -1], probabilities: [0.123, 0.877] }],
    ["3 | 5 | 9", { type: "samples", values: [3, 5, 9] }],
    ["Normal (70, 8)", { type: "normal", mean: 70, sd: 8 }],
    ["lognormal(2, 0.3)", { type: "lognormal", mu: 2, sigma: 0.3 }],
    ["uniform(0,100)", { type: "uniform", min: 0, max: 100 }],
    ["triangular(0,100,200)", { type: "triangular", min: 0, mode: 100, max: 200 }],
    ["pert(1, 2, 4)", { type: "pert", min: 1, mode: 2, max: 4 }],
    ["exponential(0.5)", { type: "exponential", rate: 0.5 }],
    ["gamma(2, 3)", { type: "gamma", shape: 2, scale: 3 }],
    ["beta(2, 3)", { type: "beta", alpha: 2, beta: 3 }],
    ["beta(2, 3, 10, 20)", { type: "beta", alpha: 2, beta: 3, min: 10, max: 20 }],
    ["pareto(5, 3)", { type: "pareto", scale: 5, shape: 3 }],
    ["constant(4)", { type: "constant", value: 4 }],
  ])("reads %s", (cell, spec) => expect(valueOf(cell)).toEqual(spec));

  test("a range holds the middle 90%, and is lognormal only if both ends are positive", () => {
    const property = fc.property(
      fc.integer({ min: -500, max: 500 }),
      fc.integer({ min: 1, max: 900 }),
      (low, width) => {
        const spec = valueOf(`${low} to ${low + width}`);
        expect(spec.type).toBe(low > 0 ? "lognormal" : "normal");
        expect(distribution(spec).cdf(low)).toBeCloseTo(0.05, 9);
        expect(distribution(spec).cdf(low + width)).toBeCloseTo(0.95, 9);
      },
    );
    fc.assert(property, { seed: 1 });
  });
});

describe("a worksheet", () => {
  test("may give each row's value in a different way", async () => {
    const { problem } = await readWorksheet(
      [
        "name,cost,value,low,likely,high,mean,sd,p90,median,p2.5",
        "A,0,5",
        "B,0,,1,2,4",
        "C,0,,,,,7,2",
        "D,0,,,,,,,9,,1",
        "E,0,,,,,7,0",
      ].join("\n"),
    );
    expect(problem.boxes.map((box) => box.value)).toEqual([
      { type: "constant", value: 5 },
      { type: "pert", min: 1, mode: 2, max: 4 },
      { type: "normal", mean: 7, sd: 2 },
      { type: "quantiles", probabilities: [0.025, 0.9], values: [1, 9] },
      { type: "constant", value: 7 },
    ]);
  });

  test("may have a title, settings, synonyms, empty rows and columns of its own", async () => {
    const text =
      '\ufeffGoal: a dry house,,\r\nGoal,MIN\r\nfallback: 90\r\n\r\n Candidate ,Inspection Cost,VALUE,Due,Available,Notes,Withdrawn\r\n,,\r\n"Smith, Jo",2,70,9,"1, 3 to 5; 7-8",call back,no,\r\n';
    expect(await readWorksheet(new TextEncoder().encode(text))).toEqual({
      title: "Goal: a dry house",
      state: {},
      options: [{ name: "Smith, Jo", row: 7, available: "1, 3 to 5; 7-8", expired: false, withdrawn: false }],
      problem: {
        goal: "min",
        fallback: 90,
        boxes: [
          {
            name: "Smith, Jo",
            cost: 2,
            value: { type: "constant", value: 70 },
            deadline: 9,
            slots: [1, [3, 5], [7, 8]],
          },
        ],
      },
      warnings: [{ row: 5, column: 6, code: "unused-column", message: 'the column "Notes" is not used' }],
    });
  });

  test.each(["goal,min\nfallback,9\nname,cost,value\nA,1,2", '{"goal":"min","fallback":9,"boxes":[]}'])(
    "yields its settings to the caller's: %j",
    async (file) => {
      expect((await readWorksheet(file, { goal: "max", fallback: 0 })).problem).toMatchObject({
        goal: "max",
        fallback: 0,
      });
      expect((await readWorksheet(file, { goal: undefined })).problem).toMatchObject({ goal: "min", fallback: 9 });
    },
  );

  test("keeps empty rows in its table, so that rows keep their numbers", async () => {
    expect((await readTable('[Draft]\n\n"a\nb",c')).rows).toEqual([["[Draft]"], [""], ["a\nb", "c"]]);
  });

  test("reads back the problem that was written", async () => {
    const round = fc.integer({ min: 1, max: 1e9 });
    const number = fc.double({ min: 0, max: 1e12, noNaN: true });
    const box = fc.record({
      name: fc.string({ minLength: 1 }).map((name) => `(${name})`),
      cost: number,
      value: fc.array(number, { minLength: 2 }).map((values) => ({ type: "samples", values })),
      deadline: round,
      slots: fc.array(round, { minLength: 1 }),
    });
    const property = fc.asyncProperty(fc.uniqueArray(box, { minLength: 1, selector: (b) => b.name }), async (boxes) => {
      const rows = boxes.map((b) => [b.name, b.cost, b.value.values.join(" | "), b.deadline, b.slots.join(", ")]);
      const file = Papa.unparse([["name", "cost", "value", "deadline", "available"], ...rows]);
      expect((await readWorksheet(file)).problem).toEqual({ boxes });
    });
    await fc.assert(property, { seed: 2 });
  });

  test("gives a valid problem or a located mistake for any text in a cell", () => {
    const pieces = [
      "1",
      "0",
      "-",
      "25",
      ".",
      "e308",
      "e-320",
      " to ",
      "|",
      "%",
      ":",
      ",",
      " ",
      "normal(",
      "pareto(",
      ")",
      "100%:",
      "\x1b",
    ];
    const text = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 }));
    const property = fc.property(text, fc.nat(4), (cell, index) => {
      const rows = [["name", "cost", "value", "deadline", "available"], ["A", "1", "5", "", ""].with(index, cell)];
      try {
        validateProblem(interpretTable({ rows }).problem);
      } catch (error) {
        if (!(error instanceof WorksheetError)) throw error;
        expect(error.mistakes).toMatchObject([{ row: 2, column: index + 1 }]);
        expect(error.message).not.toMatch(/NaN|\p{Cc}/u);
      }
    });
    fc.assert(property, { seed: 3, numRuns: 4000 });
  });

  const majors = new URL("../../../../shared/inputs/majors.csv", import.meta.url);
  test("of census quartiles is read with no warning", async ({ skip }) => {
    skip(!existsSync(majors), "../shared/inputs/majors.csv is absent");
    const { problem, warnings } = await readWorksheet(readFileSync(majors));
    expect([problem.boxes.length, warnings]).toEqual([173, []]);
    expect(problem.boxes[0].value).toEqual({
      type: "quantiles",
      probabilities: [0.25, 0.5, 0.75],
      values: [95000, 110000, 125000],
    });
  });
});

test("reads a JSON problem saved as UTF-16", async () => {
  expect((await readWorksheet(Buffer.from('\ufeff{"boxes": []}', "utf16le"))).problem).toEqual({ boxes: [] });
});
