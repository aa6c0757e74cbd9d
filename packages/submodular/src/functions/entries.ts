import { checkList, readWeights, refusal } from "../arguments.js";

/** Sums and products of a few numbers up to this cannot overflow, so no value or gain is ever NaN. */
export const LARGEST = 1e100;
/** An export is looked up at every use, where this is compiled in. */
const LIMIT = LARGEST;

/** Whether `value` can be a similarity, a feature or a weight. */
export function isAmount(value: number): boolean {
  return typeof value === "number" && value >= 0 && value <= LIMIT;
}

/** The error for a value that {@link isAmount} turns down. */
export function amountRefusal(field: string, value: unknown): RangeError {
  return refusal(field, `a number from 0 to ${LARGEST}`, value);
}

/** Refuses a list with an entry that is not an amount. */
export function checkAmounts(field: string, list: ArrayLike<number>): void {
  for (let i = 0; i < list.length; i++) {
    if (!isAmount(list[i])) throw amountRefusal(`${field}[${i}]`, list[i]);
  }
}

/** Checks and copies weights that will multiply amounts. */
export function readFactors(weights: ArrayLike<number>): Float64Array {
  const factors = readWeights(weights);
  checkAmounts("weights", factors);
  return factors;
}

/** Refuses anything but rows of one length, and returns that length. */
export function rowLength(field: string, rows: readonly ArrayLike<number>[]): number {
  checkList(field, rows);
  for (let row = 0; row < rows.length; row++) {
    checkList(`${field}[${row}]`, rows[row]);
    if (rows[row].length !== rows[0].length) {
      throw refusal(`${field}[${row}].length`, `that of the first row, ${rows[0].length}`, rows[row].length);
    }
  }
  return rows.length === 0 ? 0 : rows[0].length;
}

/** Refuses options that are not an object, or that hold a name outside `known`: a misspelt one would go unnoticed. */
export function checkOptionNames(options: object, known: readonly string[]): void {
  if (typeof options !== "object" || options === null) {
    throw refusal("options", `an object such as { ${known.join(", ")} }`, options);
  }
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown !== undefined) throw refusal("an option's name", known.join(" or "), unknown);
}
