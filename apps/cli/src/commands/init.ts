import { blankWorksheet } from "@pandora-search/worksheet";
import { Option, type Command } from "commander";
import { Refusal, tell } from "../failure.js";
import { parseIsoDate } from "../flag-values.js";
import { systemDate } from "../system-date.js";
import { createFile } from "../write-file.js";

const EXAMPLES = `
Examples:
  pandora init flats.csv --for flat
  pandora init options.csv`;

const KINDS = ["flat", "hire", "quotes", "car", "job"] as const;

/** Adds `pandora init`. */
export function addInit(program: Command): void {
  program
    .command("init")
    .description("Write a worksheet to fill in. It never overwrites a file.")
    .argument("[FILE]", "the CSV file to make, or - for standard output", "search.csv")
    .addOption(new Option("--for <KIND>", "start from the settings and columns of this kind of search").choices(KINDS))
    .option("--today <date>", "count its dates from this ISO date", parseIsoDate)
    .addHelpText("after", EXAMPLES)
    .action((file: string, { for: kind, today = systemDate() }: { for?: (typeof KINDS)[number]; today?: string }) => {
      const text = blankWorksheet({ today, kind });
      if (file === "-") return void process.stdout.write(text);
      if (/\.(xls[xmb]?|ods|numbers|json|tsv)$/i.test(file)) {
        throw new Refusal([`${file}: init writes CSV, which any spreadsheet program opens: end the name in .csv`]);
      }
      createFile(file, text);
      const task = kind ? "Put your own figures in place of the invented ones" : "Fill in a row for each option";
      tell([`Wrote ${file}. ${task}, then run pandora plan on it.`]);
    });
}
