import { readFileSync } from "node:fs";
import { optimum } from "@pandora-search/solver";
import { expect, test } from "vitest";
import { interpretTable, placeInDraft, readDraft, readWorksheet, tableOfDraft, writeCsv } from "../src/index.js";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const exported = async (file) => readWorksheet(writeCsv(tableOfDraft(await readDraft(file)).rows));
const placesOf = async (file) => {
  const table = tableOfDraft(await readDraft(file));
  try {
    return interpretTable(table);
  } catch (error) {
    return error.mistakes.map(placeInDraft);
  }
};

test.each(["roof-quotes.csv", "mid-search.csv"])("a draft of %s is written out as the same search", async (name) => {
  const [before, after] = [await readWorksheet(fixture(name)), await exported(fixture(name))];
  expect([after.problem, after.state, after.title]).toEqual([before.problem, before.state, before.title]);
});

test("a JSON problem keeps its optimum, with its horizon, mixtures and empty slots", async () => {
  const coin = { type: "discrete", values: [30, -1.5], probabilities: [1 / 3, 2 / 3] };
  const boxes = [
    { name: "=A", cost: 1, value: coin, slots: [[2, 9]] },
    {
      name: "B",
      cost: 0.5,
      value: { type: "mixture", weights: [1, 3], components: [coin, { type: "constant", value: 8 }] },
    },
    { name: "C", cost: 0, value: { type: "samples", values: [2, 19] } },
    { name: "D", cost: 0, value: { type: "constant", value: 99 }, slots: [] },
  ];
  const problem = { horizon: 2, fallback: 1, boxes };
  expect(optimum((await exported(JSON.stringify(problem))).problem)).toBeCloseTo(optimum(problem), 12);
});

test("mistakes are placed in their cell or setting, and an open decimal mark stays open", async () => {
  expect(await placesOf("goal,best\nname,cost,value\nA,1,2\nB,x,2")).toEqual([
    { setting: "goal" },
    { row: 1, column: 1 },
  ]);
  expect(await placesOf("name;cost;value\nA;1;1.500")).toEqual([{ setting: "decimal" }]);
});
