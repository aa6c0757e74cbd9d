import type { Matroid } from "./matroid.js";

/** The most elements, vertices or slots: one more than this still fits an `Int32Array`. */
export const LARGEST = 2 ** 31 - 2;

/** The error for an argument that is not what it must be. */
export function refusal(field: string, expected: string, value: unknown): RangeError {
  const shown = typeof value === "string" || Array.isArray(value) ? JSON.stringify(value) : String(value);
  return new RangeError(`${field} must be ${expected}, got ${shown}`);
}

/** Whether `value` is a whole number from `least` to `most`. */
export function isWhole(value: unknown, least: number, most: number): value is number {
  return Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
}

/** The error for a value that failed {@link isWhole}. Apart from it, so that hot loops build no field names. */
export function notWhole(field: string, least: number, most: number, value: unknown): RangeError {
  const expected =
    most < least ? "absent, as there are none to choose from" : `a whole number from ${least} to ${most}`;
  return refusal(field, expected, value);
}

/** Whether `value` is an array or a typed array. */
export function isList(value: unknown): boolean {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** Refuses anything but an array or a typed array. */
export function checkList(field: string, value: unknown): void {
  if (!isList(value)) throw refusal(field, "an array", value);
}

/** Refuses a list with an entry that is not a whole number below `count`. */
export function checkIndices(field: string, indices: ArrayLike<number>, count: number): void {
  checkList(field, indices);
  for (let i = 0; i < indices.length; i++) {
    if (!isWhole(indices[i], 0, count - 1)) throw notWhole(`${field}[${i}]`, 0, count - 1, indices[i]);
  }
}

/** Copies whole numbers of at least 0, or Infinity, lowering to `ceiling` those above it. */
export function readLimits(field: string, limits: ArrayLike<number>, ceiling: number): Int32Array {
  checkList(field, limits);
  const capped = new Int32Array(limits.length);
  for (let i = 0; i < limits.length; i++) {
    if (limits[i] !== Infinity && !isWhole(limits[i], 0, Infinity)) {
      throw refusal(`${field}[${i}]`, "a whole number of at least 0, or Infinity", limits[i]);
    }
    capped[i] = Math.min(limits[i], ceiling);
  }
  return capped;
}

/** Refuses anything but a number of elements. */
export function checkSize(field: string, size: number): void {
  if (!isWhole(size, 0, LARGEST)) throw notWhole(field, 0, LARGEST, size);
}

/** Refuses anything but a whole number of at least 0, or Infinity. */
export function checkLimit(field: string, limit: number): void {
  if (limit !== Infinity && !isWhole(limit, 0, Infinity)) {
    throw refusal(field, "a whole number of at least 0, or Infinity", limit);
  }
}

/** Refuses anything but an object of options, so that a bare number in its place is not ignored. */
export function checkOptions(options: unknown): void {
  if (typeof options !== "object" || options === null) throw refusal("options", "an object", options);
}

/** Refuses options with a name outside `known`, since a misspelt one would go unnoticed. */
export function checkOptionNames(options: object, known: readonly string[]): void {
  checkOptions(options);
  for (const name of Object.keys(options)) {
    if (!known.includes(name)) throw refusal("an option's name", known.map((each) => `"${each}"`).join(" or "), name);
  }
}

/** Refuses anything but true or false. */
export function checkSwitch(field: string, value: unknown): void {
  if (typeof value !== "boolean") throw refusal(field, "true or false", value);
}

/** Refuses what is plainly not a matroid. It does not test the axioms. */
export function checkMatroid(field: string, matroid: Matroid): void {
  if (!isWhole(matroid?.size, 0, LARGEST) || typeof matroid.emptySet !== "function") {
    throw refusal(field, "a matroid (oracleMatroid makes one from a function)", matroid);
  }
}
