import type { ReadOptions } from "../../search/read-options.js";
import { missingColumns } from "../columns/columns.js";
import type { Table } from "../files/table.js";
import { withOneHeader } from "./find-header.js";
import { surveyHeader } from "./header.js";
import { likelyLayout } from "./likely-layout.js";

/** A table's headers, and what each may mean. Columns are named as in a worksheet: `name`, `cost`, `low`, `p90`. */
export interface ColumnGuesses {
  /** The header's row, from 1. */
  row: number;
  /** Each header that is not empty, from the left. */
  headers: {
    /** Its column, from 1. */
    column: number;
    /** Its text. */
    header: string;
    /** The column that it is read as, if any. */
    readAs?: string;
    /** If it is not read: the column that it seems to be. */
    guess?: string;
    /** Whether it seems to be paid on taking an option, and so to belong under `you pay`. */
    isPaid?: boolean;
  }[];
  /** The required columns that no header is read as, whether or not there is a guess for them. */
  needed: string[];
  /** Present if the values, read or guessed, seem to be prices. */
  goal?: "min";
}

/**
 * Finds a table's headers, and guesses the meaning of those that are not known, from their words and first cells. Reading
 * uses no such guess until it is passed in the option `columns`. Takes linear time at most.
 *
 * @throws {@link WorksheetError} if no row could be a header.
 */
export function guessColumns(table: Table, options: Pick<ReadOptions, "columns"> = {}): ColumnGuesses {
  const { table: merged, headerIndex: index } = withOneHeader(table, options.columns);
  const { columns, unused } = surveyHeader(merged, index, options.columns, { mistakes: [], warnings: [] });
  const roles = new Map([...columns].map(([role, { column }]) => [column, { readAs: role }]));
  const guesses = new Map(unused.map(({ column, guess }) => [column, guess && { guess }]));
  const headers = merged.rows[index]
    .map((text, i) => ({ column: i + 1, header: text.trim(), ...roles.get(i + 1), ...guesses.get(i + 1) }))
    .filter(({ header }) => header);
  const { paid, goal } = likelyLayout({ table: merged, headerIndex: index, columns, unused });
  const marked = headers.map((found) =>
    paid.some(({ column }) => column === found.column) ? { ...found, isPaid: true } : found,
  );
  return { row: index + 1, headers: marked, needed: missingColumns(columns), ...(goal && { goal }) };
}
