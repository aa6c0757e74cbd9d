import type { Plan, Step } from "@pandora-search/solver";
import type { Worksheet } from "../search/worksheet.js";
import { demandSolverInput } from "../advise/solver-input.js";
import type { Search } from "../search/search.js";

/** A plan's data, fit for JSON. */
export interface DatedPlan extends Omit<Plan, "next" | "steps"> {
  /** The plan's steps. With a calendar, each has its ISO `date`. */
  steps: (Step & { date?: string })[];
}

/** Returns a copy of a plan's data with the worksheet's dates, in linear time. */
export function datedPlan(sheet: Search | Worksheet, plan: Plan): DatedPlan {
  demandSolverInput(sheet);
  const { calendar } = sheet;
  const steps = plan.steps.map((step) => ({ ...step, ...(calendar && { date: calendar.dateOf(step.round) }) }));
  const data: DatedPlan & Partial<Pick<Plan, "next">> = { ...plan, steps };
  delete data.next;
  return data;
}
