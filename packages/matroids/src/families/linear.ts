import { checkList, checkOptions, isWhole, refusal } from "../arguments.js";
import { CircuitSet, incrementalMatroid } from "../incremental.js";
import type { Matroid } from "../matroid.js";
import { type Arithmetic, integers, isPrime, largeField, SMALL_MODULUS, smallField } from "./exact-arithmetic.js";

/** The field of a linear matroid. */
export interface LinearOptions {
  /** A prime below 2⁵³, to work modulo it. Without it the field is the rationals. */
  readonly modulus?: number;
}

/**
 * The linearly independent sets of the columns, whose entries are safe integers. The arithmetic is exact.
 * With d entries to a column, adding costs O(d²) operations, or O(d·k) for a set that has only grown to k members;
 * removing takes constant time. Over the rationals the numbers grow as long as the matrix's minors.
 *
 * @example
 * linearMatroid([[1, 1, 0], [0, 1, 1], [1, 0, 1]], { modulus: 2 }).rank(); // 2, and 3 over the rationals
 */
export function linearMatroid(columns: readonly ArrayLike<number>[], options: LinearOptions = {}): Matroid {
  checkColumns(columns);
  checkOptions(options);
  const { modulus } = options;
  if (modulus === undefined) return matroidOver(integers, columns);
  if (!isWhole(modulus, 2, Number.MAX_SAFE_INTEGER) || !isPrime(BigInt(modulus))) {
    throw refusal("modulus", "a prime number below 2^53", modulus);
  }
  if (modulus < SMALL_MODULUS) return matroidOver(smallField(modulus), columns);
  return matroidOver(largeField(BigInt(modulus)), columns);
}

function checkColumns(columns: readonly ArrayLike<number>[]): void {
  checkList("columns", columns);
  for (let i = 0; i < columns.length; i++) {
    checkList(`columns[${i}]`, columns[i]);
    if (columns[i].length !== columns[0].length) {
      throw refusal(`columns[${i}].length`, `${columns[0].length}, like that of columns[0]`, columns[i].length);
    }
    for (let row = 0; row < columns[i].length; row++) {
      if (Number.isSafeInteger(columns[i][row])) continue;
      const expected = "an integer below 2^53 in size (scale the column to clear fractions)";
      throw refusal(`columns[${i}][${row}]`, expected, columns[i][row]);
    }
  }
}

function matroidOver<Value>(arithmetic: Arithmetic<Value>, columns: readonly ArrayLike<number>[]): Matroid {
  const values = columns.map((column) => Array.from(column, (entry) => arithmetic.of(entry)));
  return incrementalMatroid(values.length, () => new PivotedSet(arithmetic, values));
}

/**
 * Keeps an invertible matrix that turns each member into a multiple of a unit vector, whose row is the member's
 * place. It still does so for the others when a member leaves, so removal needs no elimination.
 */
class PivotedSet<Value> extends CircuitSet {
  /** The matrix by columns. One whose row has never been a place is left out: it is `scale` times a unit vector. */
  private readonly transform = new Map<number, Value[]>();
  private scale: Value;
  private readonly occupant: Int32Array;
  /** The transformed column of the element that was last looked at. */
  private image: Value[] = [];

  constructor(
    private readonly arithmetic: Arithmetic<Value>,
    private readonly columns: Value[][],
  ) {
    super(columns.length);
    this.scale = arithmetic.of(1);
    this.occupant = new Int32Array(columns[0]?.length ?? 0).fill(-1);
  }

  protected findPlace(element: number): number {
    if (this.size === this.occupant.length) return -1;
    this.image = this.imageOf(element);
    return this.image.findIndex((entry, row) => entry !== this.arithmetic.zero && this.occupant[row] < 0);
  }

  protected occupy(place: number, element: number): void {
    const { arithmetic, image, transform } = this;
    if (!transform.has(place)) {
      const unit = image.map((_, row) => (row === place ? this.scale : arithmetic.zero));
      transform.set(place, unit);
    }
    const eliminate = arithmetic.eliminator(image[place], this.scale);
    for (const column of transform.values()) {
      for (let row = 0; row < column.length; row++) {
        if (row !== place) column[row] = eliminate(column[row], image[row], column[place]);
      }
    }
    this.scale = image[place];
    this.occupant[place] = element;
  }

  protected vacate(place: number): void {
    this.occupant[place] = -1;
  }

  protected blockers(element: number): number[] {
    const image = this.imageOf(element);
    return Array.from(this.occupant.filter((_, row) => image[row] !== this.arithmetic.zero));
  }

  private imageOf(element: number): Value[] {
    const { zero, multiplyAdd } = this.arithmetic;
    const entries = this.columns[element];
    const image = entries.map((entry, row) => (this.transform.has(row) ? zero : multiplyAdd(entry, this.scale, zero)));
    for (const [index, column] of this.transform) {
      if (entries[index] === zero) continue;
      for (let row = 0; row < image.length; row++) image[row] = multiplyAdd(entries[index], column[row], image[row]);
    }
    return image;
  }
}
