import { Linter } from "eslint";
import { expect, test } from "vitest";
import { layerRules } from "../layers.mjs";

const complaints = (folder, source) =>
  new Linter().verify(`import "${source}";`, [{ files: ["**/*.js"] }, ...layerRules], `${folder}/src/file.js`);

test.each([
  ["packages/matroids", "@pandora-search/distributions"],
  ["packages/prophet", "@pandora-search/solver"],
  ["packages/solver", "@pandora-search/matroids/dist/greedy.js"],
  ["packages/solver", "../../matroids/src/index.js"],
  ["packages/worksheet", "node:fs"],
])("%s may not import %s", (folder, source) => {
  expect(complaints(folder, source).map(({ ruleId }) => ruleId)).toEqual(["no-restricted-imports"]);
});

test.each([
  ["packages/solver", "@pandora-search/matroids"],
  ["apps/cli", "node:fs"],
])("%s may import %s", (folder, source) => {
  expect(complaints(folder, source)).toEqual([]);
});
