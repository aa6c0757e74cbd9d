/** The error for an argument that is not what it must be. */
export function refusal(field: string, expected: string, value: unknown): RangeError {
  return new RangeError(
    `${field} must be ${expected}, got ${typeof value === "string" ? `"${value}"` : String(value)}`,
  );
}

/** Refuses anything that has no length to index by. */
export function checkList(field: string, list: ArrayLike<unknown>): void {
  if (typeof list !== "object" || typeof list?.length !== "number") throw refusal(field, "an array", list);
}

/** Refuses anything but a whole number of at least `least`. */
export function checkCount(field: string, count: number, least = 0): void {
  if (!Number.isInteger(count) || count < least) throw refusal(field, `a whole number of at least ${least}`, count);
}

/** Refuses anything but one of the elements `0 … size − 1`. */
export function checkElement(element: number, size: number, field = "element"): void {
  if (!Number.isInteger(element) || element < 0 || element >= size) {
    throw refusal(field, `a whole number of at least 0 and below ${size}`, element);
  }
}

/** Checks a list of elements, and returns a copy without repeats. */
export function distinctElements(field: string, elements: ArrayLike<number>, size: number): number[] {
  checkList(field, elements);
  const distinct = new Set<number>();
  for (let i = 0; i < elements.length; i++) {
    checkElement(elements[i], size, `${field}[${i}]`);
    distinct.add(elements[i]);
  }
  return Array.from(distinct);
}

/** Whether `value` is a number from 0 to 1. */
export function isChance(value: number): boolean {
  return typeof value === "number" && value >= 0 && value <= 1;
}

/** Checks and copies the weights of items. */
export function readWeights(weights: ArrayLike<number>, field = "weights"): Float64Array {
  checkList(field, weights);
  let total = 0;
  for (let item = 0; item < weights.length; item++) {
    if (!Number.isFinite(weights[item]) || weights[item] < 0) {
      throw refusal(`${field}[${item}]`, "a finite number of at least 0", weights[item]);
    }
    total += weights[item];
  }
  if (total === Infinity) throw refusal(`the sum of ${field}`, "finite", total);
  return Float64Array.from(weights);
}

/** Refuses what is plainly not a set function. */
export function checkFunction(fn: { emptySelection: unknown }): void {
  if (typeof fn?.emptySelection !== "function") {
    throw refusal(
      "fn",
      "a SetFunction, such as setFunction(size, value) or facilityLocationOfVectors(vectors) returns",
      typeof fn,
    );
  }
}
