import type { VertexSet } from "../matching/alternating-reach.js";
import type { BipartiteGraph } from "../matching/bipartite-graph.js";
import { hallViolator } from "../matching/hall-violator.js";
import type { CostTable } from "./cost-table.js";

/** The most rows, and the most columns, that a message spells out. */
const NAMED = 20;

/** The graph of the pairs that are not forbidden. */
export function allowedPairs({ rowCount, columnCount, costs }: CostTable): BipartiteGraph {
  const start = new Int32Array(rowCount + 1);
  const allowed = new Int32Array(rowCount * columnCount);
  let end = 0;
  for (let row = 0; row < rowCount; row++) {
    for (let column = 0; column < columnCount; column++) {
      if (costs[row * columnCount + column] < Infinity) allowed[end++] = column;
    }
    start[row + 1] = end;
  }
  return { leftCount: rowCount, rightCount: columnCount, start, neighbours: allowed.subarray(0, end) };
}

/** A minimal set of rows that are allowed one column too few, with those columns, or null if there is none. */
export function crowdedRows(table: CostTable): VertexSet | null {
  return hallViolator(allowedPairs(table));
}

/** The error for a table with no full assignment. */
export function noAssignment(table: CostTable): RangeError {
  const { left, right } = crowdedRows(table)!;
  const [side, other] = table.transposed ? ["column", "row"] : ["row", "column"];
  const reason =
    right.length === 0
      ? `${named(side, left)} is forbidden every ${other}`
      : `${named(side, left)} cannot all be served, as they are allowed only ${named(other, right)}`;
  return new RangeError(
    `costs has no full assignment: ${reason}. Give one of the forbidden pairs there a finite cost, or pass { partial: true }.`,
  );
}

function named(side: string, indices: number[]): string {
  if (indices.length === 1) return `${side} ${indices[0]}`;
  const shown = indices.slice(0, NAMED);
  const last = indices.length > NAMED ? `${indices.length - NAMED} more` : shown.pop();
  return `${side}s ${shown.join(", ")} and ${last}`;
}
