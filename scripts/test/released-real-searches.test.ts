import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pandora, scratchFolder } from "../../apps/cli/test/run-pandora.js";
import {
  interpretTable,
  isOwnCalendarFile,
  planWorksheet,
  readDraft,
  readWorksheet,
  tableOfDraft,
} from "../../packages/worksheet/dist/index.js";
import {
  answerFields,
  editedMeaning,
  fixture,
  recorded,
  scenarioMeaning,
  searchMeaning,
  systemDate,
} from "./released/0.1.0/meaning.js";
import { eventsIn, rounded } from "./released/meaning.js";

const files = new URL("released/0.1.0/fixtures/files", import.meta.url);
const readings = recorded("readings");
const read = ({ file, options }) => readWorksheet(fixture(`files/${file}`), { systemDate, ...options });

function folderOfFiles() {
  const folder = scratchFolder();
  cpSync(files, folder, { recursive: true });
  return folder;
}

test("every file of 0.1.0 has a recorded reading", () => {
  expect(readdirSync(files).sort()).toEqual(readings.map(({ file }) => file).sort());
});

test.each(readings)("$file is read as it was", async (reading) => {
  expect(searchMeaning(await read(reading))).toEqual(reading.meaning);
});

test.each(readings.filter(({ editable }) => editable))("$file means what it meant in an editor", async (reading) => {
  const table = tableOfDraft(await readDraft(fixture(`files/${reading.file}`)));
  const { problem, state, scenario, position, units, calendar } = reading.edited ?? reading.meaning;
  expect(editedMeaning(interpretTable(table, { systemDate }))).toEqual({
    problem,
    state,
    scenario,
    position,
    units,
    calendar,
  });
});

test.each(readings.filter(({ optimum }) => optimum))("$file keeps its proven optimum", async (reading) => {
  const { expectedUtility, optimal } = planWorksheet(await read(reading));
  expect([rounded(expectedUtility), optimal]).toEqual([reading.optimum, true]);
});

test.each(recorded("commands").map((command) => [command.args.join(" "), command]))(
  "pandora %s",
  (_, { args, status, fields, scenario, answer }) => {
    const run = pandora(args, "", { cwd: folderOfFiles() });
    expect(run.status, run.stderr).toBe(status);
    expect(run.stdout).not.toBe("");
    if (scenario) expect(scenarioMeaning(JSON.parse(run.stdout))).toEqual(scenario);
    if (fields) expect(answerFields(JSON.parse(run.stdout))).toEqual(expect.arrayContaining(fields));
    if (answer) expect(rounded(JSON.parse(run.stdout))).toMatchObject(answer);
  },
);

test.each(["flat", "hire", "quotes", "car"])("pandora init --for %s writes a real search", async (kind) => {
  const { status, stdout } = pandora(`init - --for ${kind}`);
  expect(status).toBe(0);
  expect((await readWorksheet(stdout, { systemDate })).scenario.boxes).not.toEqual([]);
});

test("the planner's events keep their ids, and its calendar file can still be replaced", () => {
  const cwd = folderOfFiles();
  const released = fixture("small-roof.ics").toString();
  expect(isOwnCalendarFile(released)).toBe(true);
  expect(pandora("plan small-roof.csv --ics out.ics", "", { cwd }).status).toBe(0);
  // The last inspection is there by a forecast, which is not pinned.
  const certain = eventsIn(released).filter((event) => !/^inspect-.* 20270304$/.test(event));
  expect(eventsIn(readFileSync(join(cwd, "out.ics"), "utf8"))).toEqual(expect.arrayContaining(certain));
});
