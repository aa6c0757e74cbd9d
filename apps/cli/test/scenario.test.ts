import { expect, test } from "vitest";
import { data, pandora } from "./run-pandora.js";

const FILE = "examples/used-car.json";

test.each([
  ["check", /usually gone in 2 days/],
  ["next", /You should spend about/],
  ["plan", /Inspected +Taken/],
  ["simulate --runs 200", /Average saving/],
  ["compare --runs 200", /Ignoring the risks/],
])("%s works on a scenario", (command, words) => {
  expect(pandora(`${command} ${FILE}`)).toMatchObject({ status: 0, stdout: expect.stringMatching(words) });
});

test("check, next, plan and simulate agree on a scenario", () => {
  const scenario = data(`check ${FILE}`);
  expect(scenario).toMatchObject({ version: 2, waitingCost: 15 });
  const plan = data("plan -", JSON.stringify(scenario));
  const { move, expectedUtility, upperBound, standardError } = plan;
  expect(data(`next ${FILE}`)).toMatchObject({ ...move, expectedUtility, upperBound, standardError });
  expect(Object.keys(plan.steps[0])).toEqual(["round", "box", "stopAt", "takeAt", "reachProbability"]);
  expect(plan.forecast.boxes).toHaveLength(4);
  expect(plan.forecast).not.toHaveProperty("utilities");
  const simulation = data(`simulate ${FILE}`);
  expect(Math.abs(simulation.mean - expectedUtility)).toBeLessThan(4 * simulation.standardError);
});

test.each(["--method paper", "--method exact"])("%s covers only the paper's model", (flag) => {
  expect(pandora(`plan ${FILE} ${flag}`)).toMatchObject({ status: 2, stderr: expect.stringMatching(/paper's model/) });
});
