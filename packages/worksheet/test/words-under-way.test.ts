import { solve } from "@pandora-search/solver";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  adviseWorksheet,
  describeAdvice,
  describeNextMove,
  describePlan,
  describeSimulation,
  describeWorksheet,
  readWorksheet,
} from "../src/index.js";

const flats = (today, result = 70) =>
  readWorksheet(`today,${today}
per day,2
name,cost,value,deadline,available,result,withdrawn
Attic,2,40 | 90,2027-01-05,,90,
Garden,2,50 | 70,2027-01-11,,${result},
Loft,3,0 | 200,2027-01-12,"Wed, Mon",,
Studio,1,60 | 95,2027-01-08,,,yes
Mews,90,55 | 72,,,,
Barn,1,55 | 72,2027-01-12,2027-01-04,,`);
const wordsFor = (sheet) => describePlan(sheet, solve(sheet.problem, { from: sheet.state }));

test("speaks in dates, with the offers in hand and the reason for each option left out", async () => {
  const words = wordsFor(await flats("2027-01-06"));
  expect(words.overview).toMatch(/^Today is Wed 6 Jan 2027. 6 options, 2 inspected so far, 2 inspections a day/);
  expect(words.whenHeading).toBe("Date");
  expect(words.steps).toMatchObject([{ when: "Wed 6 Jan 2027", option: "Loft", decideBy: "Tue 12 Jan 2027" }]);
  expect(words.offers).toEqual(["In hand: Garden, 70, until Mon 11 Jan."]);
  expect(Object.fromEntries(words.leftOut.map(({ reason, options }) => [reason, options]))).toEqual({
    "Already inspected": ["Garden"],
    Expired: ["Attic"],
    Withdrawn: ["Studio"],
    "No day left to inspect": ["Barn"],
    "Not worth the cost of inspecting": ["Mews"],
  });
});

test("words a plan that is only to take an offer", async () => {
  const { steps, instructions } = wordsFor(await flats("2027-01-11", 300));
  expect([steps, instructions]).toEqual([[], ["Take Garden at 300, by today, Mon 11 Jan."]]);
});

test.each([
  ["2027-01-06", "2027-01-06", "Inspect Loft today, Wed 6 Jan."],
  ["2027-01-07", "2027-01-11", "Inspect Loft on Mon 11 Jan."],
  ["2027-01-13", "2027-01-13", "Inspect nothing more, and take none of these options."],
])("advises on %s", async (today, date, action) => {
  const sheet = await flats(today);
  const advice = adviseWorksheet(sheet);
  expect([advice.date, describeAdvice(sheet, advice).action]).toEqual([date, action]);
});

test("gives the same advice from a plan as from a run of its own", async () => {
  for (const day of ["05", "06", "07", "11", "12", "13"]) {
    for (const result of [-5, 70, 199, 300]) {
      const sheet = await flats(`2027-01-${day}`, result);
      const plan = solve(sheet.problem, { from: sheet.state });
      expect(describeNextMove(sheet, plan)).toEqual(describeAdvice(sheet, adviseWorksheet(sheet)));
    }
  }
});

test("shows each row's dates, result and withdrawal", async () => {
  const { options } = describeWorksheet(await flats("2027-01-06"));
  expect(options.slice(1, 4)).toMatchObject([
    { deadline: "Mon 11 Jan 2027", available: "any", result: "70" },
    { available: "Wed, Mon" },
    { unusable: "Withdrawn" },
  ]);
});

test("puts every run in the bar whose edges hold it", () => {
  const numbers = fc.array(fc.integer({ min: -500, max: 500 }), { minLength: 1, maxLength: 600, size: "max" });
  const property = fc.property(numbers, fc.constantFrom(1e3, 10, 1, 1e-4), fc.nat(1e6), (units, scale, outlier) => {
    const utilities = Float64Array.from([...units, outlier], (unit) => unit / scale);
    const simulation = { mean: 0, standardError: 0, meanOpened: 1, taken: [], utilities };
    const { histogram } = describeSimulation({ problem: { boxes: [] }, state: {}, warnings: [] }, simulation);
    expect(histogram.length).toBeLessThanOrEqual(14);
    expect(histogram.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1, 9);
    histogram.forEach(({ from, to, share }, index) => {
      const isLast = index === histogram.length - 1;
      const inside = utilities.filter((utility) => utility >= from && (isLast ? utility <= to : utility < to));
      expect(share).toBe(inside.length / utilities.length);
    });
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test.each([
  ["max", (value) => value, /^under (\S+)$/],
  ["min", (value) => 100 - value, /^over (\S+)$/],
])("says which results of the last step stop the search, where others go on: %s", async (goal, seen, line) => {
  const sheet = await readWorksheet(`goal,${goal}
fallback,${seen(0)}
name,cost,value,deadline,available
A,0,${seen(14)} | ${seen(10)},3
B,3,${seen(13)} | ${seen(34)},2,1
C,1,${seen(17)} | ${seen(0)},3,3`);
  const plan = solve(sheet.problem);
  const after = (value) =>
    plan.next([
      { round: 1, box: "B", value: seen(13) },
      { round: 2, box: "A", value: seen(value) },
    ]);
  expect(plan.expectedUtility).toBeCloseTo(20.875, 9);
  expect([after(10).action, after(14)]).toEqual(["take", { action: "open", box: "C", round: 3 }]);

  const { steps, instructions } = describePlan(sheet, plan);
  expect(steps.map(({ option }) => option)).toEqual(["B", "A"]);
  expect(steps[1].stop).toMatch(line);
  const edge = seen(Number(line.exec(steps[1].stop)[1]));
  expect([10 < edge, 14 < edge]).toEqual([true, false]);
  expect(instructions.join(" ")).toMatch(/last step is worth holding/);
});
