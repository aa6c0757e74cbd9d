import { lastUpTo } from "../algorithms/last-up-to.js";
import { checkList, isList, isWhole, notWhole, refusal } from "../arguments.js";
import { type BipartiteGraph, transpose } from "./bipartite-graph.js";

/** An edge and its finite weight. Each side numbers its own vertices, with any whole numbers from 0 to 2⁵³ − 1. */
export type WeightedEdge = readonly [left: number, right: number, weight: number];

/** A graph whose vertices are numbered without gaps. */
export interface WeightedGraph extends BipartiteGraph {
  /** The positive weight of each entry of `neighbours`. */
  readonly weights: Float64Array;
  /** The caller's number for each left vertex, in increasing order. */
  readonly leftNames: Float64Array;
  /** The caller's number for each right vertex, in increasing order. */
  readonly rightNames: Float64Array;
}

/** Checks the edges and packs those that can be of use: the positive ones, and of repeats the heaviest. */
export function weightedGraph(edges: readonly (readonly number[])[]): WeightedGraph {
  checkList("edges", edges);
  const lefts = new Float64Array(edges.length);
  const rights = new Float64Array(edges.length);
  const given = new Float64Array(edges.length);
  let count = 0;
  for (let i = 0; i < edges.length; i++) {
    const edge = edges[i];
    if (!isList(edge) || edge.length !== 3) throw refusal(`edges[${i}]`, "[left, right, weight]", edge);
    checkEdge(edge, i);
    if (edge[2] <= 0) continue;
    lefts[count] = edge[0];
    rights[count] = edge[1];
    given[count++] = edge[2];
  }
  const leftNames = renumber(lefts.subarray(0, count));
  const rightNames = renumber(rights.subarray(0, count));

  const firstOfRow = new Int32Array(leftNames.length).fill(-1);
  const nextInRow = new Int32Array(count);
  for (let i = count - 1; i >= 0; i--) {
    nextInRow[i] = firstOfRow[lefts[i]];
    firstOfRow[lefts[i]] = i;
  }
  const start = new Int32Array(leftNames.length + 1);
  const neighbours = new Int32Array(count);
  const weights = new Float64Array(count);
  const latestEdge = new Int32Array(rightNames.length).fill(-1);
  let end = 0;
  for (let left = 0; left < leftNames.length; left++) {
    for (let i = firstOfRow[left]; i >= 0; i = nextInRow[i]) {
      const right = rights[i];
      if (latestEdge[right] < start[left]) latestEdge[right] = end++;
      neighbours[latestEdge[right]] = right;
      weights[latestEdge[right]] = Math.max(weights[latestEdge[right]], given[i]);
    }
    start[left + 1] = end;
  }
  return {
    leftCount: leftNames.length,
    rightCount: rightNames.length,
    start,
    neighbours: neighbours.subarray(0, end),
    weights: weights.subarray(0, end),
    leftNames,
    rightNames,
  };
}

/** The same weighted graph with its sides swapped. */
export function swapSides(graph: WeightedGraph): WeightedGraph {
  const swapped = transpose(graph);
  const weights = new Float64Array(graph.weights.length);
  const filled = swapped.start.slice();
  for (let edge = 0; edge < weights.length; edge++) weights[filled[graph.neighbours[edge]]++] = graph.weights[edge];
  return { ...swapped, weights, leftNames: graph.rightNames, rightNames: graph.leftNames };
}

/** Refuses an edge whose ends are no vertices, or that has a weight which is not finite. */
export function checkEdge(edge: readonly number[], index: number): void {
  for (let side = 0; side < 2; side++) {
    if (!isWhole(edge[side], 0, Number.MAX_SAFE_INTEGER)) {
      throw notWhole(`edges[${index}][${side}]`, 0, Number.MAX_SAFE_INTEGER, edge[side]);
    }
  }
  if (edge.length > 2 && !Number.isFinite(edge[2]))
    throw refusal(`edges[${index}][2]`, "a finite weight (leave out a pair that is forbidden)", edge[2]);
}

/** Returns the distinct names in increasing order, and replaces each of `ends` by its place among them. */
export function renumber(ends: Float64Array): Float64Array {
  let largest = -1;
  for (let i = 0; i < ends.length; i++) largest = Math.max(largest, ends[i]);
  return largest < 4 * ends.length ? renumberByTable(ends, largest) : renumberBySorting(ends);
}

function renumberByTable(ends: Float64Array, largest: number): Float64Array {
  const place = new Int32Array(largest + 1);
  for (let i = 0; i < ends.length; i++) place[ends[i]] = 1;
  const names = new Float64Array(Math.min(ends.length, place.length));
  let count = 0;
  for (let name = 0; name <= largest; name++) {
    if (place[name] === 0) continue;
    names[count] = name;
    place[name] = count++;
  }
  for (let i = 0; i < ends.length; i++) ends[i] = place[ends[i]];
  return names.subarray(0, count);
}

function renumberBySorting(ends: Float64Array): Float64Array {
  const names = ends.slice().sort();
  let count = 0;
  for (let i = 0; i < names.length; i++) if (i === 0 || names[i] !== names[count - 1]) names[count++] = names[i];
  for (let i = 0; i < ends.length; i++) ends[i] = lastUpTo(names, ends[i], 0, count - 1);
  return names.subarray(0, count);
}
