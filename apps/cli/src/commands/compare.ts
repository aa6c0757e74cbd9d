import { compareMethods, compareRisks, describeComparison, solverInput } from "@pandora-search/worksheet";
import type { Command } from "commander";
import { loadSearch } from "../input.js";
import { heading, printJson, wrapEach } from "../terminal/output.js";
import { progress } from "../terminal/progress.js";
import { layOutTable } from "../terminal/table.js";
import { addFileCommand, type FileFlags } from "./file-command.js";
import { parseCount } from "../flag-values.js";
import { seedOption } from "./planning-command.js";
import { printAnswer } from "./print-answer.js";

interface CompareFlags extends FileFlags {
  seed?: number;
  runs?: number;
}

const EXAMPLES = `
Example:
  pandora compare examples/hiring.csv`;

/** Adds `pandora compare`. */
export function addCompare(program: Command): void {
  addFileCommand(program, "compare")
    .description("Set the methods side by side, and say what the deadlines or the risks cost.")
    .addOption(seedOption())
    .option("--runs <count>", "how many searches to play with the blind rule", parseCount)
    .option("--json", "print the rows as data, unrounded")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, flags: CompareFlags) => {
      const search = await loadSearch(file, flags);
      const mustTake = search.units?.mustTake;
      const compare = solverInput(search) && !mustTake ? compareMethods : compareRisks;
      const comparison = compare(search, {
        seed: flags.seed,
        runs: flags.runs,
        onProgress: ({ fraction }) => progress.report("Comparing", fraction),
      });
      if (flags.json) return printJson(comparison.rows);
      const words = describeComparison(search, comparison);
      const table = layOutTable(words.rows, [
        { header: "Method", cell: (row) => row.method },
        {
          header: `Expected ${words.measure}`,
          cell: (row) => row.gain,
          align: "right",
        },
        {
          header: words.measure === "spend" || words.measure === "value" ? "Against the best" : "Share of the best",
          cell: (row) => row.share,
          align: "right",
        },
      ]);
      printAnswer(search, [heading(words), table, wrapEach(words.summary)]);
    });
}
