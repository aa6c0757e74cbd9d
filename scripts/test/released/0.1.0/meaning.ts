import { readFileSync } from "node:fs";
import { fieldsOf, problemMeaning, rounded, worksheetMeaning } from "../meaning.js";

/** The day on which the files were read. */
export const systemDate = "2026-12-24";

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
export const recorded = (name) => JSON.parse(fixture(`${name}.json`).toString());

const pick = (object, keys) => object && Object.fromEntries(keys.split(" ").map((key) => [key, object[key]]));

/** The released fields of a scenario. One that was absent must stay absent. */
export function scenarioMeaning(scenario) {
  const { boxes, ...aim } = problemMeaning(scenario);
  const terms = (box) => pick(box, "appears halfLife acceptChance delay holdsFor screen unseen");
  return rounded({
    ...aim,
    ...pick(scenario, "version picks roundsPerDay waitingCost"),
    boxes: boxes.map((box, i) => ({ ...box, ...terms(scenario.boxes[i]) })),
  });
}

export const searchMeaning = (sheet) =>
  rounded({
    ...worksheetMeaning(sheet),
    scenario: sheet.scenario && scenarioMeaning(sheet.scenario),
    position: sheet.position && {
      ...pick(sheet.position, "round roundUsed"),
      boxes: sheet.position.boxes?.map((box) => pick(box, "box status due passed value until")),
    },
    units: pick(sheet.units, "pointWorth period periods fallbackPays mustTake"),
    options: sheet.options?.map((option) => ({
      ...pick(option, "name row result pays withdrawn expired pending overdue taken deadline available times"),
      typed: pick(option.typed, "value result paid cost"),
    })),
  });

/** What an editor must keep of a search. It may move the rows, and write a JSON problem as a table. */
export const editedMeaning = (sheet) =>
  rounded(pick(searchMeaning(sheet), "problem state scenario position units calendar"));

/** The fields of an answer. A stopping number may be a number or a word, so only its place counts. */
export const answerFields = (data) => [
  ...new Set(fieldsOf(data).map((field) => field.replace(/(takeAt): \w+$/, "$1"))),
];
