import { checkCount, checkElement, checkList, readWeights } from "../arguments.js";
import type { SetFunction } from "../set-function.js";
import { coverFunction } from "./cover-function.js";
import { sparseTable } from "./facility-table.js";

/**
 * The total weight of the items in the chosen sets. Items are whole numbers from 0 and may repeat in a set; each
 * weighs 1 by default. Monotone, with a closed-form extension. A gain costs the length of one set, and memory is
 * linear in the sets, however large the items' numbers.
 *
 * @example
 * coverage([[0, 1], [1, 2]]).value([0, 1]); // 3
 */
export function coverage(sets: readonly ArrayLike<number>[], weights?: ArrayLike<number>): Required<SetFunction> {
  checkList("sets", sets);
  const given = weights === undefined ? undefined : readWeights(weights);
  const indexOf = new Map<number, number>();
  const lastSet: number[] = [];
  const items: number[] = [];
  const start = new Int32Array(sets.length + 1);
  let longest = 0;
  for (let element = 0; element < sets.length; element++) {
    checkList(`sets[${element}]`, sets[element]);
    for (let k = 0; k < sets[element].length; k++) {
      const item = sets[element][k];
      let index = indexOf.get(item);
      if (index === undefined) {
        if (given) checkElement(item, given.length, `sets[${element}][${k}], which indexes weights,`);
        else checkCount(`sets[${element}][${k}]`, item);
        indexOf.set(item, (index = indexOf.size));
      }
      if (lastSet[index] !== element) items.push(index);
      lastSet[index] = element;
    }
    start[element + 1] = items.length;
    longest = Math.max(longest, items.length - start[element]);
  }

  const certain = new Float64Array(longest).fill(1);
  const byLength: Float64Array[] = [];
  const chances = Array.from(sets, (_, element) => {
    const length = start[element + 1] - start[element];
    return (byLength[length] ??= certain.subarray(0, length));
  });
  const itemWeights = Float64Array.from(indexOf.keys(), (item) => (given ? given[item] : 1));
  const columns = Int32Array.from(items);
  // Coverage is the facility location in which a set's similarity to each of its items is the item's weight.
  return coverFunction({ chances, start, items: columns, weights: itemWeights }, () => {
    const values = Float64Array.from(columns, (item) => itemWeights[item]);
    return sparseTable({ start, columns, values, width: itemWeights.length });
  });
}
