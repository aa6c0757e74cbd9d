import {
  adviseWorksheet,
  describeAdvice,
  describeWorksheetPlan,
  type WorksheetPlanDescription,
  type AdviceDescription,
  type Search,
} from "@pandora-search/worksheet";
import type { Command } from "commander";
import { loadSearch } from "../input.js";
import { bold, printJson, wrap, wrapEach } from "../terminal/output.js";
import { addPlanningCommand, forSolver, planSearch, solveOptions, type PlanningFlags } from "./planning-command.js";
import { printAnswer } from "./print-answer.js";

const EXAMPLES = `
Examples:
  pandora next examples/flats-under-way.csv
  pandora next examples/flats-under-way.csv --today 2027-03-08 --json`;

/** Adds `pandora next`. */
export function addNext(program: Command): void {
  addPlanningCommand(program, "next")
    .description("Say what to do now, the result to stop at, and what follows.")
    .option("--json", "print the advice as data, unrounded")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, flags: PlanningFlags) => {
      const search = await loadSearch(file, flags);
      if (!forSolver(search, flags, flags.json)) return printMove(search, flags);
      const advice = adviseWorksheet(search, solveOptions(flags));
      if (flags.json) return printJson(advice);
      printAdvice(search, describeAdvice(search, advice));
    });
}

function printMove(search: Search, flags: PlanningFlags): void {
  const plan = planSearch(search, flags);
  const words = describeWorksheetPlan(search, plan);
  if (!flags.json) return printAdvice(search, words);
  const { move, round, date, until, expectedUtility, upperBound, standardError, offers, pending } = plan;
  printJson({
    ...move,
    round,
    date,
    until,
    expectedUtility,
    upperBound,
    standardError,
    reason: words.reason,
    offers,
    pending,
    applications: plan.applications,
    revised: plan.revised,
    guidance: plan.guidance?.(),
  });
}

function printAdvice(search: Search, words: AdviceDescription & Partial<WorksheetPlanDescription>): void {
  const {
    action,
    sequel = [],
    bookings,
    lookAgain,
    offers,
    pending = [],
    lapsed = [],
    taken = [],
    limits = [],
  } = words;
  const { gain, proof, arrivals, question } = words;
  if (question) return printAnswer(search, [wrap(question).map(bold)]);
  const reason = proof === undefined ? words.reason : words.tellingReason;
  const present = (...sentences: (string | undefined)[]): string[] => sentences.filter((text) => text !== undefined);
  printAnswer(search, [
    [...wrap(action).map(bold), ...wrapEach(present(...sequel, bookings, lookAgain, arrivals))],
    wrapEach([...taken, ...offers, ...pending, ...limits, ...lapsed]),
    wrapEach(present(words.learnt, reason, gain, proof)),
  ]);
}
