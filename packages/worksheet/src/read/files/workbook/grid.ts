import { quote } from "../../../search/printable.js";
import { curable, type Remark } from "../../../search/remarks.js";
import { MAX_CELLS } from "../size-limits.js";
import type { Table } from "../table.js";
import { damaged, tooLarge } from "./archive.js";
import { unescapeText } from "./xml.js";

const MAX_ROWS = 1_048_576;
const MAX_COLUMNS = 16_384;
/** The columns that fit in the bits of a small integer. */
const MASK_COLUMNS = 30;

/** What a cell holds. */
export interface Content {
  text: string;
  /** Whether it is a number, a date or a truth value. */
  stored?: boolean;
  doubt?: string;
  /** The part of it that is struck through. Unless that is all of it, `text` is the rest. */
  struck?: string;
}

/** A run of rows or of columns, from 1. */
export type Span = [first: number, last: number];

/** A formula that no spreadsheet has worked out. Its text is a mistake wherever an amount or a date is needed. */
export function uncalculated(formula: string): Content {
  const doubt = "the formula has no stored value: open the workbook in a spreadsheet, and save it again";
  return { text: `#FORMULA! =${formula}`, doubt };
}

/** A cell that shows an error such as `#N/A`. */
export function failed(text: string | undefined): Content {
  return { text: text || "#ERROR!", doubt: "the cell shows an error: mend its formula, or type a value" };
}

/** Gathers the runs of a text, of which some may be struck through. */
export class Runs {
  private kept = "";
  private struck = "";

  add(text: string, isStruck: boolean): void {
    if (isStruck) this.struck += text;
    else this.kept += text;
  }

  content(): Content {
    const [kept, struck] = [this.kept, this.struck].map(unescapeText);
    return struck.trim() === "" ? { text: kept } : { text: kept.trim() || struck.trim(), struck: struck.trim() };
  }
}

/** Gathers the cells of a sheet, in any format, into a table. Rows and columns count from 1. */
export class Grid {
  readonly hiddenRows: Span[] = [];
  readonly hiddenColumns: Span[] = [];
  /** The first column of each merged cell, and its rows. */
  readonly merges: { column: number; rows: Span }[] = [];
  private readonly rows: string[][] = [];
  private readonly storedMasks: number[] = [];
  private readonly storedBeyond: boolean[][] = [];
  private readonly warnings: Remark[] = [];
  private cells = 0;
  private lastStruckRow = 0;

  /** Puts content where the spreadsheet shows it. */
  place(row: number, column: number, { text, stored, doubt, struck }: Content): void {
    if (text === "") return;
    if (!(Number.isInteger(row) && row >= 1 && row <= MAX_ROWS && column >= 1 && column <= MAX_COLUMNS))
      throw damaged();
    const { rows, storedMasks } = this;
    // An array that grew keeps spare room, which in a narrow sheet is most of the memory.
    if (rows.length > 0 && rows.length < row) rows[rows.length - 1] = rows[rows.length - 1].slice();
    while (rows.length < row) storedMasks[rows.push([]) - 1] = 0;
    const line = rows[row - 1];
    this.count(Math.max(0, column - line.length));
    while (line.length < column) line.push("");
    line[column - 1] = text;
    if (column > MASK_COLUMNS) (this.storedBeyond[row - 1] ??= [])[column - 1 - MASK_COLUMNS] = stored === true;
    else if (stored) storedMasks[row - 1] |= 1 << (column - 1);
    else storedMasks[row - 1] &= ~(1 << (column - 1));
    if (doubt) this.warnings.push({ row, column, code: "formula", message: doubt });
    if (struck) this.noteStruck(row, column, text, struck);
  }

  private noteStruck(row: number, column: number, text: string, struck: string): void {
    if (struck !== text) {
      const message = `${quote(struck)} is struck out, so the cell is read as ${quote(text)}`;
      this.warnings.push({ row, column, code: "read-as", message });
    } else if (row !== this.lastStruckRow) {
      this.lastStruckRow = row;
      const words = 'if the option is out, write "yes" for it in a column "withdrawn"';
      const statement = curable("struck", `${quote(text)} is struck through, but still counts`, words, {
        column: "withdrawn",
      });
      this.warnings.push({ row, column, ...statement, prominent: true });
    }
  }

  /** The table, once every cell is placed. */
  finish(): Table {
    for (const { column, rows } of this.merges) this.fillDown(column, rows);
    const warnings = [...this.warnings, ...this.notesOnHidden()];
    const stored = (row: number, column: number): boolean => this.isStored(row, column);
    return { rows: this.rows, stored, ...(warnings.length > 0 ? { warnings } : {}) };
  }

  private isStored(row: number, column: number): boolean {
    if (column >= MASK_COLUMNS) return this.storedBeyond[row]?.[column - MASK_COLUMNS] === true;
    return ((this.storedMasks[row] >> column) & 1) === 1;
  }

  private count(cells: number): void {
    if ((this.cells += cells) > MAX_CELLS) throw tooLarge();
  }

  /** A row with nothing of its own only makes the one above taller, so it stays empty. */
  private fillDown(column: number, [first, last]: Span): void {
    const text = this.rows[first - 1]?.[column - 1];
    if (!text) return;
    const content = { text, stored: this.isStored(first - 1, column - 1) };
    for (let row = first + 1; row <= Math.min(last, this.rows.length); row++) {
      this.count(1);
      if (this.rows[row - 1].length > 0) this.place(row, column, content);
    }
  }

  private notesOnHidden(): Remark[] {
    const filledColumns: boolean[] = [];
    if (this.hiddenColumns.length > 0)
      for (const line of this.rows) line.forEach((text, index) => (filledColumns[index] ||= text !== ""));
    const rows = this.within(this.hiddenRows, this.rows.length).filter((row) => this.rows[row - 1]?.length > 0);
    const columns = this.within(this.hiddenColumns, filledColumns.length).filter((at) => filledColumns[at - 1]);
    const more = rows.length > 1 ? `, as are ${(rows.length - 1).toLocaleString("en")} more below,` : ",";
    const cure = "but hiding leaves nothing out: delete what should not count";
    return [
      ...rows.slice(0, 1).map((row) => ({ row, code: "hidden", message: `the row is hidden${more} ${cure}` })),
      ...columns.map((column) => ({ column, code: "hidden", message: `the column is hidden, ${cure}` })),
    ];
  }

  private within(spans: Span[], length: number): number[] {
    const numbers: number[] = [];
    for (const [first, last] of spans.toSorted((a, b) => a[0] - b[0]))
      for (let at = Math.max(first, (numbers.at(-1) ?? 0) + 1); at <= Math.min(last, length); at++) numbers.push(at);
    return numbers;
  }
}
