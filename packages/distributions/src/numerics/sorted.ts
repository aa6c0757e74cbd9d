/** How many entries of an ascending list are below x, or at most x if `inclusive`. Takes O(log n). */
export function rank(sorted: ArrayLike<number>, x: number, inclusive: boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (inclusive ? sorted[middle] <= x : sorted[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The distinct values in ascending order, with −0 as 0. */
export function distinctAscending(values: readonly number[]): number[] {
  const sorted = new Float64Array(values).sort();
  const distinct: number[] = [];
  for (let i = 0; i < sorted.length; i++) if (i === 0 || sorted[i] !== sorted[i - 1]) distinct.push(sorted[i] + 0);
  return distinct;
}
