import { simulate, solve, type Progress, type Simulation } from "@pandora-search/solver";
import { describeSimulation, type Search } from "@pandora-search/worksheet";
import type { Command } from "commander";
import { loadSearch } from "../input.js";
import { layOutHistogram } from "../terminal/histogram.js";
import { bold, heading, printJson, wrap, wrapEach } from "../terminal/output.js";
import { progress } from "../terminal/progress.js";
import { layOutTable } from "../terminal/table.js";
import { parseCount } from "../flag-values.js";
import { addPlanningCommand, forSolver, planSearch, solveOptions, type PlanningFlags } from "./planning-command.js";
import { printAnswer } from "./print-answer.js";

interface SimulateFlags extends PlanningFlags {
  runs: number;
  all?: boolean;
}

const SHOWN_OPTIONS = 10;

const EXAMPLES = `
Examples:
  pandora simulate examples/hiring.csv
  pandora simulate examples/quotes.csv --runs 100000 --json`;

/** Adds `pandora simulate`. */
export function addSimulate(program: Command): void {
  addPlanningCommand(program, "simulate")
    .description("Play the plan many times, and show the spread of outcomes.")
    .option("--runs <count>", "how many searches to play", parseCount, 10_000)
    .option("--all", "list every option that was taken")
    .option("--json", "print the results as data, unrounded")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, flags: SimulateFlags) => {
      const search = await loadSearch(file, flags);
      const simulation = play(search, flags);
      if (flags.json) return printJson({ ...simulation, utilities: undefined });
      const words = describeSimulation(search, simulation);
      const taken = flags.all ? words.taken : words.taken.slice(0, SHOWN_OPTIONS);
      const hidden = words.taken.length - taken.length;
      printAnswer(search, [
        heading(words),
        wrapEach(words.summary),
        words.histogram.length > 0
          ? [...wrap(`${words.measure}, and how often`).map(bold), ...layOutHistogram(words.histogram)]
          : [],
        layOutTable(taken, [
          { header: "You take", cell: (row) => row.option },
          { header: "Chance", cell: (row) => row.chance, align: "right" },
        ]),
        hidden > 0 ? wrap(`Add --all to list ${hidden} more.`) : [],
      ]);
    });
}

function play(search: Search, flags: SimulateFlags): Simulation {
  const { runs, seed } = flags;
  const onProgress = ({ fraction }: Progress): void => progress.report("Simulating", fraction);
  const input = forSolver(search, flags, true);
  if (input) {
    const { problem, state: from } = input;
    return simulate(problem, solve(problem, { ...solveOptions(flags), from }), { from, runs, seed, onProgress });
  }
  const { utility, utilities, boxes, endsShort } = planSearch(search, flags).forecast({ runs, onProgress });
  return {
    mean: utility.mean,
    standardError: utility.standardError,
    meanOpened: boxes.reduce((sum, { opened }) => sum + opened, 0),
    taken: [...boxes.map(({ box, taken }) => ({ box, probability: taken })), { box: null, probability: endsShort }]
      .filter(({ probability }) => probability > 0)
      .sort((a, b) => b.probability - a.probability),
    utilities,
  };
}
