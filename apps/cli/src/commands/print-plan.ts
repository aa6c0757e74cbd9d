import {
  describeWorksheetPlan,
  describeWorstPath,
  type Search,
  type WorksheetForecast,
  type WorksheetPlan,
  type WorksheetPlanDescription,
} from "@pandora-search/worksheet";
import { bold, heading, printJson, wrap, wrapEach } from "../terminal/output.js";
import { progress } from "../terminal/progress.js";
import { layOutTable } from "../terminal/table.js";
import { layOutLeftOut } from "./left-out.js";
import { writePlanCalendar } from "./plan-calendar.js";
import { planSearch, type PlanningFlags } from "./planning-command.js";
import { printAnswer } from "./print-answer.js";

/** The flags of `pandora plan`. */
export interface PlanFlags extends PlanningFlags {
  /** The calendar file to write. */
  ics?: string;
  /** Whether to list everything. */
  all?: boolean;
  /** Whether to show the worst-case path in place of the forecast. */
  steps?: boolean;
}

/** The rows of a table that are shown without `--all`. */
export const SHOWN_ROWS = 20;
/** The data always has a forecast, though a search be too long for more runs than these. */
const FEWEST_RUNS = 20;

/** Shows a forecast's progress on the terminal. */
export function onProgress({ fraction }: { fraction: number }): void {
  progress.report("Forecasting", fraction);
}

/** A forecast as `--json` prints it. */
export function forecastData(forecast: WorksheetForecast | undefined): object | null {
  return forecast ? { ...forecast, utilities: undefined } : null;
}

/** `pandora plan` through the planner: the move, and a forecast of the strategy or its worst-case path. */
export async function printPlan(file: string, search: Search, flags: PlanFlags): Promise<void> {
  const plan = planSearch(search, flags);
  await writePlanCalendar(file, search, plan, flags.ics);
  const limit = flags.all ? Infinity : SHOWN_ROWS;
  const forecast = flags.steps && !flags.json ? undefined : plan.outlook?.({ stoppingNumbers: limit, onProgress });
  if (flags.json) return printData(plan, forecast ?? plan.forecast({ runs: FEWEST_RUNS, onProgress }));
  const words = describeWorksheetPlan(search, plan, forecast);
  if (words.question) return printAnswer(search, [heading(words), wrap(words.question).map(bold)]);
  const isOver = plan.move.action === "leave";
  const body = flags.steps ? layOutPath(search, plan, limit) : layOutForecast(search, words, limit);
  printAnswer(search, [
    heading(words),
    [
      ...wrap(words.action).map(bold),
      ...wrapEach(words.sequel?.filter(() => plan.move.action === "take") ?? []),
      ...(isOver ? wrap(words.reason) : []),
    ],
    wrapEach([...words.offers, ...words.pending, ...(words.learnt ? [words.learnt] : [])]),
    ...(isOver ? [] : body),
    [...wrap(words.gain).map(bold), ...wrap(words.proof)],
    layOutLeftOut(words.forecast?.leftOut ?? [], flags.all ?? false),
  ]);
}

function printData(plan: WorksheetPlan, forecast: WorksheetForecast): void {
  const opened = new Map(forecast.boxes.map(({ box, opened }) => [box, opened]));
  const steps = plan.steps().map((step) => ({ ...step, reachProbability: opened.get(step.box) }));
  printJson({ method: "planner", ...plan, steps, forecast: forecastData(forecast) });
}

function layOutForecast(
  { calendar, scenario }: Search,
  { forecast }: WorksheetPlanDescription,
  limit: number,
): string[][] {
  if (!forecast) return [wrap("This search is too long to forecast. Add --steps for its worst-case path.")];
  const isSlow = scenario.boxes.some(({ answer }) => answer?.days);
  return [
    layOutTable(forecast.options.slice(0, limit), [
      { header: calendar ? "Likely date" : "Likely round", cell: (row) => row.when, align: "right" },
      { header: "Option", cell: (row) => row.option },
      { header: isSlow ? "Go for it if" : "Take at once if", cell: (row) => row.takeAt },
      { header: "Screened", cell: (row) => row.screened, align: "right" },
      { header: "Inspected", cell: (row) => row.inspected, align: "right" },
      { header: "Applied", cell: (row) => row.applied, align: "right" },
      { header: "Taken", cell: (row) => row.taken, align: "right" },
    ]),
    forecast.options.length > limit ? wrap("Add --all to list every option.") : [],
    wrapEach(forecast.summary),
  ];
}

function layOutPath(search: Search, plan: WorksheetPlan, limit: number): string[][] {
  const steps = describeWorstPath(search, plan, limit + 1);
  return [
    layOutTable(steps.slice(0, limit), [
      { header: search.calendar ? "Date" : "Round", cell: (step) => step.when, align: "right" },
      { header: "Inspect", cell: (step) => step.option },
      { header: "Take at once if", cell: (step) => step.takeAt },
    ]),
    steps.length > limit ? wrap("Add --all to list every step.") : [],
    wrap("This is the path if every result is at its worst, every screen passes, and nothing vanishes or says no."),
  ];
}
