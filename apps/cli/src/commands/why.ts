import { describeExplanation, explainWorksheet } from "@pandora-search/worksheet";
import type { Command } from "commander";
import { loadSearch } from "../input.js";
import { bold, printJson, wrap, wrapEach } from "../terminal/output.js";
import { progress } from "../terminal/progress.js";
import { layOutTable } from "../terminal/table.js";
import { addFileCommand, type FileFlags } from "./file-command.js";
import { effortOption, seedOption } from "./planning-command.js";
import { printAnswer } from "./print-answer.js";

interface WhyFlags extends FileFlags {
  seed?: number;
  effort?: number;
}

const EXAMPLES = `
Example:
  pandora why examples/hiring.csv`;

/** Adds `pandora why`. */
export function addWhy(program: Command): void {
  addFileCommand(program, "why")
    .description("Explain the advice: what other moves would lose, what to ask for, and how wrong an estimate can be.")
    .addOption(seedOption())
    .addOption(effortOption())
    .option("--json", "print the explanation as data, unrounded")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, flags: WhyFlags) => {
      const search = await loadSearch(file, flags);
      const { seed, effort } = flags;
      const explanation = explainWorksheet(search, {
        seed,
        effort,
        onProgress: ({ fraction }) => progress.report("Questioning", fraction),
      });
      if (flags.json) return printJson(explanation);
      const { verdict, alternatives, changes, tippingPoints, note } = describeExplanation(search, explanation);
      const section = (title: string, sentences: string[]): string[] =>
        sentences.length > 0 ? [bold(title), ...wrapEach(sentences)] : [];
      const table = layOutTable(alternatives, [
        { header: "Instead", cell: (row) => row.move },
        { header: "Would lose", cell: (row) => row.loss, align: "right" },
      ]);
      printAnswer(search, [
        wrap(verdict).map(bold),
        alternatives.length > 0 ? table : [],
        section("Worth asking for", changes),
        section("What would change the advice", tippingPoints),
        wrap(note),
      ]);
    });
}
