import { checkCount, checkElement, checkList, isChance, refusal } from "../arguments.js";
import type { Extension, SetFunction } from "../set-function.js";
import { amountRefusal, checkOptionNames, isAmount } from "./entries.js";
import { incrementalFunction } from "./incremental.js";
import { addRow, columnTotals, type SparseMatrix } from "./sparse-matrix.js";

/** The vertices of a {@link graphCut}, and what an edge between two chosen ones is worth. */
export interface GraphCutOptions {
  /** The number of vertices, at most 50,000,000; by default, one more than the largest in an edge. */
  size?: number;
  /**
   * From 0 to 1: an edge with both ends chosen counts 2 × (1 − penalty) times. The default, 1, is the plain cut; 0.5
   * is the weight of the edges touched. The function is monotone up to 0.5.
   */
  penalty?: number;
}

const MOST_VERTICES = 50_000_000;

/**
 * The weight of the edges with exactly one chosen end. An edge is `[a, b]` or `[a, b, weight]`, undirected, with a
 * weight of at least 0, and 1 by default. Parallel edges add up, and loops count for nothing. Never negative, and not
 * monotone unless `penalty` makes it so. Has a closed-form extension. Building and memory are linear in the graph; a
 * gain takes constant time, and adding a vertex costs its edges.
 *
 * @example
 * graphCut([[0, 1], [1, 2, 5]]).value([0, 1]); // 5
 */
export function graphCut(edges: readonly ArrayLike<number>[], options: GraphCutOptions = {}): Required<SetFunction> {
  checkOptionNames(options, ["size", "penalty"]);
  const { penalty = 1 } = options;
  if (!isChance(penalty)) throw refusal("penalty", "a number from 0 to 1", penalty);
  const graph = adjacency(edges, countVertices(edges, options.size));
  const degrees = columnTotals(graph);
  const monotone = penalty <= 0.5 || degrees.every((degree) => degree === 0);
  const least = monotone ? 0 : -Infinity;
  const fn = incrementalFunction(graph.width, monotone, () => {
    const toMembers = new Float64Array(graph.width);
    return {
      gain: (vertex) => Math.max(least, degrees[vertex] - 2 * penalty * toMembers[vertex]),
      add: (vertex) => addRow(toMembers, graph, vertex),
    };
  });
  return { ...fn, extension: () => cutExtension(graph, degrees, penalty) };
}

/** F(x) = Σ xᵥ (degreeᵥ − penalty × Σ weightᵤᵥ xᵤ). The inner sums are not kept, so that no rounding builds up. */
function cutExtension({ start, columns, values }: SparseMatrix, degrees: Float64Array, penalty: number): Extension {
  const point = new Float64Array(degrees.length);
  const overlap = (vertex: number): number => {
    let sum = 0;
    for (let at = start[vertex]; at < start[vertex + 1]; at++) sum += values[at] * point[columns[at]];
    return penalty * sum;
  };
  return {
    value: () => point.reduce((sum, chance, vertex) => sum + chance * (degrees[vertex] - overlap(vertex)), 0),
    partial(vertex) {
      checkElement(vertex, point.length);
      return degrees[vertex] - 2 * overlap(vertex);
    },
    setChance(vertex, chance) {
      checkElement(vertex, point.length);
      if (!isChance(chance)) throw refusal("chance", "a number from 0 to 1", chance);
      point[vertex] = chance;
    },
  };
}

/** Checks the edges, and returns the number of vertices. */
function countVertices(edges: readonly ArrayLike<number>[], size: number | undefined): number {
  checkList("edges", edges);
  if (size !== undefined) checkCount("size", size);
  const limit = size ?? MOST_VERTICES;
  if (limit > MOST_VERTICES) throw refusal("size", `at most ${MOST_VERTICES}`, size);
  let count = size ?? 0;
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    if (edge?.length !== 2 && edge?.length !== 3) throw refusal(`edges[${i}]`, "[a, b] or [a, b, weight]", edge);
    for (let end = 0; end < 2; end++) {
      const vertex = edge[end];
      if (!(Number.isInteger(vertex) && vertex >= 0 && vertex < limit))
        checkElement(vertex, limit, `edges[${i}][${end}]`);
      count = Math.max(count, vertex + 1);
    }
    if (edge[2] !== undefined && !isAmount(edge[2])) throw amountRefusal(`edges[${i}][2]`, edge[2]);
  }
  return count;
}

function adjacency(edges: readonly ArrayLike<number>[], size: number): SparseMatrix {
  const forEachArc = (visit: (from: number, to: number, weight: number) => void): void => {
    for (let i = 0; i < edges.length; i++) {
      const edge = edges[i];
      if (edge[0] === edge[1]) continue;
      visit(edge[0], edge[1], edge[2] ?? 1);
      visit(edge[1], edge[0], edge[2] ?? 1);
    }
  };
  const start = new Int32Array(size + 1);
  forEachArc((from) => start[from + 1]++);
  for (let vertex = 0; vertex < size; vertex++) start[vertex + 1] += start[vertex];
  const next = start.slice();
  const columns = new Int32Array(start[size]);
  const values = new Float64Array(start[size]);
  forEachArc((from, to, weight) => {
    columns[next[from]] = to;
    values[next[from]++] = weight;
  });
  return { start, columns, values, width: size };
}
