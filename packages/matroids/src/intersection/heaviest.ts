import { replaceable } from "../algorithms/replaceable.js";
import type { CommonSet } from "./common-set.js";
import { PathQueue } from "./path-queue.js";

/**
 * Grows the set one element at a time, along the path that adds the most weight, for as long as that is positive.
 * Each weight is split in two (Frank), so that the set is the heaviest of its size in each matroid under that one's
 * part. No step of a path is then negative, and Dijkstra's search finds the best.
 */
export function growToHeaviest(common: CommonSet, weights: ArrayLike<number>): void {
  const { first, second } = common;
  const inFirst = wholeWeights(weights);
  const inSecond = new Float64Array(inFirst.length);
  const candidates = [...inFirst.keys()].filter((element) => inFirst[element] > 0);
  let [sources, sinks] = [candidates, candidates];
  for (;;) {
    // What a matroid cannot take, it can never take again.
    sources = sources.filter((element) => first.canAdd(element));
    sinks = sinks.filter((element) => second.canAdd(element));
    const bestStart = sources.reduce((best, element) => Math.max(best, inFirst[element]), -Infinity);
    const bestEnd = sinks.reduce((best, element) => Math.max(best, inSecond[element]), -Infinity);
    if (!(bestStart + bestEnd > 0)) return;
    const direct = sources.find((e) => inFirst[e] === bestStart && inSecond[e] === bestEnd && second.canAdd(e));
    if (direct !== undefined) {
      common.augment([direct]);
      continue;
    }

    const standIns = common.standIns(candidates);
    const end = inFirst.length;
    const queue = new PathQueue(end + 1);
    for (const source of sources) queue.reach(source, -1, bestStart - inFirst[source]);
    for (let element = queue.next(); element !== end; element = queue.next()) {
      if (element < 0 || queue.distance[element] >= bestStart + bestEnd) return;
      if (first.has(element)) {
        for (const next of standIns.get(element) ?? []) queue.reach(next, element, inFirst[element] - inFirst[next]);
      } else if (second.canAdd(element)) {
        queue.reach(end, element, bestEnd - inSecond[element]);
      } else {
        for (const next of replaceable(second, element)) queue.reach(next, element, inSecond[next] - inSecond[element]);
      }
    }
    if (queue.distance[end] >= bestStart + bestEnd) return;
    for (const element of candidates) {
      const shift = Math.min(queue.distance[element], queue.distance[end]);
      inFirst[element] += shift;
      inSecond[element] -= shift;
    }
    common.augment(queue.pathTo(end).slice(0, -1));
  }
}

/** Whole numbers below 2⁵⁰ in proportion to the weights. Ties must be exact, or a path could hide a shortcut. */
function wholeWeights(weights: ArrayLike<number>): Float64Array {
  const copy = Float64Array.from(weights);
  const power = Math.ceil(Math.log2(copy.reduce((most, weight) => Math.max(most, weight), Number.MIN_VALUE)));
  // Two factors, since one would overflow for the tiniest weights.
  const [coarse, fine] = [2 ** -(power >> 1), 2 ** (49 - (power - (power >> 1)))];
  return copy.map((weight) => (weight > 0 ? Math.max(1, Math.round(weight * coarse * fine)) : 0));
}
