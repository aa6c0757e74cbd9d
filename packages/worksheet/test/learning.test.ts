import { expect, test } from "vitest";
import { blankWorksheet, readSearch } from "../src/index.js";
import { ask, day, fixture, numberIn } from "./support/person.js";

const high = fixture("quotes-came-in-high.csv");
const learning = { settings: { "learn from results": "yes" }, effort: 0.2 };

test.each([
  ["yes", 0.5],
  ["30%", 0.3],
  ["no", undefined],
  ["0%", undefined],
])("learn from results: %s", async (text, share) => {
  expect((await readSearch(`learn from results,${text}\nname,cost,value\nA,1,5 to 9`)).scenario.sharedError).toBe(
    share,
  );
});

test.each(["95%", "sometimes"])("refuses to learn by %s", async (text) => {
  await expect(readSearch(`learn from results,${text}\nname,cost,value\nA,1,5 to 9`)).rejects.toThrow(
    "a share of up to 90%",
  );
});

test("outcomes with chances are independent, and a result that has gone still teaches", async () => {
  const { scenario, position } = await readSearch(
    "learn from results,yes\nname,cost,value,result,gone\nA,1,50%: 1 | 50%: 9,,\nB,1,5 to 9,8,yes",
  );
  expect(scenario.boxes.map(({ independent }) => independent)).toEqual([true, undefined]);
  expect(position.boxes).toEqual([{ box: "B", status: "gone", value: 8 }]);
});

test("after two high quotes it expects about 20,000, and says how the others were revised", async () => {
  const { plan, words, search } = await ask(high, learning);
  expect(Math.abs(numberIn(words.gain) - 20_000)).toBeLessThan(1000);
  expect(words.learnt).toMatch(
    /^The results so far were well above your guesses, so I now expect the others at €1[78],000 to €2[89],000/,
  );
  expect(plan.revised.map(({ box }) => box)).toEqual(["Cedar", "Dogwood", "Elm"]);
  expect(search.warnings.filter(({ prominent }) => prominent)).toEqual([]);
});

test("with learning off, those quotes get a warning with the cure, unless it was turned off on purpose", async () => {
  const cure = { setting: "learn from results", values: ["yes"] };
  expect((await readSearch(high)).warnings).toContainEqual(
    expect.objectContaining({ code: "outside-range", prominent: true, cure }),
  );
  expect(JSON.stringify((await readSearch(high, { settings: { "learn from results": "no" } })).warnings)).not.toContain(
    "outside-range",
  );
});

test("a slip of ten times is questioned, and moves no other estimate", async () => {
  const [slipped, without] = await Promise.all(
    ["260.000", "waiting"].map((text) => ask(high.replace("26.000", text), learning)),
  );
  expect(slipped.search.warnings).toContainEqual(expect.objectContaining({ code: "far-result" }));
  expect(slipped.plan.revised.at(-1)).toEqual(without.plan.revised.at(-1));
});

test.each([
  ["quotes", 0.5],
  ["flat", 0.3],
  ["hire", 0.3],
  ["job", 0.3],
  ["car", undefined],
])("the template for %s learns by %s", async (kind, share) => {
  expect((await readSearch(blankWorksheet({ kind, today: day(0) }), { systemDate: day(0) })).scenario.sharedError).toBe(
    share,
  );
});
