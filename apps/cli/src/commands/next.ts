import { adviseWorksheet, describeAdvice } from "@pandora-search/worksheet";
import type { Command } from "commander";
import { loadWorksheet } from "../input.js";
import { bold, printBlocks, printJson, wrap, wrapEach } from "../terminal/output.js";
import { addPlanningCommand, solveOptions, type PlanningFlags } from "./planning-command.js";

const EXAMPLES = `
Examples:
  pandora next examples/flats-under-way.csv
  pandora next examples/flats-under-way.csv --today 2027-03-08 --json`;

/** Adds `pandora next`. */
export function addNext(program: Command): void {
  addPlanningCommand(program, "next")
    .description("Say the one thing to do now, and why.")
    .option("--json", "print the advice as data, unrounded")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, flags: PlanningFlags) => {
      const worksheet = await loadWorksheet(file, flags);
      const advice = adviseWorksheet(worksheet, solveOptions(flags));
      if (flags.json) return printJson(advice);
      const { action, reason, offers, gain } = describeAdvice(worksheet, advice);
      printBlocks([[...wrap(action).map(bold), ...wrap(reason)], wrapEach(offers), wrap(gain)]);
    });
}
