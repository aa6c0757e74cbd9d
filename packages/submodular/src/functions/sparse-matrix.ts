import { checkCount, checkList, refusal } from "../arguments.js";
import { amountRefusal, checkAmounts, isAmount, rowLength } from "./entries.js";

/** The entries of a row that are not 0. */
export interface SparseRow {
  /** The column of each entry: whole numbers from 0, in any order and without repeats. */
  readonly indices: ArrayLike<number>;
  /** The entries, one for each index. */
  readonly values: ArrayLike<number>;
}

/** Compressed rows: those of element e are the entries from `start[e]` up to `start[e + 1]`. */
export interface SparseMatrix {
  readonly start: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
  readonly width: number;
  /** The caller's number for each column, where columns had to be renumbered to keep `width` small. */
  readonly labels?: readonly number[];
}

type Rows = readonly ArrayLike<number>[] | readonly SparseRow[];

/** Whether the rows are meant as sparse ones. The first decides. */
export function isSparse(rows: Rows): rows is readonly SparseRow[] {
  return typeof rows?.[0] === "object" && rows[0] !== null && "indices" in rows[0];
}

/** Checks dense or sparse rows, and copies them. */
export function readMatrix(field: string, rows: Rows): SparseMatrix {
  return isSparse(rows) ? readSparseRows(field, rows) : readDenseRows(field, rows);
}

/** Checks and copies sparse rows, in time and memory linear in their entries, however large the indices. */
export function readSparseRows(field: string, rows: readonly SparseRow[]): SparseMatrix {
  const { start, largest } = measureRows(field, rows);
  const count = start[rows.length];
  const renumbered = largest >= 2 * count ? new Map<number, number>() : undefined;
  const columns = new Int32Array(count);
  const values = new Float64Array(count);
  const lastRow = new Int32Array(renumbered ? count : largest + 1).fill(-1);
  for (let element = 0; element < rows.length; element++) {
    const row = rows[element];
    for (let k = 0, at = start[element]; k < row.indices.length; k++, at++) {
      const index = row.indices[k];
      if (renumbered && !renumbered.has(index)) renumbered.set(index, renumbered.size);
      const column = renumbered?.get(index) ?? index;
      if (lastRow[column] === element) throw refusal(`${field}[${element}].indices[${k}]`, "new to its row", index);
      if (!isAmount(row.values[k])) throw amountRefusal(`${field}[${element}].values[${k}]`, row.values[k]);
      lastRow[column] = element;
      columns[at] = column;
      values[at] = row.values[k];
    }
  }
  const labels = renumbered && Array.from(renumbered.keys());
  return { start, columns, values, width: labels?.length ?? largest + 1, labels };
}

function measureRows(field: string, rows: readonly SparseRow[]): { start: Int32Array; largest: number } {
  checkList(field, rows);
  const start = new Int32Array(rows.length + 1);
  let largest = -1;
  for (let element = 0; element < rows.length; element++) {
    checkList(`${field}[${element}].indices`, rows[element]?.indices);
    const { indices, values } = rows[element];
    checkList(`${field}[${element}].values`, values);
    if (values.length !== indices.length) {
      throw refusal(`${field}[${element}].values.length`, `that of its indices, ${indices.length}`, values.length);
    }
    for (let k = 0; k < indices.length; k++) {
      // The place is spelt out only for a bad index, since that would cost more than all the rest.
      if (!Number.isInteger(indices[k]) || indices[k] < 0) checkCount(`${field}[${element}].indices[${k}]`, indices[k]);
      largest = Math.max(largest, indices[k]);
    }
    start[element + 1] = start[element] + indices.length;
  }
  return { start, largest };
}

function readDenseRows(field: string, rows: readonly ArrayLike<number>[]): SparseMatrix {
  const width = rowLength(field, rows);
  const start = new Int32Array(rows.length + 1);
  let count = 0;
  for (let element = 0; element < rows.length; element++) {
    checkAmounts(`${field}[${element}]`, rows[element]);
    for (let column = 0; column < width; column++) if (rows[element][column] > 0) count++;
    start[element + 1] = count;
  }
  const columns = new Int32Array(count);
  const values = new Float64Array(count);
  for (let element = 0, at = 0; element < rows.length; element++) {
    for (let column = 0; column < width; column++) {
      if (rows[element][column] === 0) continue;
      columns[at] = column;
      values[at++] = rows[element][column];
    }
  }
  return { start, columns, values, width };
}

/** The sum of each column. */
export function columnTotals({ columns, values, width }: SparseMatrix): Float64Array {
  const totals = new Float64Array(width);
  for (let at = 0; at < values.length; at++) totals[columns[at]] += values[at];
  return totals;
}

/** Adds a multiple of one row to a number for each column. */
export function addRow(totals: Float64Array, { start, columns, values }: SparseMatrix, row: number, factor = 1): void {
  for (let at = start[row]; at < start[row + 1]; at++) totals[columns[at]] += factor * values[at];
}
