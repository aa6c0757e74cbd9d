import { checkList, isList, isWhole, notWhole, refusal } from "../arguments.js";
import { incrementalMatroid } from "../incremental.js";
import type { Matroid } from "../matroid.js";
import { Forest } from "./forest.js";

/**
 * The forests of a graph: element i is `edges[i]`, and a set is independent if it has no cycle. Vertices are any whole
 * numbers from 0, and loops and parallel edges are allowed. Adding takes near-constant time. After a removal, a query
 * may climb a tree, and all such climbs until the next removal take time linear in the vertices.
 *
 * @example
 * graphicMatroid([[0, 1], [1, 2], [2, 0]]).rank(); // 2
 */
export function graphicMatroid(edges: readonly (readonly number[])[]): Matroid {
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
