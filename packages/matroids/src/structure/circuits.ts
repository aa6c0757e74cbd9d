import { replaceable } from "../algorithms/replaceable.js";
import { checkIndices, checkMatroid, isWhole, notWhole } from "../arguments.js";
import { addAll, spanningSet } from "../incremental.js";
import type { IndependentSet, Matroid } from "../matroid.js";

/**
 * The one circuit that the element closes with an independent set, itself included, in increasing order; null if it
 * fits or is a member already. Throws if the set is dependent. Costs a greedy pass over the set and one search.
 */
export function fundamentalCircuit(matroid: Matroid, independent: ArrayLike<number>, element: number): number[] | null {
  checkMatroid("matroid", matroid);
  checkIndices("independent", independent, matroid.size);
  if (!isWhole(element, 0, matroid.size - 1)) throw notWhole("element", 0, matroid.size - 1, element);
  const set = addAll(matroid.emptySet(), "independent", independent);
  return set.has(element) || set.canAdd(element) ? null : circuitIn(set, element);
}

/**
 * Every minimal dependent set, once each, as new increasing arrays in order of their largest element. They are found
 * as they are asked for. The first, or the finding that there is none, costs two greedy passes and one search; a
 * later one can take many passes. The result can be iterated more than once.
 */
export function circuits(matroid: Matroid): Iterable<number[]> {
  checkMatroid("matroid", matroid);
  return {
    *[Symbol.iterator]() {
      const earlier = matroid.emptySet();
      for (let last = 0; last < matroid.size; last++) if (!earlier.tryAdd(last)) yield* circuitsEndingAt(matroid, last);
    },
  };
}

function circuitIn(set: IndependentSet, element: number): number[] {
  return replaceable(set, element)
    .concat(element)
    .sort((a, b) => a - b);
}

/**
 * Finds one circuit through `last`, then splits the others by the first of its elements that they lack: that one is
 * barred, and those before it are required. No circuit contains another, so each falls in exactly one branch.
 */
function* circuitsEndingAt(matroid: Matroid, last: number): Generator<number[]> {
  const required = new Set<number>();
  const barred = new Set<number>();
  const splits: { elements: number[]; at: number }[] = [];
  do {
    const set = spanningSet(matroid, Array.from(required));
    for (let element = 0; element < last; element++) if (!barred.has(element)) set.tryAdd(element);
    if (!set.canAdd(last)) {
      const circuit = circuitIn(set, last);
      const elements = circuit.filter((element) => element !== last && !required.has(element));
      // Where everything allowed is independent, `last` closes no second circuit.
      if (set.size < last - barred.size) splits.push({ elements, at: -1 });
      if (circuit.length === elements.length + required.size + 1) yield circuit;
    }
    while (splits.length > 0) {
      const split = splits[splits.length - 1];
      if (split.at >= 0) {
        barred.delete(split.elements[split.at]);
        required.add(split.elements[split.at]);
      }
      if (++split.at < split.elements.length) {
        barred.add(split.elements[split.at]);
        break;
      }
      for (const element of split.elements) required.delete(element);
      splits.pop();
    }
  } while (splits.length > 0);
}
