import { likelyExtraColumn, type Role } from "../columns/columns.js";
import { looksLikePayment, type Stranger } from "../columns/guess.js";
import { quote } from "../../search/printable.js";
import { curable, type Remark } from "../../search/remarks.js";
import type { Table } from "../files/table.js";

/** A column with a header that means nothing to us, and the role that it seems to have. */
export interface UnusedColumn extends Stranger {
  readonly column: number;
  readonly guess?: Role;
}

/** The cells by which a column is judged, and the rows that are searched for them. */
const SAMPLE = { cells: 12, rows: 200 };

/** The first filled cells under a header. */
export function sampleColumn({ rows }: Table, headerIndex: number, column: number): string[] {
  return rows
    .slice(headerIndex + 1, headerIndex + 1 + SAMPLE.rows)
    .map((cells) => cells[column - 1]?.trim() ?? "")
    .filter(Boolean)
    .slice(0, SAMPLE.cells);
}

/** The note on an unused column, which is prominent where leaving it out is likely to make the advice wrong. */
export function noteOnUnused(unused: UnusedColumn): Remark {
  const { column, header, guess } = unused;
  const code = "unused-column";
  const message = `the column ${quote(header)} is not used`;
  const toRename = (name: string, fault: string, words: string): Remark => {
    return { column, ...curable(code, fault, words, { column: name }), columns: { [header]: name }, prominent: true };
  };
  const meant = likelyExtraColumn(header);
  if (meant) return toRename(meant, message, `if it means "${meant}", rename it so`);
  if (guess === "deadline" || guess === "available") {
    const [what, loss] =
      guess === "deadline" ? ["deadlines", "no option ever expires"] : ["the days for inspecting", "any day will do"];
    return toRename(guess, `${message}, so the plan assumes that ${loss}`, `if it holds ${what}, rename it "${guess}"`);
  }
  if (!looksLikePayment(unused)) return { column, code, message };
  const fault = `${quote(header)} is not counted, so the plan goes by the values alone`;
  const words = `if you pay it on taking an option, name it under "you pay" above the header, as in ${quote(`you pay,${header}`)}, unless the values include it already`;
  return { column, ...curable(code, fault, words, { setting: "you pay", values: [header] }), prominent: true };
}
