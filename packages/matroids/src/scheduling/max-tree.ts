/** Whole numbers, 0 at first, that can be changed and searched for the largest of a range in logarithmic time. */
export class MaxTree {
  private readonly nodes: Int32Array;

  constructor(private readonly count: number) {
    this.nodes = new Int32Array(2 * count);
  }

  set(index: number, value: number): void {
    const { nodes } = this;
    for (let node = index + this.count; node >= 1 && nodes[node] !== value; node >>= 1) {
      nodes[node] = value;
      value = Math.max(value, nodes[node ^ 1]);
    }
  }

  /** The index of the largest value from `first` to `last`, or −1 if none is above `floor`. */
  largestIn(first: number, last: number, floor: number): number {
    const { nodes, count } = this;
    let best = 0;
    for (let low = first + count, high = last + count; low <= high; low = (low + 1) >> 1, high = (high - 1) >> 1) {
      if (nodes[low] > floor) floor = nodes[(best = low)];
      if (nodes[high] > floor) floor = nodes[(best = high)];
    }
    if (best === 0) return -1;
    while (best < count) best = nodes[2 * best] === floor ? 2 * best : 2 * best + 1;
    return best - count;
  }
}
