import { blankWorksheet } from "@pandora-search/worksheet";
import type { Command } from "commander";
import { Refusal, tell } from "../failure.js";
import { systemDate } from "../system-date.js";
import { createFile } from "../write-file.js";

const EXAMPLES = `
Example:
  pandora init flats.csv`;

/** Adds `pandora init`. */
export function addInit(program: Command): void {
  program
    .command("init")
    .description("Write a worksheet to fill in. It never overwrites a file.")
    .argument("[FILE]", "the CSV file to make, or - for standard output", "search.csv")
    .addHelpText("after", EXAMPLES)
    .action((file: string) => {
      const text = blankWorksheet({ today: systemDate() });
      if (file === "-") return void process.stdout.write(text);
      if (/\.(xls[xmb]?|ods|numbers|json|tsv)$/i.test(file)) {
        throw new Refusal([`${file}: init writes CSV, which any spreadsheet program opens: end the name in .csv`]);
      }
      createFile(file, text);
      tell([`Wrote ${file}. Fill in a row for each option, then run pandora plan on it.`]);
    });
}
