// Both ways try the dearest picks first, and keep the order of the rest. The function is monotone, so a pick that is
// needed once stays needed, and one pass leaves none to drop.
import { Service } from "../polish/service.js";
import { type FacilityTable, select, type SetFunction } from "../set-function.js";

const dearestFirst = (picks: number[], costs: Float64Array): number[] => picks.toSorted((a, b) => costs[b] - costs[a]);

/** The picks, less each that the goal can do without. */
export type Pruning = (picks: number[], costs: Float64Array) => number[];

export function pruningOf(fn: SetFunction, table: FacilityTable | undefined, goal: number): Pruning {
  return (picks, costs) => (table ? neededFacilities(table, picks, costs, goal) : neededPicks(fn, picks, costs, goal));
}

/** For any function, in k² additions for k picks. */
function neededPicks(fn: SetFunction, picks: number[], costs: Float64Array, goal: number): number[] {
  let kept = picks;
  for (const pick of dearestFirst(picks, costs)) {
    const rest = kept.filter((element) => element !== pick);
    if (select(fn, rest).value >= goal) kept = rest;
  }
  return kept;
}

/** The same for facility location. It reads the picks' rows again only when a drop may have changed a loss that matters. */
function neededFacilities(table: FacilityTable, picks: number[], costs: Float64Array, goal: number): number[] {
  const kept = new Set(picks);
  const service = new Service(table, picks);
  const disturbed = new Set<number>();
  let spare = service.value - goal;
  for (const pick of dearestFirst(picks, costs)) {
    // A loss only rises as other picks go, so a stale one is enough to keep a pick.
    if (service.loss[pick] > spare) continue;
    const points = table.points.subarray(table.start[pick], table.start[pick] + table.rows[pick].length);
    if (points.some((point) => disturbed.has(point))) {
      service.serveFrom(Array.from(kept));
      disturbed.clear();
      if (service.loss[pick] > spare) continue;
    }
    kept.delete(pick);
    spare -= service.loss[pick];
    points.forEach((point, k) => {
      if (table.rows[pick][k] >= service.second[point]) disturbed.add(point);
    });
  }
  return Array.from(kept);
}
