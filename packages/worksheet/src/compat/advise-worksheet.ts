import { advise, type Advice, type GroundedAdvice, type SolveOptions } from "@pandora-search/solver";
import type { Worksheet } from "../search/worksheet.js";
import { demandSolverInput } from "../advise/solver-input.js";
import type { Search } from "../search/search.js";

/** Advice that, with a calendar, has an ISO `date`: that of the inspection, or today for advice to stop. */
export type DatedAdvice = Advice & { date?: string };

/**
 * What to do now, from the results in the worksheet. It costs as much as planning the rest of the search.
 *
 * @throws `WorksheetError` if the worksheet has a `scenario`, which needs `planWorksheet`.
 */
export function adviseWorksheet(sheet: Search | Worksheet, options: SolveOptions = {}): DatedAdvice & GroundedAdvice {
  const { problem, state } = demandSolverInput(sheet);
  const { calendar } = sheet;
  const advice = advise(problem, [], { ...options, ...state });
  if (!calendar) return advice;
  return { ...advice, date: advice.action === "open" ? calendar.dateOf(advice.round) : calendar.today };
}
