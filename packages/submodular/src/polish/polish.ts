import { Picker } from "../algorithms/picker.js";
import { LazyRanking } from "../algorithms/rankings.js";
import { isFeasible } from "../constraint.js";
import { type FacilityTable, select } from "../set-function.js";
import { gainOf, type Picks, type Task } from "../task.js";
import { facilityBound } from "./facility-bound.js";
import { facilitySwaps } from "./facility-swaps.js";
import { localSearch } from "./local-search.js";
import { NOISE } from "./members.js";

/**
 * A feasible set that is no worse than `start`, and that adding, dropping or swapping one element does not improve.
 * `bound` is the Lagrangian bound of a facility location, and `Infinity` for any other function.
 */
export function polish(task: Task, start: readonly number[]): Picks & { bound: number } {
  const table = task.fn.emptySelection().table?.();
  const { elements, bound } = table
    ? polishFacilities(task, table, start)
    : { elements: inPhase(task, "swapping", (onSweep) => localSearch(task, start, onSweep)), bound: Infinity };
  const ranked = inGreedyOrder(task, elements);
  // Costs that fit in one order can round to just over the budget in another.
  const ordered = isFeasible(task, ranked) ? ranked : elements;
  return { elements: ordered, selection: select(task.fn, ordered), bound };
}

function polishFacilities(task: Task, table: FacilityTable, start: readonly number[]): Polished {
  let best = inPhase(task, "swapping", (onSweep) => facilitySwaps(task, table, start, onSweep));
  const { bound, leads } = facilityBound(task, table, best.elements);
  inPhase(task, "restarting", (onSweep) => {
    for (const lead of leads) {
      if (best.value * (1 + NOISE) >= bound) break;
      // A lead knows nothing of the initial elements, and may leave room unused.
      const picker = new Picker(task, undefined, task.initial);
      for (const element of lead.concat(best.elements)) if (picker.canPick(element)) picker.pick(element);
      const other = facilitySwaps(task, table, picker.elements, onSweep);
      if (other.value > best.value * (1 + NOISE)) best = other;
    }
  });
  return { elements: best.elements, bound };
}

interface Polished {
  elements: number[];
  bound: number;
}

/** The number of sweeps is not known beforehand, so the fraction only creeps towards 1 until the work is done. */
function inPhase<Result>({ onProgress }: Task, phase: string, work: (onSweep: () => void) => Result): Result {
  let sweeps = 0;
  const result = work(() => onProgress?.({ phase, fraction: 1 - 1 / ++sweeps }));
  onProgress?.({ phase, fraction: 1 });
  return result;
}

/** The initial elements, and then the others as greedy would pick them, so that the gains fall along the list. */
function inGreedyOrder(task: Task, elements: readonly number[]): number[] {
  const ordered = task.initial.slice();
  const selection = select(task.fn, ordered);
  const left = new Set(elements.slice(ordered.length));
  const byGain = new LazyRanking({
    size: task.fn.size,
    allows: (element) => left.has(element),
    score: (element) => gainOf(task, selection, element),
  });
  while (left.size > 0) {
    const next = byGain.best(ordered.length, -Infinity);
    if (next < 0) return elements.slice();
    left.delete(next);
    selection.add(next);
    ordered.push(next);
  }
  return ordered;
}
