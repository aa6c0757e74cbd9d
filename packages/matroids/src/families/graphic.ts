import { checkList, isList, isWhole, notWhole, refusal } from "../arguments.js";
import { incrementalMatroid, PlacedSet } from "../incremental.js";
import type { Matroid } from "../matroid.js";

/**
 * The forests of a graph: element i is `edges[i]`, and a set is independent if it has no cycle. Vertices are any whole
 * numbers from 0, and loops and parallel edges are allowed. Adding takes near-constant time, and the first query
 * after a removal takes time linear in the vertices.
 *
 * @example
 * graphicMatroid([[0, 1], [1, 2], [2, 0]]).rank(); // 2
 */
export function graphicMatroid(edges: readonly (readonly [number, number])[]): Matroid {
  checkList("edges", edges);
  const numbers = new Map<number, number>();
  const ends = new Int32Array(2 * edges.length);
  for (let edge = 0; edge < edges.length; edge++) {
    if (!isList(edges[edge]) || edges[edge].length !== 2)
      throw refusal(`edges[${edge}]`, "a pair of vertices", edges[edge]);
    for (let side = 0; side < 2; side++) {
      const vertex = edges[edge][side];
      const most = Number.MAX_SAFE_INTEGER;
      if (!isWhole(vertex, 0, most)) throw notWhole(`edges[${edge}][${side}]`, 0, most, vertex);
      const number = numbers.get(vertex) ?? numbers.size;
      if (number === numbers.size) numbers.set(vertex, number);
      ends[2 * edge + side] = number;
    }
  }
  const vertices = numbers.size;
  return incrementalMatroid(edges.length, () => new Forest(ends, vertices));
}

/** For each vertex, the edge to its parent and its distance from the root. */
interface Rooting {
  readonly up: Int32Array;
  readonly depth: Int32Array;
}

/** A member's place is its index in the list of members. */
class Forest extends PlacedSet {
  private readonly members: number[] = [];
  /** Union–find: a vertex's parent, or minus the size of its tree. It cannot undo, so a removal makes it stale. */
  private readonly link: Int32Array;
  private isStale = false;
  private rooting?: Rooting;

  constructor(
    private readonly ends: Int32Array,
    vertices: number,
  ) {
    super(ends.length / 2);
    this.link = new Int32Array(vertices).fill(-1);
  }

  /** The edges on the path between the element's ends. */
  replaceable(element: number): number[] {
    if (this.has(element) || this.canAdd(element)) return [];
    const { ends } = this;
    const { up, depth } = (this.rooting ??= this.root());
    const path: number[] = [];
    for (let a = ends[2 * element], b = ends[2 * element + 1]; a !== b;) {
      const deeper = depth[a] >= depth[b] ? a : b;
      const edge = up[deeper];
      path.push(edge);
      b ^= a ^ deeper;
      a = ends[2 * edge] ^ ends[2 * edge + 1] ^ deeper;
    }
    return path;
  }

  protected findPlace(edge: number): number {
    if (this.isStale) {
      this.link.fill(-1);
      for (const member of this.members) this.join(member);
      this.isStale = false;
    }
    return this.find(this.ends[2 * edge]) === this.find(this.ends[2 * edge + 1]) ? -1 : this.members.length;
  }

  protected occupy(_: number, edge: number): void {
    this.members.push(edge);
    this.join(edge);
    this.rooting = undefined;
  }

  protected vacate(place: number): void {
    const last = this.members[this.members.length - 1];
    this.members[place] = last;
    this.members.pop();
    if (place < this.members.length) this.placeOf[last] = place;
    this.isStale = true;
    this.rooting = undefined;
  }

  private find(start: number): number {
    const { link } = this;
    let vertex = start;
    while (link[vertex] >= 0) {
      if (link[link[vertex]] >= 0) link[vertex] = link[link[vertex]];
      vertex = link[vertex];
    }
    return vertex;
  }

  private join(edge: number): void {
    const { link } = this;
    const a = this.find(this.ends[2 * edge]);
    const b = this.find(this.ends[2 * edge + 1]);
    const larger = link[a] <= link[b] ? a : b;
    link[larger] = link[a] + link[b];
    link[a ^ b ^ larger] = larger;
  }

  /** Peels off leaves. The xor of a leaf's remaining edges is its one edge, so no adjacency list is needed. */
  private root(): Rooting {
    const { ends } = this;
    const degree = new Int32Array(this.link.length);
    const up = new Int32Array(degree.length);
    for (const edge of this.members) {
      for (let end = 2 * edge; end < 2 * edge + 2; end++) {
        degree[ends[end]]++;
        up[ends[end]] ^= edge;
      }
    }
    const parentOf = (vertex: number): number => ends[2 * up[vertex]] ^ ends[2 * up[vertex] + 1] ^ vertex;
    const peeled: number[] = [];
    for (let start = 0; start < degree.length; start++) {
      for (let leaf = start; degree[leaf] === 1; leaf = parentOf(leaf)) {
        peeled.push(leaf);
        degree[leaf] = 0;
        degree[parentOf(leaf)]--;
        up[parentOf(leaf)] ^= up[leaf];
      }
    }
    const depth = new Int32Array(degree.length);
    for (const vertex of peeled.reverse()) depth[vertex] = depth[parentOf(vertex)] + 1;
    return { up, depth };
  }
}
