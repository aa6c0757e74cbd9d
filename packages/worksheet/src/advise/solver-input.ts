import { problemOf } from "@pandora-search/planner";
import type { Problem, SearchState } from "@pandora-search/solver";
import { nextFreeRound } from "../search/calendar.js";
import type { Worksheet } from "../search/worksheet.js";
import { WorksheetError } from "../search/remarks.js";
import type { Search } from "../search/search.js";

/**
 * A search as the solver takes it, with the same rounds, in linear time. It is undefined if the search says anything
 * that the solver does not know, such as that an option may vanish or that a result is on its way.
 */
export function solverInput(sheet: Search | Worksheet): { problem: Problem; state: SearchState } | undefined {
  if ("problem" in sheet) return sheet.scenario ? undefined : { problem: sheet.problem, state: sheet.state };
  const problem = problemOf(sheet.scenario);
  if (!problem) return undefined;
  const results: { box: string; value: number }[] = [];
  const withdrawn: string[] = [];
  for (const entry of sheet.position.boxes ?? []) {
    if (entry.status === "gone") withdrawn.push(entry.box);
    else if (entry.status === "offer" && (entry.until ?? entry.answerDue ?? entry.accepted) === undefined)
      results.push({ box: entry.box, value: entry.value });
    else return undefined;
  }
  const round = nextFreeRound(sheet.position) - 1;
  return {
    problem: sheet.scenario.version ? { version: 1, ...problem } : problem,
    state: { round, expiredBefore: sheet.position.round, results, withdrawn },
  };
}

/** The same, or a refusal that names the functions to use instead: advice on a part of the search would be wrong. */
export function demandSolverInput(
  sheet: Search | Worksheet,
  successor = "planWorksheet and describeWorksheetPlan",
): NonNullable<ReturnType<typeof solverInput>> {
  const input = solverInput(sheet);
  if (input) return input;
  throw new WorksheetError([
    { code: "beyond-solver", message: `this search goes beyond the paper's model: use ${successor}` },
  ]);
}
