import type { Progress } from "@pandora-search/solver";
import {
  compareMethods,
  compareRisks,
  describeComparison,
  planWorksheet,
  solverInput,
  type Search,
} from "@pandora-search/worksheet";
import type { Rivals } from "./messages.js";
import { paperStepsOf } from "./paper-steps.js";
import example from "../../../../examples/paper-example-2.json?raw";

/** Compares the methods on a search, or on the paper's Example 2 if there is none or it has ended. */
export function rivalsOf(own: Search | undefined, onProgress: (progress: Progress) => void): Rivals {
  const paperExample: Search = { scenario: JSON.parse(example) as Search["scenario"], position: {}, warnings: [] };
  const search = own && planWorksheet(own, { effort: 0.02 }).move.action !== "leave" ? own : paperExample;
  const comparison = (solverInput(search) ? compareMethods : compareRisks)(search, { onProgress });
  const { rows, upperBound } = comparison;
  const hasPaper = rows.some(({ method, expectedUtility }) => method === "paper" && expectedUtility !== null);
  // The paper's threshold starts from the fallback, and would show a made-up one, or amounts that were never typed.
  const shown = hasPaper && !search.units ? search : paperExample;
  return {
    comparison: describeComparison(search, comparison),
    shares: new Map(rows.map(({ method, expectedUtility }) => [method, (expectedUtility ?? 0) / upperBound])),
    paper: paperStepsOf(shown),
    isExample: shown === paperExample,
  };
}
