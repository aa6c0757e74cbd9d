import { methods, type Method, type SolveOptions } from "@pandora-search/solver";
import { planWorksheet, solverInput, type Search, type WorksheetPlan } from "@pandora-search/worksheet";
import { Option, type Command } from "commander";
import { Refusal } from "../failure.js";
import { progress } from "../terminal/progress.js";
import { addFileCommand, type FileFlags } from "./file-command.js";
import { parseInteger, parsePositive } from "../flag-values.js";

/** The flags of every command that makes one plan. */
export interface PlanningFlags extends FileFlags {
  /** How to make the plan. */
  method: Method;
  /** Seeds whatever is random. */
  seed?: number;
  /** Scales the solver's work budgets. */
  effort?: number;
}

/** Adds a command that reads FILE and makes one plan for it. */
export function addPlanningCommand(program: Command, name: string): Command {
  return addFileCommand(program, name)
    .addOption(new Option("--method <method>", "how to make the plan").choices(methods).default(methods[0]))
    .addOption(seedOption())
    .addOption(effortOption());
}

/** The `--effort` flag. */
export function effortOption(): Option {
  return new Option("--effort <number>", "scales the work spent on a better plan (default: 1)").argParser(
    parsePositive,
  );
}

/** The `--seed` flag. */
export function seedOption(): Option {
  return new Option("--seed <integer>", "seeds whatever draws random numbers").argParser(parseInteger);
}

/** What the flags ask of the solver, with its progress shown on the terminal. */
export function solveOptions({ method, seed, effort }: PlanningFlags): SolveOptions {
  return { method, seed, effort, onProgress: ({ fraction }) => progress.report("Planning", fraction) };
}

/** The plan that all advice comes from. */
export function planSearch(search: Search, flags: PlanningFlags): WorksheetPlan {
  const { seed, effort, onProgress } = solveOptions(flags);
  return planWorksheet(search, { seed, effort, onProgress });
}

/**
 * The solver's input, if its own plan is to be shown: for a `--method`, and where `wantsItsData` of a sheet with no
 * arithmetic, since `--json` has the solver's fields there.
 */
export function forSolver(
  search: Search,
  { method }: PlanningFlags,
  wantsItsData = false,
): ReturnType<typeof solverInput> {
  if (method === "auto") return wantsItsData && !search.units ? solverInput(search) : undefined;
  const input = search.units?.mustTake ? undefined : solverInput(search);
  if (input) return input;
  throw new Refusal([
    `error: --method ${method} covers only the paper's model, and this search goes beyond it: leave --method out`,
  ]);
}
