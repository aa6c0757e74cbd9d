// The coarse Dulmage–Mendelsohn decomposition. It turns a matrix with no full assignment into two that have one, so that no
// huge cost for an unassigned row has to be added to the others.
import { alternatingReach, positionsOf } from "../matching/alternating-reach.js";
import { maximumMatching } from "../matching/maximum-matching.js";
import type { CostTable } from "./cost-table.js";
import { allowedPairs } from "./no-assignment.js";

/**
 * The caller's rows and columns in two parts: those that compete for too few partners, with those partners, and the rest. The
 * assignments with the most pairs are just those that use up the shorter side of each part.
 */
export function crowdedParts(table: CostTable): { rows: number[]; columns: number[] }[] {
  const graph = allowedPairs(table);
  const { leftToRight, rightToLeft } = maximumMatching(graph);
  const { left, right } = alternatingReach(graph, rightToLeft, positionsOf(leftToRight, -1));
  const [rows, columns] = table.transposed ? [right, left] : [left, right];
  return [1, 0].map((mark) => ({ rows: positionsOf(rows, mark), columns: positionsOf(columns, mark) }));
}
