import { checkList, isChance, readWeights, refusal } from "../arguments.js";
import type { SetFunction } from "../set-function.js";
import { coverFunction } from "./cover-function.js";

/**
 * The expected weight of the items covered, when element e covers item i with chance `probabilities[e][i]`,
 * independently of the other elements. A row may stop short, and the rest of it is 0; items weigh 1 by default.
 * Rows are not copied, so leave them unchanged. Monotone, with a closed-form extension. A gain costs one row.
 *
 * @example
 * probabilisticCoverage([[0.5, 1], [0.5]], [8, 1]).value([0, 1]); // 7
 */
export function probabilisticCoverage(
  probabilities: readonly ArrayLike<number>[],
  weights?: ArrayLike<number>,
): Required<SetFunction> {
  checkList("probabilities", probabilities);
  const given = weights === undefined ? undefined : readWeights(weights);
  let longest = 0;
  for (let element = 0; element < probabilities.length; element++) {
    const row = probabilities[element];
    checkList(`probabilities[${element}]`, row);
    if (given && row.length > given.length) {
      throw refusal(`probabilities[${element}].length`, `at most the number of weights, ${given.length}`, row.length);
    }
    for (let item = 0; item < row.length; item++) {
      if (!isChance(row[item])) throw refusal(`probabilities[${element}][${item}]`, "a number from 0 to 1", row[item]);
    }
    longest = Math.max(longest, row.length);
  }
  return coverFunction({
    chances: Array.from(probabilities),
    start: new Int32Array(probabilities.length),
    items: new Int32Array(longest).map((_, item) => item),
    weights: given ?? new Float64Array(longest).fill(1),
  });
}
