import { solve } from "@pandora-search/solver";
import { datedPlan, describePlan, forecastPlan, type PlanDescription } from "@pandora-search/worksheet";
import type { Command } from "commander";
import { loadSearch } from "../input.js";
import { bold, heading, printJson, wrap, wrapEach } from "../terminal/output.js";
import { layOutTable } from "../terminal/table.js";
import { layOutLeftOut } from "./left-out.js";
import { calendarOption, writePlanCalendar } from "./plan-calendar.js";
import { forecastData, onProgress, printPlan, SHOWN_ROWS, type PlanFlags } from "./print-plan.js";
import { addPlanningCommand, forSolver, solveOptions } from "./planning-command.js";
import { printAnswer } from "./print-answer.js";

/** Past this many options a forecast in words takes several times as long as the plan, so the steps are shown. */
const MOST_FORECAST = 5000;

const EXAMPLES = `
Examples:
  pandora plan examples/hiring.csv
  pandora plan examples/quotes.csv --fallback 12500 --json
  pandora plan examples/flats-under-way.csv --ics flats.ics`;

/** Adds `pandora plan`. */
export function addPlan(program: Command): void {
  addPlanningCommand(program, "plan")
    .description("Say what to inspect, when, and when to stop.")
    .addOption(calendarOption())
    .option("--steps", "show the path on which every result is at its worst, in place of the forecast")
    .option("--all", "list every step and every option left out")
    .option("--json", "print the plan's data, unrounded")
    .addHelpText("after", EXAMPLES)
    .action(async (file: string, flags: PlanFlags) => {
      const search = await loadSearch(file, flags);
      const isHuge = search.scenario.boxes.length > MOST_FORECAST;
      const input = forSolver(search, flags, flags.json || isHuge);
      if (!input) return printPlan(file, search, flags);
      const plan = solve(input.problem, { ...solveOptions(flags), from: input.state });
      await writePlanCalendar(file, search, plan, flags.ics);
      if (!flags.json) return printAnswer(search, layOutPlan(describePlan(search, plan), flags.all ?? false));
      const forecast = forecastPlan(search, plan, { seed: flags.seed, onProgress });
      printJson({ ...datedPlan(search, plan), forecast: forecastData(forecast) });
    });
}

function layOutPlan(plan: PlanDescription, all: boolean): string[][] {
  const steps = all ? plan.steps : plan.steps.slice(0, SHOWN_ROWS);
  const isCut = steps.length < plan.steps.length;
  const table = layOutTable(steps, [
    { header: plan.whenHeading, cell: (step) => step.when, align: plan.whenHeading === "Round" ? "right" : undefined },
    { header: "Inspect", cell: (step) => step.option },
    { header: "Stop if it shows", cell: (step) => step.stop },
    { header: "Decide by", cell: (step) => step.decideBy },
    { header: "Chance you get here", cell: (step) => step.chance, align: "right" },
  ]);
  return [
    heading(plan),
    wrapEach(plan.offers),
    table,
    isCut ? wrap(`These are the first ${steps.length} of ${plan.steps.length} steps. Add --all to list them all.`) : [],
    wrapEach(plan.instructions),
    [...wrap(plan.gain).map(bold), ...wrap(plan.proof)],
    layOutLeftOut(plan.leftOut, all),
  ];
}
