import { methods, solve, type Method } from "@pandora-search/solver";
import { describePlan, type LeftOut, type PlanDescription } from "@pandora-search/worksheet";
import { InvalidArgumentError, Option, type Command } from "commander";
import { loadWorksheet } from "../input.js";
import { bold, heading, printBlocks, printJson, wrap } from "../terminal/output.js";
import { layOutTable } from "../terminal/table.js";
import { addFileCommand, type FileFlags } from "./file-command.js";

interface PlanFlags extends FileFlags {
  method: Method;
  seed?: number;
  all?: boolean;
}

const SHOWN_STEPS = 20;
const SHOWN_NAMES = 4;

const EXAMPLES = `
Examples:
  pandora plan examples/hiring.csv
  pandora plan examples/quotes.csv --fallback 12500 --json`;

/** Adds `pandora plan`. */
export function addPlan(program: Command): void {
  addFileCommand(program, "plan")
    .description("Say what to inspect, when, and when to stop.")
    .addOption(new Option("--method <method>", "how to make the plan").choices(methods).default(methods[0]))
    .option("--seed <integer>", "seeds the methods that draw random numbers", parseSeed)
    .option("--all", "list every step and every option left out")
    .option("--json", "print the plan's data, unrounded")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, flags: PlanFlags) => {
      const worksheet = await loadWorksheet(file, flags);
      const plan = solve(worksheet.problem, { method: flags.method, seed: flags.seed });
      if (flags.json) printJson(plan);
      else printBlocks(layOutPlan(describePlan(worksheet, plan), flags.all ?? false));
    });
}

function parseSeed(text: string): number {
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError("Write a whole number, such as 7.");
}

function layOutPlan(plan: PlanDescription, all: boolean): string[][] {
  const steps = all ? plan.steps : plan.steps.slice(0, SHOWN_STEPS);
  const isCut = steps.length < plan.steps.length;
  const leftOut = plan.leftOut.map((group) => listNames(group, all ? Infinity : SHOWN_NAMES));
  const hidesNames = !all && plan.leftOut.some(({ options }) => options.length > SHOWN_NAMES);
  const table = layOutTable(steps, [
    { header: "Round", cell: (step) => step.when, align: "right" },
    { header: "Inspect", cell: (step) => step.option },
    { header: "Stop if it shows", cell: (step) => step.stop },
    { header: "Chance you get here", cell: (step) => step.chance, align: "right" },
  ]);
  return [
    heading(plan),
    table,
    isCut ? wrap(`These are the first ${steps.length} of ${plan.steps.length} steps. Add --all to list them all.`) : [],
    plan.instructions.flatMap((sentence) => wrap(sentence)),
    [...wrap(plan.gain).map(bold), ...wrap(plan.proof)],
    [...leftOut.flat(), ...(hidesNames ? wrap("Add --all to list every name.") : [])],
  ];
}

function listNames({ reason, options }: LeftOut, limit: number): string[] {
  const shown = options.slice(0, limit);
  if (shown.length < options.length) shown.push(`and ${options.length - shown.length} more`);
  // Past a few names, or when one has a comma of its own, a running list is hard to read.
  const line = wrap(`${reason}: ${shown.slice(0, SHOWN_NAMES).join(", ")}`);
  if (line.length === 1 && shown.length <= SHOWN_NAMES && !shown.some((name) => name.includes(","))) return line;
  return [...wrap(`${reason}:`), ...shown.flatMap((name) => wrap(name, "  "))];
}
