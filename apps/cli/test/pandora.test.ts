import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { simulate, solve } from "@pandora-search/solver";
import { expect, test } from "vitest";
import { main, pandora, root } from "./run-pandora.js";

const PLAIN = "apps/demo/test/fixtures";
const manyRows = `name,cost,value,deadline\n${Array.from({ length: 60 }, (_, i) => `Option ${i},0.01,1%: 900 | 99%: 0,40`).join("\n")}`;

test.each(["hiring", "flats", "quotes"])("plans the plain search %s on one screen", (name) => {
  const { status, stdout, stderr } = pandora(`plan ${PLAIN}/${name}.csv`);
  const lines = stdout.split("\n");
  expect([status, stderr]).toEqual([0, ""]);
  expect(lines[0]).toMatch(/invented/);
  expect(stdout).toMatch(name === "quotes" ? /or less[^]*You should spend/ : /or more[^]*You should end at/);
  expect(lines.length).toBeLessThanOrEqual(24);
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(80);
});

test("init writes a template of a kind, and lists the kinds for any other", () => {
  expect(pandora("next -", pandora("init - --for car").stdout).stdout).toMatch(/^Screen Saloon today/);
  expect(pandora("init - --for boat").stderr).toMatch(/flat, hire, quotes, car/);
});

test("earns the known optimum of 10 on the paper's Example 2", () => {
  expect(pandora("plan examples/paper-example-2.json").stdout).toMatch(/gain about 10,/);
});

test("prints with --json the problem, and the plan that the library makes of it", () => {
  const problem = pandora(`check ${PLAIN}/flats.csv --json --fallback 700`).stdout;
  const plan = solve(JSON.parse(problem), { method: "paper", seed: 5 });
  expect(JSON.parse(problem).fallback).toBe(700);
  expect(JSON.parse(pandora("plan - --json --method paper --seed 5", problem).stdout)).toEqual({
    ...plan,
    next: undefined,
    forecast: expect.objectContaining({ runs: 2000 }),
  });
});

test("takes the goal and the fallback from flags", () => {
  const { stdout } = pandora("plan - --goal min --fallback 100", "name,cost,value\nA,5,70");
  expect(stdout).toMatch(/spend about 75,/);
});

test("says so when nothing is worth inspecting", () => {
  expect(pandora("plan -", "name,cost,value\nA,5,3").stdout).toMatch(
    /inspect and take nothing[^]*Not worth the cost of inspecting: A/,
  );
});

test("shortens long lists unless asked for all", () => {
  expect(pandora("plan - --method balanced", manyRows).stdout).toMatch(/first 20 of 40 steps[^]*and 16 more/);
  expect(new Set(pandora("plan - --method balanced --all", manyRows).stdout.match(/Option \d+/g)).size).toBe(60);
});

test("keeps notes out of the results", () => {
  const { status, stdout, stderr } = pandora("check - --json", "name,cost,value,phone\nA,1,5,555");
  expect([status, JSON.parse(stdout).boxes.length]).toEqual([0, 1]);
  expect(stderr).toMatch(/^standard input: note: row 1, column D: .*"phone"/);
});

test("lists every mistake with its file, row and column", () => {
  const { status, stdout, stderr } = pandora("plan packages/worksheet/test/fixtures/mistakes.csv");
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr.match(/mistakes\.csv: row \d, column [A-D]/g)).toHaveLength(7);
});

test.each([
  ["plan nowhere.csv", /nowhere\.csv: there is no such file/],
  ["check examples", /examples: this is a folder/],
  ["plan", /missing required argument/],
  ["plna x", /Did you mean plan/],
  ["plan - --method best", /auto, paper, balanced/],
  ["plan - --seed 1.5", /whole number/],
  ["plan examples/flats.csv --fallback plenty", /fallback.*"plenty"/],
  ["simulate - --runs 0", /at least 1/],
  ["plan - --ics --json", /Name the file/],
  ["plan examples/paper-example-2.json --goal min", /fallback is required/],
])("refuses `%s` with status 2 and no stack trace", (args, pattern) => {
  const { status, stdout, stderr } = pandora(args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(pattern);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each(["plan -", "check -", "next -", "simulate -", "plan - --json", "check - --json"])(
  "`%s` prints no control character",
  (args) => {
    const { status, stdout, stderr } = pandora(
      args,
      "T\x1b[2J\nname,cost,value,n\x07\nA\x1b[31m\x9b\u202e,1,5\nB\x08,9,5",
    );
    expect(status).toBe(0);
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  },
);

test.each(["--help", "plan --help", "check --help", "next --help", "compare --help", "simulate --help"])(
  "`%s` gives an example that runs",
  (args) => {
    const { status, stdout } = pandora(args);
    expect(status).toBe(0);
    expect(pandora(/^ {2}pandora (.*)$/m.exec(stdout)[1]).status).toBe(0);
  },
);

test("plans 173 majors on one screen, for a gain that simulation confirms", ({ skip }) => {
  const file = "../shared/inputs/majors.csv";
  skip(!existsSync(root + file), `${file} is absent`);
  const { stdout, stderr } = pandora(`plan ${file}`);
  expect(stderr).toBe("");
  expect(stdout.split("\n").length).toBeLessThan(40);
  const problem = JSON.parse(pandora(`check ${file} --json`).stdout);
  const { mean, standardError } = simulate(problem, solve(problem), { runs: 20_000 });
  const shown = Number(/You should (?:gain|end at) about ([\d,]+)/.exec(stdout)[1].replaceAll(",", ""));
  expect(shown).toBeLessThan(mean + 4 * standardError);
  expect(shown).toBeGreaterThan(0.98 * mean - 4 * standardError);
});

test("ends quietly when the reader closes the pipe", async () => {
  const child = spawn(process.execPath, [main, "check", "-"]);
  child.stdout.destroy();
  child.stdin.end(manyRows);
  const [complaints, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect([status, complaints]).toEqual([0, []]);
});
