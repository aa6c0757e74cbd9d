import type { ReadOptions } from "@pandora-search/worksheet";
import { InvalidArgumentError, Option, type Command } from "commander";

/** The flags of every command that reads a file. */
export interface FileFlags extends ReadOptions {
  json?: boolean;
}

/** Adds a command that takes FILE and the flags that win over its settings. */
export function addFileCommand(program: Command, name: string): Command {
  return program
    .command(name)
    .argument("<FILE>", "a CSV worksheet, a JSON problem, or - for standard input")
    .addOption(new Option("--goal <goal>", "max if higher is better, min for prices").choices(["max", "min"]))
    .option("--fallback <number>", "what taking none of the options gives, or costs", parseNumber);
}

function parseNumber(text: string): number {
  if (/^[-+\d.e]+$/i.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Write a plain number, such as 1500 or 2.5.");
}
