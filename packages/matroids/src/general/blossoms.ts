/** An odd cycle of nodes. `links[i]` is the arc from `children[i]` to the next. */
export interface Cycle {
  readonly children: readonly number[];
  readonly links: readonly number[];
}

/**
 * A matching on nested blossoms. A *node* is a vertex, or a blossom: an odd cycle of nodes that has been shrunk. Only the
 * outermost nodes know how they are matched, and a cycle is paired off when it is opened, so that augmenting never goes inside one.
 */
export class Blossoms {
  /** For each outermost node: the arc that leaves it to its partner, or −1, and the one vertex that is not matched within it. */
  readonly partnerArc: Int32Array;
  readonly base: Int32Array;
  /** A node's vertices are `size` in a row from its `first`, along `next`. */
  readonly first: Int32Array;
  readonly size: Int32Array;
  readonly next: Int32Array;
  private readonly last: Int32Array;
  /** Each outermost node's vertices share a group. A blossom takes over its largest child's, so that few vertices change theirs. */
  private readonly groupOfVertex: Int32Array;
  private readonly groupOfNode: Int32Array;
  private readonly nodeOfGroup: Int32Array;
  /** Those of the blossoms, whose numbers follow the vertices'. */
  private readonly cycles: Cycle[] = [];
  private readonly spare: number[] = [];

  constructor(
    readonly vertices: number,
    private readonly tails: Int32Array,
  ) {
    const identity = new Int32Array(2 * vertices).map((_, node) => node);
    this.partnerArc = new Int32Array(2 * vertices).fill(-1);
    this.size = new Int32Array(2 * vertices).fill(1);
    this.next = new Int32Array(vertices);
    this.base = identity.slice();
    this.first = identity.slice();
    this.last = identity.slice();
    this.groupOfNode = identity.slice();
    this.groupOfVertex = identity.slice(0, vertices);
    this.nodeOfGroup = identity.slice(0, vertices);
  }

  /** The outermost node that holds a vertex. */
  topOf(vertex: number): number {
    return this.nodeOfGroup[this.groupOfVertex[vertex]];
  }

  /** Makes an arc the one by which the node that it leaves is matched. */
  match(arc: number): void {
    const node = this.topOf(this.tails[arc]);
    this.partnerArc[node] = arc;
    this.base[node] = this.tails[arc];
  }

  /** Shrinks a cycle into a new node, which is matched as its first child was. */
  shrink(cycle: Cycle): number {
    const { children } = cycle;
    const { size, first, last } = this;
    const blossom = this.spare.pop() ?? this.vertices + this.cycles.length;
    this.cycles[blossom - this.vertices] = cycle;
    const group = this.groupOfNode[children.reduce((a, b) => (size[b] > size[a] ? b : a))];
    size[blossom] = 0;
    children.forEach((child, i) => {
      size[blossom] += size[child];
      if (i > 0) this.next[last[children[i - 1]]] = first[child];
      if (this.groupOfNode[child] !== group) this.regroup(child, group);
    });
    first[blossom] = first[children[0]];
    last[blossom] = last[children[children.length - 1]];
    this.groupOfNode[blossom] = group;
    this.nodeOfGroup[group] = blossom;
    this.partnerArc[blossom] = this.partnerArc[children[0]];
    this.base[blossom] = this.base[children[0]];
    return blossom;
  }

  /** Makes an outermost blossom's children outermost, and pairs them off. Returns its cycle, from the child that holds its base. */
  open(blossom: number): Cycle {
    const cycle = this.cycles[blossom - this.vertices];
    for (const child of cycle.children) {
      const group = this.groupOfNode[child];
      if (group !== this.groupOfNode[blossom]) this.regroup(child, group);
      this.nodeOfGroup[group] = child;
    }
    const at = cycle.children.indexOf(this.topOf(this.base[blossom]));
    const [children, links] = [cycle.children, cycle.links].map((list) => list.slice(at).concat(list.slice(0, at)));
    this.partnerArc[children[0]] = this.partnerArc[blossom];
    this.base[children[0]] = this.base[blossom];
    for (let i = 1; i < links.length; i += 2) {
      this.match(links[i]);
      this.match(links[i] ^ 1);
    }
    this.spare.push(blossom);
    return { children, links };
  }

  /** Opens every blossom, and returns each vertex's arc to its partner, or −1. */
  openAll(): Int32Array {
    for (let vertex = 0; vertex < this.vertices; vertex++)
      while (this.topOf(vertex) !== vertex) this.open(this.topOf(vertex));
    return this.partnerArc.subarray(0, this.vertices);
  }

  private regroup(node: number, group: number): void {
    for (let vertex = this.first[node], left = this.size[node]; left > 0; left--, vertex = this.next[vertex])
      this.groupOfVertex[vertex] = group;
  }
}
