import type { SetFunction } from "../set-function.js";
import { sparseTable } from "./facility-table.js";
import { incrementalFunction, type Tally } from "./incremental.js";
import { readSparseRows, type SparseMatrix, type SparseRow } from "./sparse-matrix.js";

/**
 * {@link facilityLocation} where most similarities are 0, as in a graph of nearest neighbours. Each element's row lists
 * points and its similarities to them. Monotone. The rows are copied and never made dense: building and memory are
 * linear in the entries, however large the indices, and a gain costs the entries of one row.
 *
 * @example
 * sparseFacilityLocation([{ indices: [0, 9], values: [3, 1] }, { indices: [9], values: [2] }]).value([0, 1]); // 5
 */
export function sparseFacilityLocation(rows: readonly SparseRow[]): SetFunction {
  return facilityLocationOfMatrix(readSparseRows("rows", rows));
}

/** The same, from rows that are already checked and compressed. */
export function facilityLocationOfMatrix(matrix: SparseMatrix): SetFunction {
  const { start, columns, values, width } = matrix;
  const emptyTally = (): Tally => {
    const best = new Float64Array(width);
    return {
      gain(element) {
        let twice = 0;
        for (let at = start[element]; at < start[element + 1]; at++) {
          const difference = values[at] - best[columns[at]];
          twice += difference + Math.abs(difference);
        }
        return twice / 2;
      },
      add(element) {
        for (let at = start[element]; at < start[element + 1]; at++) {
          best[columns[at]] = Math.max(best[columns[at]], values[at]);
        }
      },
    };
  };
  return incrementalFunction(start.length - 1, true, emptyTally, () => sparseTable(matrix));
}
