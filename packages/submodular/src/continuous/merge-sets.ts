import type { IndependentSet, Matroid } from "@pandora-search/matroids";
import { independentSet, type Task } from "../task.js";

/** Says whether both sets should hold `fromFirst` rather than `fromSecond`. Either may be −1, for no element. */
export type Preference = (fromFirst: number, fromSecond: number) => boolean;

/** Merges the sets in turn. `prefersMerged` is also told how many sets the merged one stands for. */
export function mergeAll(
  task: Task,
  sets: number[][],
  prefersMerged: (fromMerged: number, fromNext: number, count: number) => boolean,
): number[] {
  let merged = sets[0];
  for (let count = 1; count < sets.length; count++) {
    merged = mergeSets(task.matroid, merged, sets[count], (i, j) => prefersMerged(i, j, count));
    task.onProgress?.({ phase: "rounding", fraction: (count + 1) / sets.length });
  }
  return merged;
}

/**
 * Makes two independent sets equal, by exchanges that keep both independent, and returns the set where they meet.
 * Costs one call of `exchanges` where the matroid has it, and otherwise up to rank² changes of an incremental set.
 */
function mergeSets(matroid: Matroid, first: number[], second: number[], prefersFirst: Preference): number[] {
  if (!matroid.exchanges) return mergeBySearch(matroid, first, second, prefersFirst);
  const merged = new Set(first);
  for (const [fromFirst, fromSecond] of matroid.exchanges(first, second)) {
    if (prefersFirst(fromFirst, fromSecond)) continue;
    merged.delete(fromFirst);
    if (fromSecond >= 0) merged.add(fromSecond);
  }
  return Array.from(merged);
}

function mergeBySearch(matroid: Matroid, first: number[], second: number[], prefersFirst: Preference): number[] {
  const firstSet = independentSet(matroid, first);
  const secondSet = independentSet(matroid, second);
  const onlySecond = new Set(second.filter((element) => !firstSet.has(element)));
  for (const element of first) {
    if (secondSet.has(element)) continue;
    firstSet.remove(element);
    const partner = secondSet.canAdd(element) ? -1 : findPartner(element, onlySecond, firstSet, secondSet);
    onlySecond.delete(partner);
    const kept = prefersFirst(element, partner) ? element : partner;
    if (kept < 0) continue;
    firstSet.tryAdd(kept);
    secondSet.tryAdd(kept);
  }
  // What is left of the first set lies within the second, so each remaining element fits it.
  for (const element of onlySecond) if (!prefersFirst(-1, element)) firstSet.tryAdd(element);
  return firstSet.elements();
}

/**
 * Removes from `second` and returns a candidate that `element` can replace there, and that fits `first`, which has
 * just lost `element`. One exists: otherwise `first` would span the circuit that `element` closes, and so `element`.
 */
function findPartner(element: number, candidates: Set<number>, first: IndependentSet, second: IndependentSet): number {
  for (const candidate of candidates) {
    if (!first.canAdd(candidate)) continue;
    second.remove(candidate);
    if (second.canAdd(element)) return candidate;
    second.tryAdd(candidate);
  }
  throw new RangeError(`matroid must obey the exchange axiom, but no element can be exchanged for ${element}`);
}
