import { attempt } from "../cells/cell-mistake.js";
import type { Remark } from "../remarks.js";
import type { Role } from "./columns.js";
import type { Columns } from "./header.js";

/** One option's cells, found by role, which records each mistake with its place. */
export class Row {
  constructor(
    /** From 1. */
    readonly number: number,
    private readonly cells: readonly string[],
    readonly columns: Columns,
    private readonly mistakes: Remark[],
  ) {}

  /** A cell's text, trimmed; empty if the sheet has no such column. */
  text(role: Role): string {
    const place = this.columns.get(role);
    return place ? (this.cells[place.column - 1]?.trim() ?? "") : "";
  }

  /** What `reader` makes of a cell; undefined after a mistake, or if the sheet has no such column. */
  read<T>(role: Role, reader: (text: string) => T): T | undefined {
    const place = this.columns.get(role);
    return place && attempt(this.mistakes, { row: this.number, ...place }, () => reader(this.text(role)));
  }

  /** Records a mistake in a cell. */
  refuse(role: Role, message: string): undefined {
    this.mistakes.push({ row: this.number, ...this.columns.get(role), message });
    return undefined;
  }
}
