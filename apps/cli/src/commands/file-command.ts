import { type Command } from "commander";
import { parseColumn } from "../flag-values.js";
import type { ReadFlags } from "../input.js";
import { settingFlags } from "../setting-flags.js";

/** The flags of every command that reads a file. */
export type FileFlags = ReadFlags;

/** Adds a command that takes FILE and the flags that win over its settings. */
export function addFileCommand(program: Command, name: string): Command {
  const command = program
    .command(name)
    .argument(
      "<FILE>",
      "a worksheet (CSV, TSV, Markdown, xlsx, xls, ods or numbers), a JSON problem, or - for standard input",
    )
    .optionsGroup("Settings, which win over the file's:");
  for (const flag of settingFlags()) command.addOption(flag);
  return command
    .optionsGroup("Options:")
    .option("--column <header=column>", 'what one of your headers means, such as "Fitter=name"', parseColumn)
    .option("--sheet <name>", "the sheet to read in a workbook");
}
