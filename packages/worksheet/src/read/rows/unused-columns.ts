import { printable, quote } from "../../search/printable.js";
import { curable, type Remark } from "../../search/remarks.js";
import { saysGone } from "../cells/terms.js";
import { likelyExtraColumn, roleOf, type Column, type Columns, type Role } from "../columns/columns.js";
import { looksLikePayment, type Stranger } from "../columns/guess.js";
import { listHeaders } from "../columns/mapping.js";
import type { Table } from "../files/table.js";

/** A column with a header that means nothing to us, and the role that it seems to have. */
export interface UnusedColumn extends Stranger {
  readonly column: number;
  readonly guess?: Role;
}

/** The cells by which a column is judged, and the rows that are searched for them. */
const SAMPLE = { cells: 12, rows: 200 };

const MOST_NAMED = 5;
const MOST_APART = 3;

/** A header as far as it is understood. */
export interface Survey {
  readonly table: Table;
  readonly headerIndex: number;
  readonly columns: Columns;
  readonly unused: readonly UnusedColumn[];
}

/** The options that a column of statuses marks as out, each with its status. */
function markedGone({ rows }: Table, headerIndex: number, { column }: Column, name: Column): string[] {
  const marked = rows.slice(headerIndex + 1).filter((cells) => saysGone(cells[column - 1] ?? ""));
  return marked.map((cells) => `${quote(cells[name.column - 1] ?? "")} (${printable(cells[column - 1].trim())})`);
}

/** The notes on a header's unused columns. Past a few, those that do no harm share one. */
export function notesOnUnused({ table, headerIndex, columns, unused }: Survey): Remark[] {
  const goneIn = (column: UnusedColumn): string[] =>
    column.guess === "withdrawn" ? markedGone(table, headerIndex, column, columns.get("name")!) : [];
  const notes = unused.map((column) => noteOnDisplaced(column, columns) ?? noteOnUnused(column, goneIn(column)));
  const harmless = unused.filter((_, index) => !notes[index].prominent).map(({ header }) => header);
  if (harmless.length <= MOST_APART) return notes;
  return [
    { code: "unused-column", message: `these columns are not used: ${listHeaders(harmless)}` },
    ...notes.filter(({ prominent }) => prominent),
  ];
}

/** The first filled cells under a header. */
export function sampleColumn({ rows }: Table, headerIndex: number, column: number, most = SAMPLE.cells): string[] {
  return rows
    .slice(headerIndex + 1, headerIndex + 1 + SAMPLE.rows)
    .map((cells) => cells[column - 1]?.trim() ?? "")
    .filter(Boolean)
    .slice(0, most);
}

/** The warning on a filled column of news that another has been mapped in place of. */
function noteOnDisplaced({ column, header, cells }: UnusedColumn, columns: Columns): Remark | undefined {
  const role = roleOf(header);
  const own = role === "result" || role === "inspected" ? columns.get(role) : undefined;
  if (!own || cells.length === 0) return undefined;
  const fault = `the column ${quote(header)} is not used, since ${quote(own.header)} stands for it`;
  return { column, ...curable("unused-column", fault, "move its cells there"), prominent: true };
}

/** The note on an unused column, which is prominent where leaving it out is likely to make the advice wrong. `gone` names the rows that it marks as out. */
function noteOnUnused(unused: UnusedColumn, gone: readonly string[] = []): Remark {
  const { column, header, guess } = unused;
  const code = "unused-column";
  const message = `the column ${quote(header)} is not used`;
  const toRename = (name: string, fault: string, words: string): Remark => {
    return { column, ...curable(code, fault, words, { column: name }), columns: { [header]: name }, prominent: true };
  };
  const meant = likelyExtraColumn(header);
  if (meant) return toRename(meant, message, `if it means "${meant}", rename it so`);
  if (guess === "withdrawn") {
    const named =
      gone.slice(0, MOST_NAMED).join(", ") + (gone.length > MOST_NAMED ? ` and ${gone.length - MOST_NAMED} more` : "");
    return toRename(
      guess,
      `${message}, so these still count: ${named}`,
      'to leave them out, rename it "withdrawn (status)"',
    );
  }
  // A bare "Date" is too doubtful to be a guess, and too likely a deadline to pass in silence.
  const dated = /^dates?$/i.test(header) ? "deadline" : guess;
  if (dated === "deadline" || dated === "available") {
    const [what, loss] =
      dated === "deadline" ? ["deadlines", "no option ever expires"] : ["the days for inspecting", "any day will do"];
    return toRename(dated, `${message}, so the plan assumes that ${loss}`, `if it holds ${what}, rename it "${dated}"`);
  }
  if (guess === "result") return toRename(guess, message, 'if it holds the results so far, rename it "result"');
  if (!looksLikePayment(unused)) return { column, code, message };
  const fault = `${quote(header)} is not counted, so the plan goes by the values alone`;
  const words = `if you pay it on taking an option, name it under "you pay" above the header, as in ${quote(`you pay,${header}`)}, unless the values include it already`;
  return { column, ...curable(code, fault, words, { setting: "you pay", values: [header] }), prominent: true };
}
