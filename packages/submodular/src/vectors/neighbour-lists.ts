import type { Space } from "./space.js";

/** The `count` nearest others met so far for each point, each list a binary heap with the farthest on top. */
export class NeighbourLists {
  /** Point p's list is the `count` entries from p × `count`; −1 marks an empty place. */
  readonly others: Int32Array;
  readonly squared: Float64Array;
  /** 1 for an entry that has not yet been introduced to the rest of its list. */
  readonly isFresh: Uint8Array;
  /** How many entries have ever been put in. */
  changes = 0;
  /** The top of each heap again, packed so that turning an offer down seldom misses the cache. */
  private readonly farthest: Float64Array;
  private readonly measured: Float64Array;

  /** Without `mayRepeat`, no pair may be compared twice. */
  constructor(
    readonly space: Space,
    readonly count: number,
    private readonly mayRepeat: boolean,
  ) {
    this.others = new Int32Array(space.size * count).fill(-1);
    this.squared = new Float64Array(space.size * count).fill(Infinity);
    this.isFresh = new Uint8Array(space.size * count);
    this.farthest = new Float64Array(space.size).fill(Infinity);
    this.measured = new Float64Array(space.size);
  }

  /** Compares each of the first `leading` points of a group, which has no repeats, with every point after it. */
  compare(group: Int32Array, leading = group.length): void {
    const { measured } = this;
    for (let i = 0; i < leading; i++) {
      const point = group[i];
      this.space.measure(point, group, i + 1, group.length, measured);
      for (let j = i + 1; j < group.length; j++) this.offer(point, group[j], measured[j]);
    }
  }

  /** Puts each of two points on the other's list, if it is near enough. */
  offer(point: number, other: number, squared: number): void {
    if (squared < this.farthest[point]) this.insert(point, other, squared);
    if (squared < this.farthest[other]) this.insert(other, point, squared);
  }

  private insert(point: number, other: number, distance: number): void {
    const { others, squared, isFresh, count } = this;
    const top = point * count;
    if (this.mayRepeat) for (let at = top; at < top + count; at++) if (others[at] === other) return;
    let place = 0;
    for (let child = 1; child < count; place = child, child = 2 * child + 1) {
      if (child + 1 < count && squared[top + child + 1] > squared[top + child]) child++;
      if (squared[top + child] <= distance) break;
      others[top + place] = others[top + child];
      squared[top + place] = squared[top + child];
      isFresh[top + place] = isFresh[top + child];
    }
    others[top + place] = other;
    squared[top + place] = distance;
    isFresh[top + place] = 1;
    this.farthest[point] = squared[top];
    this.changes++;
  }
}
