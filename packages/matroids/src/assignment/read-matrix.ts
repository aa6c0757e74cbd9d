import { checkList, isList, LARGEST, refusal } from "../arguments.js";

type Matrix = readonly ArrayLike<number>[];

/** A caller's matrix, and how its entries become costs to minimise. */
export interface Costs {
  readonly matrix: Matrix;
  readonly width: number;
  /** −1 when maximising, and otherwise 1. */
  readonly sign: number;
  /** An entry times `sign` costs at most this. */
  readonly ceiling: number;
}

/** Refuses a matrix that is ragged or too large, and returns the length that its rows share. */
export function checkShape(matrix: Matrix): number {
  checkList("costs", matrix);
  for (let row = 0; row < matrix.length; row++) {
    if (!isList(matrix[row]) || matrix[row].length === undefined) {
      throw refusal(`costs[${row}]`, "an array", matrix[row]);
    }
    if (matrix[row].length !== matrix[0].length) {
      throw refusal(`costs[${row}].length`, `${matrix[0].length}, as costs[0].length is`, matrix[row].length);
    }
  }
  const width = matrix.length > 0 ? matrix[0].length : 0;
  if (matrix.length * width > LARGEST) {
    throw new RangeError(
      `costs must have at most ${LARGEST} entries, got ${matrix.length} × ${width}: ` +
        "give maximumWeightMatching a list of the pairs that matter",
    );
  }
  return width;
}

/** Refuses the first entry that is neither finite nor `forbidden`. */
export function checkEntries(matrix: Matrix, forbidden: number): void {
  for (let row = 0; row < matrix.length; row++) {
    for (let column = 0; column < matrix[row].length; column++) {
      const cost = matrix[row][column];
      if (Number.isFinite(cost) || cost === forbidden) continue;
      const expected = `a finite number${typeof cost === "bigint" ? " (not a BigInt)" : ""}`;
      throw refusal(`costs[${row}][${column}]`, `${expected}, or ${forbidden} to forbid the pair`, cost);
    }
  }
}

/** An entry as a cost to minimise, and NaN if it is not a number. */
export function signed(entry: unknown, sign: number, ceiling: number): number {
  const cost = typeof entry === "number" ? sign * entry : NaN;
  return cost > ceiling ? ceiling : cost;
}

/** Copies a row's costs into `to`, from a place on. */
export function readRow({ matrix, width, sign, ceiling }: Costs, row: number, to: Float64Array, from: number): void {
  const given = matrix[row];
  if (Array.isArray(given)) copyNumbers(given, to, from);
  // Typed arrays go whole, which spares the loop many kinds of array.
  else if (typeof given[0] === "number") to.set(given, from);
  else to.fill(NaN, from, from + width);
  if (sign !== 1 || ceiling < Infinity) signAll(to, from, from + width, sign, ceiling);
}

function copyNumbers(given: readonly unknown[], to: Float64Array, from: number): void {
  for (let column = 0, { length } = given; column < length; column++) {
    const entry = given[column];
    to[from + column] = typeof entry === "number" ? entry : NaN;
  }
}

function signAll(entries: Float64Array, from: number, end: number, sign: number, ceiling: number): void {
  for (let at = from; at < end; at++) entries[at] = signed(entries[at], sign, ceiling);
}

/** Copies the columns from `first` up to `end`, one after the other. Neighbours are far quicker to read together than apart. */
export function readColumns({ matrix, sign, ceiling }: Costs, first: number, end: number, to: Float64Array): void {
  const height = matrix.length;
  for (let row = 0; row < height; row++) {
    const given = matrix[row];
    // Doubles have a loop of their own, which stays quick whatever other kinds of array have been seen.
    if (given instanceof Float64Array)
      for (let column = first, at = row; column < end; column++, at += height) to[at] = given[column];
    else
      for (let column = first, at = row; column < end; column++, at += height)
        to[at] = signed(given[column], 1, Infinity);
  }
  if (sign !== 1 || ceiling < Infinity) signAll(to, 0, (end - first) * height, sign, ceiling);
}
