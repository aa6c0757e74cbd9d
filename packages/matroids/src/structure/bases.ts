import { checkMatroid } from "../arguments.js";
import { spanningSet } from "../incremental.js";
import type { Matroid } from "../matroid.js";

/**
 * Every largest independent set, once each, as new increasing arrays in lexicographic order. They are found as they
 * are asked for, in linear memory: the first costs one greedy pass, and each later one at most a pass for each
 * element of a base. The result can be iterated more than once.
 */
export function bases(matroid: Matroid): Iterable<number[]> {
  checkMatroid("matroid", matroid);
  return { [Symbol.iterator]: () => listBases(matroid) };
}

function* listBases(matroid: Matroid): Generator<number[]> {
  const set = spanningSet(matroid);
  const chosen = set.elements();
  const rank = chosen.length;
  yield chosen.slice();
  while (chosen.length > 0) {
    const dropped = chosen.pop()!;
    set.remove(dropped);
    const kept = chosen.length;
    // If any base starts with what is kept and goes on after the dropped element, greedy finds the first such.
    for (let next = dropped + 1; chosen.length < rank && matroid.size - next >= rank - chosen.length; next++) {
      if (set.tryAdd(next)) chosen.push(next);
    }
    if (chosen.length === rank) yield chosen.slice();
    else while (chosen.length > kept) set.remove(chosen.pop()!);
  }
}
