import { isChance, refusal } from "../arguments.js";
import type { SetFunction } from "../set-function.js";
import { checkOptionNames } from "./entries.js";
import { incrementalFunction } from "./incremental.js";
import { addRow, columnTotals, readMatrix, type SparseRow } from "./sparse-matrix.js";

/** When a point of {@link saturatedCoverage} has had enough. */
export interface SaturationOptions {
  /** The share, from 0 to 1, of its similarity to all the elements beyond which a point counts no further. */
  saturation: number;
}

/**
 * The sum, over the points, of min(similarity to the chosen elements, saturation × similarity to all the elements).
 * There is one row for each element, all dense or all sparse, with entries of at least 0. Monotone. The entries that
 * are not 0 are copied; a gain costs those of one row.
 *
 * @example
 * saturatedCoverage([[6, 1], [2, 3]], { saturation: 0.5 }).value([0]); // min(6, 4) + min(1, 2) = 5
 */
export function saturatedCoverage(
  similarity: readonly ArrayLike<number>[] | readonly SparseRow[],
  options: SaturationOptions,
): SetFunction {
  checkOptionNames(options, ["saturation"]);
  const { saturation } = options;
  if (!isChance(saturation)) throw refusal("saturation", "a share from 0 to 1", saturation);
  const matrix = readMatrix("similarity", similarity);
  const { start, columns, values } = matrix;
  const caps = columnTotals(matrix).map((total) => saturation * total);
  return incrementalFunction(similarity.length, true, () => {
    const room = caps.slice();
    return {
      gain(element) {
        let gain = 0;
        for (let at = start[element]; at < start[element + 1]; at++) {
          gain += Math.max(0, Math.min(values[at], room[columns[at]]));
        }
        return gain;
      },
      add: (element) => addRow(room, matrix, element, -1),
    };
  });
}
