import { findDraftColumn } from "@pandora-search/worksheet";
import { paidColumns } from "../draft/cells.js";
import type { PageDraft } from "../draft/page-draft.js";
import { kindOf } from "./kinds.js";

/** The sets of columns that can each give a value. */
const VALUES = [["value"], ["low", "high"], ["mean", "sd"]];

/** A cell that is empty, is said to be unknown, or has a part that is. */
const UNKNOWN = /^(tb[acd]|#?n\/a|poa|unknown|)$|\?/i;

/**
 * The draft as it is planned and exported. Each option has the usual value if it has none, and those that are not finished are
 * emptied, so that the others keep their places. A faulty header is left to the reader.
 */
export function completeRowsOf(draft: PageDraft): { draft: PageDraft; complete: number; unfinished: string[][] } {
  const [name, value, result] = ["name", "value", "result"].map((column) => findDraftColumn(draft, column));
  const values = VALUES.map((names) => names.map((column) => findDraftColumn(draft, column))).filter(
    (columns) => !columns.includes(-1),
  );
  const paid = paidColumns(draft).map((column) => findDraftColumn(draft, column));
  const isUsed = (row: string[]): boolean => row.some((cell) => cell.trim() !== "");
  const has = (row: string[], column: number): boolean => !UNKNOWN.test(row[column]?.trim() ?? "");
  const hasValue = (row: string[]): boolean => values.some((columns) => columns.every((column) => has(row, column)));
  const isComplete = (row: string[]): boolean =>
    name < 0 ||
    values.length === 0 ||
    (Boolean(row[name]?.trim()) &&
      row[result] !== "?" &&
      (hasValue(row) || /[\d★]/.test(row[result] ?? "")) &&
      (paid.length === 0 || paid.some((column) => column < 0 || has(row, column))));
  const filled = draft.rows.map((row) => {
    if (value < 0 || !isUsed(row) || has(row, value)) return row;
    const oneEnd = kindOf(draft).oneEndWillDo ? row[value]?.replace(/^\? to | to \?$/, "") : "";
    const usual = row[value]?.includes(" to ") ? oneEnd : (draft.usualValue ?? "");
    return usual || /\d/.test(row[result] ?? "")
      ? draft.header.map((_, column) => (column === value ? usual : (row[column] ?? "")))
      : row;
  });
  const rows = filled.map((row) => (isComplete(row) ? row : []));
  const unfinished = draft.rows.filter((row, index) => isUsed(row) && rows[index].length === 0);
  return { draft: { ...draft, rows }, complete: rows.filter(isUsed).length, unfinished };
}
