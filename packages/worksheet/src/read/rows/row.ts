import { quote } from "../../search/printable.js";
import { curable, type Findings, type Statement } from "../../search/remarks.js";
import { CellMistake } from "../cells/cell-mistake.js";
import { lacksLasts, splitPeriods } from "../cells/periods.js";
import { givesValue, type Columns, type Role } from "../columns/columns.js";
import { readAsShown } from "./as-shown.js";
import type { Sheet } from "./notation.js";

/** Reads a cell. It throws a `CellMistake`, or adds to `notes` what the user should know of its reading. */
type CellReader<T> = (text: string, mark: "." | ",", notes: string[]) => T;

/** The details of a mistake in a cell that must be filled. */
export const EMPTY = { code: "empty-cell" };

/** One option's cells, found by role, which records each mistake and note with its place. */
export class Row {
  private readonly notes: string[] = [];

  private readonly cells: readonly string[];
  readonly columns: Columns;

  constructor(
    private readonly sheet: Sheet,
    /** From 1. */
    readonly number: number,
    private readonly mark: "." | ",",
    private readonly findings: Findings,
  ) {
    this.cells = sheet.table.rows[number - 1];
    this.columns = sheet.columns;
  }

  /** A cell's text, trimmed; empty if the sheet has no such column. */
  text(role: Role): string {
    const place = this.columns.get(role);
    return place ? (this.cells[place.column - 1]?.trim() ?? "") : "";
  }

  /** What `reader` makes of a cell; undefined after a mistake, or if the sheet has no such column. */
  read<T>(role: Role, reader: CellReader<T>): T | undefined {
    const place = this.columns.get(role);
    if (place === undefined) return undefined;
    const { table } = this.sheet;
    const text = this.cells[place.column - 1]?.trim() ?? "";
    try {
      if (!table.stored?.(this.number - 1, place.column - 1)) return this.readText(role, reader, text, this.mark);
      const read = (shown: string): T => this.readText(role, reader, shown, ".");
      return readAsShown(table, { row: this.number, ...place }, text, read, this.findings);
    } catch (error) {
      if (!(error instanceof CellMistake)) throw error;
      return this.refuse(role, error.message, error.statement);
    } finally {
      while (this.notes.length > 0) this.note(role, this.notes.shift()!);
    }
  }

  private readText<T>(role: Role, reader: CellReader<T>, text: string, mark: "." | ","): T {
    try {
      return reader(text, mark, this.notes);
    } catch (error) {
      throw (error instanceof CellMistake && mistakenPeriod(role, text)) || error;
    }
  }

  /** Like {@link read}, but an empty cell is no mistake. */
  readIfFilled<T>(role: Role, reader: CellReader<T>): T | undefined {
    return this.text(role) === "" ? undefined : this.read(role, reader);
  }

  /** Records a warning about a cell. */
  note(role: Role, message: string, details?: Partial<Statement>): void {
    this.findings.warnings.push({ row: this.number, ...this.columns.get(role), code: "read-as", message, ...details });
  }

  /** Records a mistake in a cell. */
  refuse(role: Role, message: string, details?: Partial<Statement>): undefined {
    this.findings.mistakes.push({ row: this.number, ...this.columns.get(role), code: "bad-cell", message, ...details });
    return undefined;
  }
}

/** The mistake of an amount that could not be read for its period. With `lasts`, only a cost still has one by now. */
function mistakenPeriod(role: Role, text: string): CellMistake | undefined {
  const isCost = role.endsWith("cost");
  if (!isCost && role !== "result" && role !== "worth extra" && !givesValue(role) && !role.startsWith("you pay"))
    return undefined;
  const { rest, periods } = splitPeriods(text);
  const period = periods.at(0);
  if (!period || !/\d/.test(rest)) return undefined;
  if (period === "once") return new CellMistake(`${quote(text)} counts once as it is: write just ${quote(rest)}`);
  if (!isCost) return lacksLasts(text, period);
  const cure = 'put what you pay on taking an option in a column of its own, and name that under "you pay"';
  const fault = `${quote(text)} recurs, but a cost is paid once, to find out`;
  return new CellMistake(curable("recurring-cost", fault, cure, { setting: "you pay" }));
}
