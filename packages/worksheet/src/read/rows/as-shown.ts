import { quote } from "../../search/printable.js";
import type { Findings, Place, Remark } from "../../search/remarks.js";
import { CellMistake } from "../cells/cell-mistake.js";
import type { Table } from "../files/table.js";
import type { Sheet } from "./notation.js";

/**
 * Reads a cell as it is shown. Where a workbook's format adds a unit that cannot be used, as `pcm` cannot without `lasts`,
 * the bare number is read, with a warning.
 */
export function readAsShown<T>(
  table: Table,
  place: Place,
  text: string,
  reader: (text: string) => T,
  { warnings }: Findings,
): T {
  try {
    return reader(text);
  } catch (error) {
    const { row = 0, column = 0 } = place;
    const bare = /^[^\d-]*(-?\d+(?:\.\d+)?)[^\d%]*$/.exec(text)?.[1] ?? text;
    if (!(error instanceof CellMistake) || bare === text || !table.stored?.(row - 1, column - 1)) throw error;
    const value = reader(bare);
    const message = `${quote(text)} is read as ${bare}, without the unit that its format shows`;
    const { statement } = error;
    // Only a unit that we know has a cure, and only such a unit changes the advice.
    warnings.push(
      statement.cure ? { ...place, ...statement, prominent: true } : { ...place, code: "read-as", message },
    );
    return value;
  }
}

/** A note for each column of amounts or times whose format shows a unit that changes its numbers. */
export function notesOnFormats({ table, headerIndex, columns }: Sheet): Remark[] {
  const { rows, stored } = table;
  if (!stored) return [];
  return [...columns.values()].flatMap((place) => {
    const at = place.column - 1;
    const hasUnit = (cells: readonly string[], row: number): boolean =>
      row > headerIndex && stored(row, at) && /\d ?(k|m|h|min|w|p\.?[wa]|\/|per )/i.test(cells[at]);
    const row = rows.findIndex(hasUnit);
    if (row < 0) return [];
    return [
      {
        row: row + 1,
        ...place,
        code: "read-as",
        message: `cells are read with the unit that their format shows, as in ${quote(rows[row][at])}`,
      },
    ];
  });
}
