import type { FacilityTable } from "../set-function.js";
import type { SparseMatrix } from "./sparse-matrix.js";

/** A view of dense rows. */
export function denseTable(rows: readonly ArrayLike<number>[], width: number): FacilityTable {
  const points = new Int32Array(width).map((_, point) => point);
  return { rows, start: new Int32Array(rows.length), points, width, isDense: true };
}

/** A view of compressed rows. */
export function sparseTable({ start, columns, values, width }: SparseMatrix): FacilityTable {
  const rows = Array.from({ length: start.length - 1 }, (_, row) => values.subarray(start[row], start[row + 1]));
  return { rows, start, points: columns, width, isDense: false };
}
