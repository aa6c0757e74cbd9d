import { orderByWeight } from "@pandora-search/matroids";
import { probesOf } from "../methods/schedule/starts.js";
import type { Schedule } from "../search/schedulable.js";
import { boxesAbove, surplus, type Search } from "../search/search.js";
import { writeBands } from "./bands.js";

const BLOCKS = 128;

/**
 * The reopening bound in one pass, for searches too large to tune it on. Going back from the last round, the gain per
 * round only falls, so a block of rounds may use its first gain throughout, and each level keeps a lazy heap of boxes.
 * A box counts as usable in every round up to its last. All of this can only raise the bound.
 */
export function longReopeningBound(search: Search, levels: Float64Array, guide: Schedule): number {
  const width = levels.length;
  const boxes = boxesAbove(search, levels[0]);
  const { first, start } = search.windows;
  const firstRound = boxes.reduce((least, box) => Math.min(least, first[start[box]]), Infinity);
  const roundsFor = Float64Array.from(boxes, (box) =>
    Math.min(search.windows.latest(box) - firstRound + 1, boxes.length),
  );
  // Counting openings instead of rounds: a box can be among the first `roundsFor` of them at the latest.
  const order = orderByWeight(roundsFor);
  const fines = finesFor(search, boxes, guide);
  const worth = levels.slice();
  const rise = new Float64Array(width).fill(1);
  const bands = new Float64Array(boxes.length * width);
  const price = new Float64Array(boxes.length);
  const heaps = Array.from(levels, () => new LazyHeap());
  const gainOf = (index: number, level: number): number => {
    let net = -price[index];
    for (let band = width - 1; band >= level; band--) net += rise[band] * bands[index * width + band];
    return net;
  };
  const total = roundsFor[order[0]] ?? 0;
  let entered = 0;
  for (let block = 1, done = 0; done < total; block++) {
    const length = Math.max(1, Math.ceil(total * (block / BLOCKS) ** 2) - done);
    done += length;
    for (let band = 0; band + 1 < width; band++) rise[band] = worth[band + 1] - worth[band];
    for (; entered < boxes.length && roundsFor[order[entered]] > total - done; entered++) {
      const index = order[entered];
      writeBands(search, boxes[index], levels, bands, entered * width);
      let net = -(price[entered] = search.cost[boxes[index]] + fines[index]);
      for (let level = width - 1; level >= 0; level--) {
        net += rise[level] * bands[entered * width + level];
        if (net > 0) heaps[level].push(entered, net);
      }
    }
    for (let level = width - 1, gain = 0; level >= 0; level--) {
      gain = heaps[level].best(gain, (index) => gainOf(index, level));
      // The true U rises with the level, so the bound at the level above holds here too.
      worth[level] = Math.min(worth[level] + length * gain, worth[level + 1] ?? Infinity);
    }
  }
  return fines.reduce((sum, fine) => sum + fine, worth[0]);
}

/** Fines each box for as much as it would outdo the plan's own gain per round, so that repeating it gains little. */
function finesFor(search: Search, boxes: Int32Array, guide: Schedule): Float64Array {
  const probes = probesOf(search, guide);
  const fines = new Float64Array(boxes.length);
  for (let i = 0; i < boxes.length; i++) {
    for (const { round, worth, gainPerRound } of probes) {
      if (round > search.windows.latest(boxes[i])) break;
      fines[i] = Math.max(fines[i], surplus(search, boxes[i], worth) - 1.05 * gainPerRound);
    }
  }
  return fines;
}

/** A max-heap whose keys can only have fallen since they were computed. */
class LazyHeap {
  private readonly items: number[] = [];
  private readonly keys: number[] = [];

  push(item: number, key: number): void {
    const { items, keys } = this;
    let place = items.length;
    for (let parent = (place - 1) >> 1; place > 0 && keys[parent] < key; place = parent, parent = (place - 1) >> 1) {
      items[place] = items[parent];
      keys[place] = keys[parent];
    }
    items[place] = item;
    keys[place] = key;
  }

  /** The highest current key, or `least` if that is higher. */
  best(least: number, currentKey: (item: number) => number): number {
    const { items, keys } = this;
    let best = least;
    while (keys.length > 0 && keys[0] > best) {
      const item = items[0];
      const key = currentKey(item);
      best = Math.max(best, key);
      let place = 0;
      for (let child = 1; child < keys.length; place = child, child = 2 * place + 1) {
        if (child + 1 < keys.length && keys[child + 1] > keys[child]) child++;
        if (keys[child] <= key) break;
        items[place] = items[child];
        keys[place] = keys[child];
      }
      items[place] = item;
      keys[place] = key;
    }
    return best;
  }
}
