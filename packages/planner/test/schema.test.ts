import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { mutations, RELATION } from "../../solver/test/support/mutations.js";
import { validateScenario } from "../src/index.js";
import { box, evenly } from "./support/scenarios.js";

const read = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), "utf8"));
const schema = read("../scenario.schema.json");
const fitsSchema = new Ajv({ strict: false }).compile(schema);

function complaint(input) {
  try {
    validateScenario(input);
  } catch (error) {
    return error.message;
  }
}

const settings = { picks: 2, roundsPerDay: 2, waitingCost: 1, sharedError: 0.5, budget: 9, atOnce: 2 };
const features = {
  appears: 1,
  halfLife: 3,
  acceptChance: 0.5,
  delay: 1,
  holdsFor: 1,
  screen: { cost: 1, passChance: 0.5 },
  unseen: true,
  changes: [{ round: 2, by: -1 }],
  independent: true,
  answer: { days: 1, cost: 1, binding: true, holdsFor: 1 },
};
const scenarioOf = (top, inBox) => ({
  version: 2,
  goal: "min",
  fallback: 9,
  horizon: 9,
  ...top,
  boxes: [box("A", 1, [1], { deadline: 5, slots: [1, [1, 1e9]], value: evenly(1, 2), ...inBox })],
});

test.each([
  ["no new field", scenarioOf({}, {})],
  ["every new field", scenarioOf(settings, features)],
  ...Object.entries(settings).map(([field, value]) => [field, scenarioOf({ [field]: value }, {})]),
  ...Object.entries(features).map(([field, value]) => [field, scenarioOf({}, { [field]: value })]),
])("the schema and the validator agree on every small change to a scenario with %s", (_, scenario) => {
  expect(complaint(scenario)).toBeUndefined();
  for (const input of [scenario, ...mutations(scenario)]) {
    const message = complaint(input);
    if (!RELATION.test(message)) expect(fitsSchema(input), message ?? JSON.stringify(input)).toBe(!message);
  }
});

test("the schema has just the fields that the validator lists", () => {
  const listed = (input) => /fields are ([\w, ]+?)(?:, got|$)/.exec(complaint(input))[1].split(", ").sort();
  expect(listed({ extra: 1, boxes: [] })).toEqual(Object.keys(schema.properties).sort());
  expect(listed(scenarioOf({}, { extra: 1 }))).toEqual(Object.keys(schema.definitions.box.properties).sort());
});

test("what a scenario shares with a problem is defined as in the solver's schema", () => {
  const { properties, definitions } = read("../../solver/problem.schema.json");
  const { box: problemBox, ...others } = definitions;
  expect(schema.definitions).toEqual({
    ...others,
    box: { ...problemBox, properties: expect.objectContaining(problemBox.properties) },
  });
  expect(schema.properties).toMatchObject({ ...properties, version: { enum: [1, 2] } });
});
