// Edmonds' primal-dual blossom algorithm, one alternating tree at a time, with lazy duals.
//
// Every vertex and blossom has a dual, none negative. An edge's slack is the duals of its ends, and of the blossoms that hold both,
// less twice its weight: never negative, and 0 on matched edges. Once every unmatched vertex has a dual of 0, no matching is heavier.
// As time passes in a search, the duals of the tree's outer vertices fall and those of its inner ones rise. They are stored as they
// would have been at time 0, so nothing is updated, and the time of each event is known as soon as its edge is seen.
import { DistanceQueue } from "../algorithms/distance-queue.js";
import { Blossoms } from "./blossoms.js";
import type { Graph } from "./graph.js";

/** A node's label is the rate at which its vertices' duals change. A blossom's own changes at −2 times that. */
const OUTER = -1;
const UNREACHED = 0;
const INNER = 1;

export class TreeSearch {
  readonly blossoms: Blossoms;
  private readonly dual: Float64Array;
  private readonly label: Int8Array;
  /** For each inner node, the arc that leaves it towards the root. An outer node's is that to its partner. */
  private readonly upArc: Int32Array;
  /** The soonest time at which each vertex is due to be reached. */
  private readonly dueAt: Float64Array;
  /** The vertices whose `dueAt` is set, and the nodes that have been labelled. */
  private readonly touched: number[] = [];
  private readonly labelled: number[] = [];
  /** An event is an arc that loses its slack, or the complement of an inner blossom that loses its dual. */
  private readonly later = new DistanceQueue(0);
  /** Those that are due now bypass the heap, so that ties are searched breadth first. */
  private readonly due: number[] = [];
  private readonly unscanned: number[] = [];
  private readonly climbedBy: Float64Array;
  private climbs = 0;
  private now = 0;
  /** The soonest way out: an outer vertex, and its arc to an unmatched node, or −1 if its own dual runs out. */
  private exitAt = Infinity;
  private exitVertex = -1;
  private exitArc = -1;

  /** `weights` are positive. Whole ones keep every dual whole. */
  constructor(
    private readonly graph: Graph,
    private readonly weights: Float64Array,
  ) {
    const { names, tails } = graph;
    this.blossoms = new Blossoms(names.length, tails);
    const dual = (this.dual = new Float64Array(2 * names.length));
    for (let arc = 0; arc < tails.length; arc++) dual[tails[arc]] = Math.max(dual[tails[arc]], weights[arc >> 1]);
    this.label = new Int8Array(2 * names.length);
    this.upArc = new Int32Array(2 * names.length);
    this.climbedBy = new Float64Array(2 * names.length);
    this.dueAt = new Float64Array(names.length).fill(Infinity);
  }

  /** Matches a vertex, or brings its dual to 0, unless one of those is so already. */
  place(root: number): void {
    const { blossoms, later, due, unscanned } = this;
    if (blossoms.topOf(root) !== root || blossoms.partnerArc[root] >= 0 || this.dual[root] <= 0) return;
    this.now = 0;
    this.exitAt = Infinity;
    this.relabel(root, OUTER);
    for (let handled = 0; ;) {
      while (unscanned.length > 0) this.scan(unscanned.pop()!);
      const time = handled < due.length ? this.now : later.nearest;
      if (time >= this.exitAt) break;
      this.now = time;
      const event = handled < due.length ? due[handled++] : later.pop();
      if (event < 0) this.expand(~event);
      else this.follow(event);
    }
    this.now = this.exitAt;
    this.augment();
    for (const node of this.labelled) if (this.isOutermost(node)) this.relabel(node, UNREACHED);
    for (const vertex of this.touched) this.dueAt[vertex] = Infinity;
    this.labelled.length = this.touched.length = due.length = later.size = 0;
  }

  private isOutermost(node: number): boolean {
    return this.blossoms.topOf(this.blossoms.first[node]) === node;
  }

  /** Changes an outermost node's label, and its stored duals so that the true ones stay. New outer vertices are to be scanned. */
  private relabel(node: number, label: number): void {
    const { dual, blossoms } = this;
    if (label === this.label[node]) return;
    const shift = (this.label[node] - label) * this.now;
    if (this.label[node] === UNREACHED) this.labelled.push(node);
    this.label[node] = label;
    if (node >= blossoms.vertices) dual[node] -= 2 * shift;
    for (
      let vertex = blossoms.first[node], left = blossoms.size[node];
      left > 0;
      left--, vertex = blossoms.next[vertex]
    ) {
      dual[vertex] += shift;
      if (label === OUTER) this.unscanned.push(vertex);
    }
  }

  /** Schedules the arcs that leave an outer vertex. */
  private scan(vertex: number): void {
    const { start, arcs } = this.graph;
    if (this.dual[vertex] < this.exitAt) this.exitBy(vertex, -1, this.dual[vertex]);
    for (let at = start[vertex]; at < start[vertex + 1]; at++) this.schedule(vertex, arcs[at]);
  }

  private schedule(vertex: number, arc: number): void {
    const { blossoms, dual } = this;
    const head = this.graph.tails[arc ^ 1];
    const slack = dual[vertex] + dual[head] - 2 * this.weights[arc >> 1];
    const node = blossoms.topOf(head);
    const label = this.label[node];
    if (label === OUTER) {
      if (node !== blossoms.topOf(vertex)) this.push(arc, slack / 2);
    } else if (label === UNREACHED && slack < this.exitAt && slack < this.dueAt[head]) {
      if (blossoms.partnerArc[node] < 0) return this.exitBy(vertex, arc, slack);
      if (this.dueAt[head] === Infinity) this.touched.push(head);
      this.dueAt[head] = slack;
      this.push(arc, slack);
    }
  }

  private push(event: number, time: number): void {
    if (time <= this.now) this.due.push(event);
    else if (time < this.exitAt) this.later.push(event, time);
  }

  private exitBy(vertex: number, arc: number, time: number): void {
    // Rounding can put it just before now.
    this.exitAt = Math.max(this.now, time);
    this.exitVertex = vertex;
    this.exitArc = arc;
  }

  /** Grows the tree along an arc, or shrinks the cycle that it closes. It may be out of date, and is then due again later. */
  private follow(arc: number): void {
    const { blossoms, dual } = this;
    const { tails } = this.graph;
    const node = blossoms.topOf(tails[arc ^ 1]);
    const slack = dual[tails[arc]] + dual[tails[arc ^ 1]] - 2 * this.weights[arc >> 1];
    if (this.label[node] === OUTER) {
      if (slack / 2 <= this.now && node !== blossoms.topOf(tails[arc])) this.shrink(arc);
    } else if (this.label[node] === UNREACHED && slack <= this.now) {
      this.makeInner(node, arc ^ 1);
      this.relabel(blossoms.topOf(tails[blossoms.partnerArc[node] ^ 1]), OUTER);
    }
  }

  private makeInner(node: number, upArc: number): void {
    this.upArc[node] = upArc;
    this.relabel(node, INNER);
    if (node >= this.blossoms.vertices) this.push(~node, this.dual[node] / 2);
  }

  /** The arc that leaves a node of the tree towards the root, or −1 at the root. */
  private arcUp(node: number): number {
    return this.label[node] === INNER ? this.upArc[node] : this.blossoms.partnerArc[node];
  }

  private above(node: number): number {
    const arc = this.arcUp(node);
    return arc < 0 ? -1 : this.blossoms.topOf(this.graph.tails[arc ^ 1]);
  }

  /** The lowest node above both. The two climb in turn, so a short cycle is found quickly. */
  private meeting(one: number, other: number): number {
    const climb = ++this.climbs;
    while (one < 0 || this.climbedBy[one] !== climb) {
      if (one >= 0) this.climbedBy[one] = climb;
      [one, other] = [other, one < 0 ? -1 : this.above(one)];
    }
    return one;
  }

  private shrink(arc: number): void {
    const { blossoms, dual, now } = this;
    const ends = [arc, arc ^ 1].map((way) => blossoms.topOf(this.graph.tails[way]));
    const top = this.meeting(ends[0], ends[1]);
    const [down, up] = ends.map((end) => {
      const path: number[] = [];
      for (let node = end; node !== top; node = this.above(node)) path.push(node);
      return path;
    });
    const children = [top].concat(down.reverse(), up);
    const links = down
      .map((node) => this.arcUp(node) ^ 1)
      .concat(
        arc,
        up.map((node) => this.arcUp(node)),
      );
    for (const child of children) {
      this.relabel(child, OUTER);
      // Inside another, a blossom's dual stands still.
      if (child >= blossoms.vertices) dual[child] += 2 * now;
    }
    const blossom = blossoms.shrink({ children, links });
    this.label[blossom] = OUTER;
    this.labelled.push(blossom);
    dual[blossom] = -2 * now;
  }

  /** Opens an inner blossom. The even way round it stays in the tree, and the rest leaves. */
  private expand(blossom: number): void {
    const { blossoms, dual, now } = this;
    if (!this.isOutermost(blossom) || this.label[blossom] !== INNER || dual[blossom] / 2 > now) return;
    const { children, links } = blossoms.open(blossom);
    for (const child of children) {
      this.label[child] = INNER;
      this.labelled.push(child);
      if (child >= blossoms.vertices) dual[child] += 2 * now;
    }
    const { length } = children;
    const entered = children.indexOf(blossoms.topOf(this.graph.tails[this.upArc[blossom]]));
    const step = entered % 2 === 1 ? 1 : -1;
    this.makeInner(children[entered], this.upArc[blossom]);
    for (let at = entered; at % length !== 0; at += 2 * step) {
      this.relabel(children[at + step], OUTER);
      this.makeInner(children[(at + 2 * step) % length], step === 1 ? links[at + 1] ^ 1 : links[at - 2]);
    }
    const rest = step === 1 ? children.slice(1, entered) : children.slice(entered + 1);
    for (const child of rest) this.relabel(child, UNREACHED);
    for (const child of rest) this.scheduleInto(child);
  }

  /** Schedules afresh the arcs from outer vertices into a node that has left the tree. */
  private scheduleInto(node: number): void {
    const { blossoms } = this;
    const { start, arcs, tails } = this.graph;
    for (
      let vertex = blossoms.first[node], left = blossoms.size[node];
      left > 0;
      left--, vertex = blossoms.next[vertex]
    ) {
      this.dueAt[vertex] = Infinity;
      for (let at = start[vertex]; at < start[vertex + 1]; at++) {
        const other = tails[arcs[at] ^ 1];
        if (this.label[blossoms.topOf(other)] === OUTER) this.schedule(other, arcs[at] ^ 1);
      }
    }
  }

  /** Takes the way out, and flips the path from there to the root. */
  private augment(): void {
    const { blossoms, exitArc, exitVertex } = this;
    const { tails } = this.graph;
    const exit = blossoms.topOf(exitVertex);
    let vacated = blossoms.partnerArc[exit];
    blossoms.partnerArc[exit] = exitArc;
    blossoms.base[exit] = exitVertex;
    if (exitArc >= 0) blossoms.match(exitArc ^ 1);
    while (vacated >= 0) {
      const arc = this.upArc[blossoms.topOf(tails[vacated ^ 1])];
      vacated = blossoms.partnerArc[blossoms.topOf(tails[arc ^ 1])];
      blossoms.match(arc);
      blossoms.match(arc ^ 1);
    }
  }
}
