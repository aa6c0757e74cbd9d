/** Dijkstra's queue, in which the path with fewer steps wins among equally long ones. */
export class PathQueue {
  readonly distance: Float64Array;
  private readonly steps: Int32Array;
  private readonly previous: Int32Array;
  private readonly heap: number[] = [];
  /** Each vertex's index in the heap, plus one; 0 if it has never entered. */
  private readonly position: Int32Array;

  constructor(vertices: number) {
    this.distance = new Float64Array(vertices).fill(Infinity);
    this.steps = new Int32Array(vertices);
    this.previous = new Int32Array(vertices);
    this.position = new Int32Array(vertices);
  }

  /** Offers a path to `vertex` that ends with a step of this length from `from`, or starts there if that is −1. */
  reach(vertex: number, from: number, length: number): void {
    const { heap } = this;
    const distance = from < 0 ? length : this.distance[from] + Math.max(0, length);
    const steps = from < 0 ? 0 : this.steps[from] + 1;
    if (distance > this.distance[vertex] || (distance === this.distance[vertex] && steps >= this.steps[vertex])) return;
    this.distance[vertex] = distance;
    this.steps[vertex] = steps;
    this.previous[vertex] = from;
    let index = (this.position[vertex] || heap.push(vertex)) - 1;
    for (; index > 0 && this.precedes(vertex, heap[(index - 1) >> 1]); index = (index - 1) >> 1) {
      this.put(heap[(index - 1) >> 1], index);
    }
    this.put(vertex, index);
  }

  /** Takes out the nearest vertex, or gives −1. */
  next(): number {
    const { heap } = this;
    const nearest = heap.length > 0 ? heap[0] : -1;
    const moved = heap.pop();
    if (moved === undefined || moved === nearest) return nearest;
    let index = 0;
    for (let child = 1; child < heap.length; index = child, child = 2 * index + 1) {
      if (child + 1 < heap.length && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], moved)) break;
      this.put(heap[child], index);
    }
    this.put(moved, index);
    return nearest;
  }

  pathTo(vertex: number): number[] {
    const path: number[] = [];
    for (let at = vertex; at >= 0; at = this.previous[at]) path.push(at);
    return path.reverse();
  }

  private precedes(a: number, b: number): boolean {
    return (
      this.distance[a] < this.distance[b] || (this.distance[a] === this.distance[b] && this.steps[a] < this.steps[b])
    );
  }

  private put(vertex: number, index: number): void {
    this.heap[index] = vertex;
    this.position[vertex] = index + 1;
  }
}
