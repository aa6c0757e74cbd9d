import type { ReadOptions } from "../../search/read-options.js";
import type { Table } from "../files/table.js";
import { findHeader } from "./find-header.js";
import { missingColumns, surveyHeader } from "./header.js";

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
  }[];
  /** The required columns that no header is read as, whether or not there is a guess for them. */
  needed: string[];
}

/**
 * Finds a table's headers, and guesses the meaning of those that are not known, from their words and first cells. Reading
 * uses no such guess until it is passed in the option `columns`. Takes linear time at most.
 *
 * @throws {@link WorksheetError} if no row could be a header.
 */
export function guessColumns(table: Table, options: Pick<ReadOptions, "columns"> = {}): ColumnGuesses {
  const index = findHeader(table, options.columns);
  const { columns, unused } = surveyHeader(table, index, options.columns, { mistakes: [], warnings: [] });
  const roles = new Map([...columns].map(([role, { column }]) => [column, { readAs: role }]));
  const guesses = new Map(unused.map(({ column, guess }) => [column, guess && { guess }]));
  const headers = table.rows[index]
    .map((text, i) => ({ column: i + 1, header: text.trim(), ...roles.get(i + 1), ...guesses.get(i + 1) }))
    .filter(({ header }) => header);
  return { row: index + 1, headers, needed: missingColumns(columns) };
}
