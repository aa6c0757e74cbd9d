import { refusal } from "../arguments.js";

/** Up to this length, insertion beats setting up the counts of a radix sort. */
const SHORT = 48;

const bits = new DataView(new ArrayBuffer(8));

/**
 * The indices of `weights`, heaviest first, with ties in increasing order. ±Infinity is allowed and NaN is refused.
 * A radix sort: linear time, and 16 bytes an index.
 *
 * @example
 * orderByWeight([2, 7, 2, Infinity]); // Int32Array [3, 1, 0, 2]
 */
export function orderByWeight(weights: ArrayLike<number>): Int32Array {
  checkWeights(weights);
  const order = new Int32Array(weights.length);
  for (let i = 0; i < order.length; i++) order[i] = i;
  return sortByWeight(order, weights);
}

/** Refuses weights that cannot be put in order. */
export function checkWeights(weights: ArrayLike<number>): void {
  if (typeof weights?.length !== "number") throw refusal("weights", "an array", weights);
  for (let i = 0; i < weights.length; i++) {
    const weight = weights[i];
    if (typeof weight !== "number" || Number.isNaN(weight)) throw refusal(`weights[${i}]`, "a number", weight);
  }
}

/** Sorts indices in place, heaviest first and stably. */
export function sortByWeight(order: Int32Array, weights: ArrayLike<number>): Int32Array {
  if (order.length <= SHORT) {
    insertionSort(order, weights, 0, order.length);
    return order;
  }
  // The high 32 bits settle nearly every comparison, so the low ones are read only within runs that tie on them.
  const keys = radixSort(order, weights, 0);
  for (let from = 0, to = 1; from < order.length; from = to++) {
    while (to < order.length && keys[to] === keys[from]) to++;
    if (to - from > SHORT) radixSort(order.subarray(from, to), weights, 4);
    else if (to - from > 1) insertionSort(order, weights, from, to);
  }
  return order;
}

function insertionSort(order: Int32Array, weights: ArrayLike<number>, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const index = order[i];
    const weight = weights[index];
    let j = i;
    for (; j > from && weights[order[j - 1]] < weight; j--) order[j] = order[j - 1];
    order[j] = index;
  }
}

/** Sorts `order` in place by the 32 bits at `byteOffset` of each weight, and returns those keys in sorted order. */
function radixSort(order: Int32Array, weights: ArrayLike<number>, byteOffset: number): Int32Array {
  const count = order.length;
  let keys: Int32Array = new Int32Array(count);
  let varying = 0;
  for (let i = 0; i < count; i++) {
    // Adding 0 turns −0 into 0. The flips make the unsigned keys rise as the weights fall.
    const weight = weights[order[i]] + 0;
    bits.setFloat64(0, weight);
    keys[i] = bits.getInt32(byteOffset) ^ (weight < 0 ? 0 : byteOffset === 0 ? 0x7fffffff : -1);
    varying |= keys[i] ^ keys[0];
  }
  if (varying === 0) return keys;

  const width = count < 2048 ? 8 : 11;
  const mask = (1 << width) - 1;
  const next = new Int32Array(mask + 2);
  let indices = order;
  let spareKeys: Int32Array = new Int32Array(count);
  let spareIndices: Int32Array = new Int32Array(count);
  for (let shift = 0; shift < 32; shift += width) {
    if (((varying >>> shift) & mask) === 0) continue;
    next.fill(0);
    for (let i = 0; i < count; i++) next[((keys[i] >>> shift) & mask) + 1]++;
    for (let digit = 0; digit < mask; digit++) next[digit + 1] += next[digit];
    for (let i = 0; i < count; i++) {
      const target = next[(keys[i] >>> shift) & mask]++;
      spareKeys[target] = keys[i];
      spareIndices[target] = indices[i];
    }
    [keys, spareKeys, indices, spareIndices] = [spareKeys, keys, spareIndices, indices];
  }
  if (indices !== order) order.set(indices);
  return keys;
}
