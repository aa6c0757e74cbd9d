import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { timed } from "./measure.js";
import { milliseconds, ratio, type Table } from "./table.js";

const COMMAND = fileURLToPath(import.meta.resolve("@pandora-search/cli/dist/main.js"));
const REPEATS = 7;

/** A script that prints how long the solver takes on its first call, which is the call that a command makes. */
const FIRST_SOLVE = `
  import { solve } from ${JSON.stringify(import.meta.resolve("@pandora-search/solver"))};
  const problem = JSON.parse(process.argv[1]);
  const start = performance.now();
  solve(problem);
  console.log(performance.now() - start);`;

/** The time that `pandora plan` takes on ten rows, against Node's own start-up and the solver's time. */
export function startUp(): Table {
  const sheets = {
    rounds: sheet("", (row) => `${2 + row}`),
    dates: sheet("today,2027-03-10\n", (row) => `2027-03-${11 + row}`),
  };
  return {
    title: "Start-up: pandora plan on ten rows",
    header: ["deadlines", "Node alone", "solver", "command", "command less solver, over Node"],
    rows: Object.entries(sheets).map(([name, text]) => [name, ...measure(text)]),
  };
}

function sheet(settings: string, deadline: (row: number) => string): string {
  const rows = Array.from(
    { length: 10 },
    (_, i) => `Flat ${i},${1 + (i % 3)},30%: ${60 + 7 * i} | 70%: ${30 - i},${deadline(i)}`,
  );
  return `${settings}name,cost,value,deadline\n${rows.join("\n")}\n`;
}

function measure(text: string): string[] {
  const problem = node([COMMAND, "check", "-", "--json"], text);
  // The three take turns, so that a busy moment slows them all alike.
  const turns = Array.from({ length: REPEATS }, () => [
    timed(() => node(["--eval", ""])).time,
    Number(node(["--input-type=module", "--eval", FIRST_SOLVE, problem])),
    timed(() => node([COMMAND, "plan", "-"], text)).time,
  ]);
  const [bare, solver, command] = [0, 1, 2].map(
    (i) => turns.map((turn) => turn[i]).sort((a, b) => a - b)[REPEATS >> 1],
  );
  return [...[bare, solver, command].map(milliseconds), ratio((command - solver) / bare)];
}

function node(args: string[], input?: string): string {
  return execFileSync(process.execPath, args, { input, encoding: "utf8" });
}
