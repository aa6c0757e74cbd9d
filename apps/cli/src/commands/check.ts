import { describeWorksheet, solverInput, type WorksheetDescription } from "@pandora-search/worksheet";
import type { Command } from "commander";
import { loadSearch } from "../input.js";
import { heading, printJson, wrap } from "../terminal/output.js";
import { layOutTable } from "../terminal/table.js";
import { addFileCommand, type FileFlags } from "./file-command.js";
import { printAnswer } from "./print-answer.js";

const EXAMPLES = `
Examples:
  pandora check examples/flats.csv
  pandora check examples/flats.csv --json > flats.json`;

/** Adds `pandora check`. */
export function addCheck(program: Command): void {
  addFileCommand(program, "check")
    .description("Show how each row was understood, or list every mistake.")
    .option("--json", "print the file as a JSON problem")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, flags: FileFlags) => {
      const search = await loadSearch(file, flags);
      if (flags.json) printJson(solverInput(search)?.problem ?? { version: 2, ...search.scenario });
      else printAnswer(search, layOutOptions(describeWorksheet(search)));
    });
}

function layOutOptions(sheet: WorksheetDescription): string[][] {
  const { options, unit, fallbackSum } = sheet;
  const table = layOutTable(options, [
    { header: "Option", cell: (row) => row.option },
    { header: "Cost", cell: (row) => row.cost, align: "right" },
    { header: unit ? `Value (${unit})` : "Value", cell: (row) => row.value },
    { header: "Average", cell: (row) => row.average, align: "right" },
    { header: "Deadline", cell: (row) => row.deadline, align: "right" },
    { header: "Available", cell: (row) => row.available },
    { header: "Result", cell: (row) => row.result, align: "right" },
  ]);
  const unusable = options.flatMap(({ option, unusable, result }) =>
    unusable && !result ? wrap(`${unusable}: ${option}`) : [],
  );
  const terms = options.flatMap(({ option, terms }) => (terms ? wrap(`${option}: ${terms}.`) : []));
  const sums = options.flatMap(({ option, sum }) => (sum ? wrap(`${option}: ${sum}`, "  ") : []));
  if (fallbackSum) sums.push(...wrap(`Taking none: ${fallbackSum}`, "  "));
  if (sums.length > 0) sums.unshift(...wrap("What each comes to, at its average value:"));
  return [heading(sheet), table, sums, terms, unusable, ["No mistakes found."]];
}
