import { replaceable } from "../algorithms/replaceable.js";
import type { CommonSet } from "./common-set.js";
import { StandIns } from "./stand-ins.js";

const UNREACHED = -1;
/** Paths are sought through the sinks and one in so many of the other outsiders, whose circuits are most of the cost. All count in the end. */
const STRIDES = [64, 8, 1];

/** Grows the set to the largest size: greedily, then in phases that each use many shortest paths (Cunningham). */
export function growToLargest(common: CommonSet, size: number): void {
  const { first, second } = common;
  const elements = Array.from({ length: size }, (_, element) => element);
  for (const element of elements) if (first.canAdd(element) && second.canAdd(element)) common.augment([element]);
  const standIns = new StandIns(size);
  const successors = (element: number): number[] =>
    first.has(element) ? standIns.of(element) : replaceable(second, element);
  for (let sample = 0; sample < STRIDES.length;) {
    const sources = elements.filter((element) => first.canAdd(element));
    if (sources.length === 0 || !elements.some((element) => second.canAdd(element))) return;
    standIns.list(
      first,
      elements.filter((element) => element % STRIDES[sample] === 0 || second.canAdd(element)),
    );
    const layers = layersFrom(common, sources, size, successors);
    if (!layers) sample++;
    else for (const source of sources) if (first.canAdd(source)) augmentFrom(common, source, layers);
  }
}

/** Breadth-first search as far as the nearest sink; undefined if it reaches none. */
function layersFrom(
  { second }: CommonSet,
  sources: number[],
  size: number,
  successors: Layers["successors"],
): Layers | undefined {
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
    if (next.length === 0) return undefined;
    front = next;
  }
  return { layer, last, successors };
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
