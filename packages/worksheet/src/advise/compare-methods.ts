import {
  LimitError,
  methods,
  simulate,
  solve,
  weitzmanRule,
  weitzmanValue,
  type Method,
  type Plan,
  type Problem,
  type Progress,
  type SearchState,
  type SolveOptions,
} from "@pandora-search/solver";
import type { Worksheet } from "../search/worksheet.js";
import type { Search } from "../search/search.js";
import { demandSolverInput } from "./solver-input.js";

/** The options of {@link compareMethods} and `compareRisks`. */
export interface ComparisonOptions {
  /** Seeds the methods and the simulation; 1 by default. */
  seed?: number;
  /** How many searches measure the deadline-blind or risk-blind rule; 10,000 by default. */
  runs?: number;
  /** Called as the work advances, with the method as its phase, and last with a fraction of 1. */
  onProgress?: (progress: Progress) => void;
}

/** What one method earns from where the search stands. */
export interface ComparisonRow {
  /** A method of the solver, or the rule that inspects the most promising option first whatever the deadlines. */
  method: Method | "deadline-blind";
  /** Never overstated, unless it has a `standardError`. It is null if the method refused the problem. */
  expectedUtility: number | null;
  /** Present if `expectedUtility` is the mean of a simulation. */
  standardError?: number;
  /** Its proven share of the comparison's `upperBound`; null if refused or simulated, since neither proves anything. */
  certifiedShare: number | null;
  /** A sentence on a refusal or an estimate, for people. */
  note?: string;
}

/** Every method on one worksheet. */
export interface Comparison {
  /** One for each of the solver's methods, and last the deadline-blind rule. */
  rows: ComparisonRow[];
  /** The least bound that any method proved: no strategy earns more. */
  upperBound: number;
  /** The optimum if nothing that is left had a deadline or limited availability. */
  withoutDeadlines: number;
}

/** The exact search may take a quarter of a minute to give up, which is too long for one row of a table. */
const EXACT_EFFORT = 0.25;

/**
 * Runs every method and the deadline-blind rule from where the search stands, in the sum of their times. `"exact"` gets
 * a quarter of its usual work budget.
 *
 * @throws `WorksheetError` if the search goes beyond the paper's model, and so needs `compareRisks`.
 */
export function compareMethods(sheet: Search | Worksheet, options: ComparisonOptions = {}): Comparison {
  const { problem, state: from } = demandSolverInput(sheet, "compareRisks");
  const { seed, runs, onProgress } = options;
  const report = (phase: string, done: number): void => onProgress?.({ phase, fraction: done / (methods.length + 1) });

  // The simulation goes first, so that a bad number of runs is refused before the slow work.
  report("deadline-blind", 0);
  const blind = simulate(problem, weitzmanRule(problem, { from }), { from, runs, seed });
  const plans = methods.map((method, index) =>
    planOrRefusal(problem, { from, method, seed, onProgress: ({ fraction }) => report(method, 1 + index + fraction) }),
  );
  const upperBound = Math.min(...plans.map((plan) => plan?.upperBound ?? Infinity));
  const rows = methods.map((method, index) => rowOf(method, plans[index], upperBound));
  const played = blind.utilities.length;
  rows.push({
    method: "deadline-blind",
    expectedUtility: blind.mean,
    standardError: blind.standardError,
    certifiedShare: null,
    note: `Inspects the most promising option first, whatever the deadlines. Its figure is an estimate from ${played.toLocaleString("en-US")} simulated ${played === 1 ? "run" : "runs"}.`,
  });
  const withoutDeadlines = weitzmanValue(problem, { from });
  report("done", methods.length + 1);
  return { rows, upperBound, withoutDeadlines };
}

function planOrRefusal(problem: Problem, options: SolveOptions & { from: SearchState }): Plan | undefined {
  try {
    return solve(problem, { ...options, effort: options.method === "exact" ? EXACT_EFFORT : 1 });
  } catch (error) {
    if (error instanceof LimitError && options.method === "exact") return undefined;
    throw error;
  }
}

function rowOf(method: Method, plan: Plan | undefined, upperBound: number): ComparisonRow {
  if (!plan)
    return {
      method,
      expectedUtility: null,
      certifiedShare: null,
      note: "The search is too large to solve exactly within a quick comparison.",
    };
  const { expectedUtility } = plan;
  return { method, expectedUtility, certifiedShare: upperBound > 0 ? Math.min(1, expectedUtility / upperBound) : 1 };
}
