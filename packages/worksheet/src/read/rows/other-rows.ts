import { quote } from "../../search/printable.js";
import type { Remark } from "../../search/remarks.js";
import { attempt } from "../cells/cell-mistake.js";
import { numberOf } from "../cells/number.js";
import { UNTICKED } from "../cells/terms.js";
import { givesValue } from "../columns/columns.js";
import { isAmount } from "../columns/guess.js";
import type { Entry } from "./entry.js";
import type { Sheet } from "./notation.js";

const SUMMARY_NAME = /^((grand |sub-? ?)?totals?|sum|average)( costs?)?:?$/i;
const FOOTNOTE = /^([*†]|(notes?|sources?|nb|n\.b\.) ?:)/i;
/** A name seldom has so many words. */
const SENTENCE = /^(\S+\s+){4}\S/;

/** Whether a cell says anything. A checkbox that is not ticked does not. */
export function holdsSomething(cell: string | undefined): boolean {
  const text = cell?.trim() ?? "";
  return text !== "" && !UNTICKED.test(text);
}

/** The indices of the rows under the header that hold something, up to `most` of them. */
export function filledRows({ table: { rows }, headerIndex }: Sheet, most = Infinity): number[] {
  const filled: number[] = [];
  for (let index = headerIndex + 1; index < rows.length && filled.length < most; index++) {
    if (rows[index].some(holdsSomething)) filled.push(index);
  }
  return filled;
}

/** Tells the rows under the header that are not options: comments, footnotes and totals. */
export class OtherRows {
  /** The index of the first row under the table proper. */
  readonly footer: number;
  private readonly used: number[];
  private readonly values: number[];
  private readonly name: number;
  private readonly cost: number;
  /** The costs of the options so far, and of those since the last row of totals. */
  private readonly sums = { counted: 0, all: 0, section: 0 };

  /** @param filled - The indices of the rows that hold something. */
  constructor(
    private readonly sheet: Sheet,
    private readonly filled: readonly number[],
  ) {
    const { columns, table } = sheet;
    this.used = [...columns.values()].map(({ column }) => column - 1);
    this.values = [...columns].filter(([role]) => givesValue(role)).map(([, { column }]) => column - 1);
    [this.name, this.cost] = (["name", "cost"] as const).map((role) => (columns.get(role)?.column ?? 0) - 1);
    const last = filled.findLastIndex((index) => this.hasFigures(table.rows[index]));
    const start = filled.findIndex(
      (index, i) => i > last && last >= 0 && (index > filled[i - 1] + 1 || isProse(table.rows[index])),
    );
    this.footer = start < 0 ? Infinity : filled[start];
  }

  /** The note on a row that is to be skipped, given the options above it; undefined for an option. */
  noteOn(index: number, above: readonly Entry[], mark: "." | ","): Remark | undefined {
    const cells = this.sheet.table.rows[index];
    const isTotal = this.isTotal(index, above, mark);
    if (!isTotal && index < this.footer && this.used.some((column) => holdsSomething(cells[column]))) return undefined;
    const reason = isTotal ? "sums up the others" : "has no cost or value";
    const text = quote(cells.find(holdsSomething)!.trim());
    return {
      row: index + 1,
      code: "skipped-row",
      message: `the row ${text} ${reason}, so it is not read as an option`,
    };
  }

  /** A firm may be called Total, so a whole row counts as one of totals only if its cost adds up. */
  private isTotal(index: number, above: readonly Entry[], mark: "." | ","): boolean {
    const { rows, stored } = this.sheet.table;
    const cells = rows[index];
    const name = cells[this.name]?.trim() ?? "";
    if (name === "" ? index !== this.filled.at(-1) : !isSummaryName(name)) return false;
    const { sums } = this;
    for (; sums.counted < above.length; sums.counted++) {
      sums.all += above[sums.counted].box.cost;
      sums.section += above[sums.counted].box.cost;
    }
    const text = cells[this.cost]?.trim() ?? "";
    const cost = attempt([], {}, () => numberOf(text, stored?.(index, this.cost) ? "." : mark)) ?? NaN;
    const targets = /^average/i.test(name) ? [sums.all / above.length] : [sums.all, sums.section];
    const addsUp = above.length > 1 && targets.some((target) => Math.abs(cost - target) < target / 200);
    const isPartial = text === "" || !this.values.some((column) => holdsSomething(cells[column]));
    const isTotal = name === "" ? addsUp : addsUp || isPartial;
    if (isTotal) sums.section = 0;
    return isTotal;
  }

  /** A merged footnote repeats its text in each column, and a comma may carry one into the next. */
  private hasFigures(cells: readonly string[]): boolean {
    const isFigure = (column: number): boolean => holdsSomething(cells[column]) && !SENTENCE.test(cells[column].trim());
    const hasValue = this.values.some((column) => holdsSomething(cells[column]) && cells[column] !== cells[this.name]);
    return hasValue || (isFigure(this.cost) && isAmount(cells[this.cost].trim()));
  }
}

/** Whether a name is one that a row of totals would have. */
export function isSummaryName(name: string): boolean {
  return SUMMARY_NAME.test(name);
}

function isProse(cells: readonly string[]): boolean {
  const text = cells.find(holdsSomething)!.trim();
  return FOOTNOTE.test(text) || SENTENCE.test(text);
}
