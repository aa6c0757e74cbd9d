import { replaceable } from "../algorithms/replaceable.js";
import type { CommonSet } from "./common-set.js";

const UNREACHED = -1;

/** Grows the set to the largest size: greedily, then in phases that each use many shortest paths (Cunningham). */
export function growToLargest(common: CommonSet, size: number): void {
  const { first, second } = common;
  const elements = Int32Array.from({ length: size }, (_, element) => element);
  for (const element of elements) if (first.canAdd(element) && second.canAdd(element)) common.augment([element]);
  for (;;) {
    const standIns = common.standIns(elements);
    const successors = (element: number): number[] =>
      first.has(element) ? (standIns.get(element) ?? []) : replaceable(second, element);
    const sources = [...elements.filter((element) => first.canAdd(element))];
    const layer = new Int32Array(size).fill(UNREACHED);
    let last = 0;
    for (const source of sources) layer[source] = 0;
    for (let front = sources; !front.some((element) => second.canAdd(element)); last++) {
      const next: number[] = [];
      for (const element of front) {
        for (const successor of successors(element)) {
          if (layer[successor] !== UNREACHED) continue;
          layer[successor] = last + 1;
          next.push(successor);
        }
      }
      if (next.length === 0) return;
      front = next;
    }
    for (const source of sources) if (first.canAdd(source)) augmentFrom(common, source, { layer, last, successors });
  }
}

interface Layers {
  /** Each element's distance from a source. An element is tried once in a phase, and then counts as unreached. */
  readonly layer: Int32Array;
  /** The distance of the nearest sink. */
  readonly last: number;
  successors: (element: number) => number[];
}

/** Depth-first search for a shortest path. Earlier paths of the phase have changed the set, so each step is rechecked. */
function augmentFrom(common: CommonSet, source: number, { layer, last, successors }: Layers): void {
  const path: number[] = [];
  const untried: number[][] = [[source]];
  while (untried.length > 0) {
    const depth = path.length;
    const element = untried[depth].pop();
    if (element === undefined) {
      untried.pop();
      path.pop();
      continue;
    }
    if (layer[element] !== depth) continue;
    if (depth > 0 && depth % 2 === 0 && !replaceable(common.first, element).includes(path[depth - 1])) continue;
    layer[element] = UNREACHED;
    if (depth === last) {
      if (common.second.canAdd(element)) return common.augment([...path, element]);
    } else {
      path.push(element);
      untried.push(successors(element).slice());
    }
  }
}
