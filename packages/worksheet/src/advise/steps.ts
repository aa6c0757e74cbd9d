import type { Step } from "@pandora-search/solver";
import { dated } from "../search/calendar.js";
import type { DryRun } from "./dry-run.js";
import type { Guidance } from "./guidance.js";
import { stoppingNumberAt, type StoppingNumber } from "./stopping-number.js";

/** One inspection on the worst-case path. */
export type PathStep = Pick<Step, "round" | "box" | "stopAt"> & { date?: string; takeAt?: StoppingNumber };

/** The first `most` inspections of a dry run, each with its stopping number. */
export function worstCaseSteps(dryRun: DryRun, guidance: Guidance, most: number): PathStep[] {
  const steps: PathStep[] = [];
  for (const { position, move } of dryRun.turns(dryRun.start)) {
    if (move.action !== "open") continue;
    const [{ round }, { box }] = [position, move];
    const takeAt = stoppingNumberAt(dryRun, position, box, guidance.inspection);
    const stopAt = takeAt === "none" || takeAt === undefined ? null : poorestTaken(dryRun, box, takeAt);
    if (steps.push({ round, box, stopAt, takeAt, ...dated(dryRun.search, round) }) >= most) break;
  }
  return steps;
}

/** The poorest result that meets a stopping number. Where the estimate lists its outcomes, it is one of those. */
function poorestTaken(dryRun: DryRun, box: string, takeAt: number | "any"): number {
  if (takeAt === "any") return dryRun.extremes(box)[0];
  const isMin = dryRun.search.scenario.goal === "min";
  return dryRun.listedOutcomes(box)?.find((value) => (isMin ? value <= takeAt : value >= takeAt)) ?? takeAt;
}
