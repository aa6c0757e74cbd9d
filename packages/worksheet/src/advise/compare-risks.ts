import { forecast, plan, type Scenario } from "@pandora-search/planner";
import type { Progress } from "@pandora-search/solver";
import { searchOf, type Worksheet } from "../search/worksheet.js";
import type { Search } from "../search/search.js";
import type { ComparisonOptions, ComparisonRow } from "./compare-methods.js";
import { TRIAL_RUNS } from "./forecast.js";

/** What planning for the risks is worth: that options vanish, that they refuse, and that waiting costs. */
export interface RiskComparison {
  /** The plan, and then, if the search has any such risk, a plan made as if it had none and played among them. */
  rows: (Omit<ComparisonRow, "method"> & { method: "planner" | "risk-blind" })[];
  /** Proven: no strategy earns more. */
  upperBound: number;
  /** Where one must be taken: the methods that ended with a place unfilled in some run, whose figures hold the made-up fallback. */
  endsShort?: ("planner" | "risk-blind")[];
  /** An estimate of what the risk-blind plan loses against the plan, with its standard error. */
  loss?: { mean: number; standardError: number };
}

/** Sets a worksheet's plan beside one that ignores the risks, in the time of two plans and two forecasts. */
export function compareRisks(sheet: Search | Worksheet, options: ComparisonOptions = {}): RiskComparison {
  const search = searchOf(sheet);
  const { scenario, position: from } = search;
  const { seed, runs, onProgress } = options;
  const during = (phase: string, quarter: number) => (progress: Progress) =>
    onProgress?.({ phase, fraction: (quarter + progress.fraction) / 4 });
  const aware = plan(scenario, { from, seed, onProgress: during("planner", 0) });
  const { expectedUtility, standardError, certifiedShare, upperBound } = aware;
  const comparison: RiskComparison = {
    rows: [{ method: "planner", expectedUtility, certifiedShare, ...(standardError > 0 && { standardError }) }],
    upperBound,
  };
  if (search.units?.mustTake)
    comparison.endsShort = forecast(scenario, aware, { from, seed, runs: TRIAL_RUNS }).endsShort > 0 ? ["planner"] : [];
  if (hasRisks(scenario)) {
    const blind = plan(withoutRisks(scenario), { from, seed, onProgress: during("risk-blind", 1) });
    const { utility, endsShort } = forecast(scenario, blind, { from, seed, runs, onProgress: during("risk-blind", 2) });
    if (endsShort > 0) comparison.endsShort?.push("risk-blind");
    // The figure that an estimated plan promises is low on purpose, and would hide a part of the loss.
    const earned =
      standardError > 0
        ? forecast(scenario, aware, { from, seed, runs, onProgress: during("planner", 3) }).utility
        : { mean: expectedUtility, standardError };
    comparison.rows.push({
      method: "risk-blind",
      expectedUtility: utility.mean,
      standardError: utility.standardError,
      certifiedShare: null,
      note: "Plans as if no option could vanish or say no, and waiting were free. Its figure is an estimate from simulated runs.",
    });
    comparison.loss = {
      mean: earned.mean - utility.mean,
      standardError: Math.hypot(earned.standardError, utility.standardError),
    };
  }
  onProgress?.({ phase: "done", fraction: 1 });
  return comparison;
}

function hasRisks({ waitingCost = 0, boxes }: Scenario): boolean {
  return waitingCost > 0 || boxes.some(({ halfLife, acceptChance = 1 }) => halfLife !== undefined || acceptChance < 1);
}

/** The fields that decide which moves are legal stay, so that a plan for this can be played in the true search. */
function withoutRisks(scenario: Scenario): Scenario {
  const boxes = scenario.boxes.map((box) => ({ ...box, halfLife: undefined, acceptChance: undefined }));
  return { ...scenario, waitingCost: undefined, boxes };
}
