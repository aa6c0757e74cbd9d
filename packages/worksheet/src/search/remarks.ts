import { printable } from "./printable.js";

/** A mistake or a warning, and where it is. One about the whole file has no place. */
export interface Remark {
  /** The row, from 1, as a spreadsheet numbers it: titles and empty rows count. */
  row?: number;
  /** The column, from 1. */
  column?: number;
  /** The text at the head of that column. */
  header?: string;
  /** In place of a row and a column: the member of the `ReadOptions` that it is about. */
  option?: "goal" | "fallback" | "today" | "perDay" | "workdays" | "dateOrder" | "decimal" | "sheet" | "systemDate";
  /** What is wrong, and the cure. It names no flag. In a JSON problem it starts with the field's path. */
  message: string;
  /** What kind of remark it is, such as `repeated-name`. The README lists the codes, and later releases add to them. */
  code?: string;
  /** What is wrong, without the cure. It is there where `message` speaks of a sheet's rows or words, as a form may not. */
  fault?: string;
  /** The cure, as data. */
  cure?: Cure;
  /** Other places that it refers to, such as the earlier row of a repeated name. */
  related?: readonly { row: number; column?: number }[];
  /** A member of the `ReadOptions` that would cure it too, and the values to choose from. */
  curedBy?: { option: NonNullable<Remark["option"]>; values: readonly string[] };
  /** Guessed meanings of headers, which would cure it in whole or in part as the `columns` of the `ReadOptions`. */
  columns?: Readonly<Record<string, string>>;
  /** For a sheet that lacks a required column: all that it still needs, in the order that matters. */
  needs?: readonly Need[];
  /** Marks a warning that must not be missed, since the advice may well be wrong: show it beside the answer. */
  prominent?: boolean;
  /** Where repeats are folded: how many remarks this one stands for, itself included. Its message says so too. */
  count?: number;
}

/** What to change. With no `setting` and no `column`, it is the remark's own cell. */
export interface Cure {
  /** The name of the setting to give. */
  setting?: string;
  /** The name of the column to add or fill in, or that the remark's column should have. */
  column?: string;
  /** What to write there, where that is known: any one of these. */
  values?: readonly string[];
  /** The text in the remark's own cell that a value would replace, which may be one item of a list. */
  replaces?: string;
}

/** One thing that a sheet lacks. With neither `columns` nor `settings`, it must be typed into the sheet. */
export interface Need {
  /** What it is, in a few words. */
  what: string;
  /** The mapping of headers that would supply it. */
  columns?: Readonly<Record<string, string>>;
  /** The settings that would, by name. A figure among them is only an example. */
  settings?: Readonly<Record<string, string>>;
}

/** Where a remark is. */
export type Place = Pick<Remark, "row" | "column" | "header" | "option">;

/** What a remark says, wherever it is. */
export type Statement = Omit<Remark, keyof Place> & { code: string };

/** States a fault with its cure, both in a sheet's words and as data. */
export function curable(code: string, fault: string, words: string, cure?: Cure): Statement {
  return { code, message: `${fault}: ${words}`, fault, ...(cure && { cure }) };
}

/** A member of the `ReadOptions` that a remark can name. */
export type NamedOption = NonNullable<Remark["option"]>;

/** Returns a remark as one printable line, such as `row 3, column B (cost): …`. */
export function describeRemark({ row, column, header, option, message }: Remark): string {
  const place: string[] = option === undefined ? [] : [option];
  if (row !== undefined) place.push(`row ${row}`);
  if (column !== undefined) place.push(`column ${columnLetters(column)}${header ? ` (${header})` : ""}`);
  return printable(place.length > 0 ? `${place.join(", ")}: ${message}` : message);
}

/** A column's name in a spreadsheet: A for 1, AA for 27. */
export function columnLetters(column: number): string {
  let letters = "";
  for (let rest = column; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters;
}

/** The refusal of a file or a table. Its message gives the first mistake. */
export class WorksheetError extends Error {
  /** Tells this error from others. */
  override readonly name = "WorksheetError";
  /** Every mistake found, in reading order, with repeats folded. There is at least one. */
  readonly mistakes: readonly Remark[];
  /** The warnings found on the way, which may explain a mistake. */
  readonly warnings?: readonly Remark[];

  constructor(mistakes: readonly Remark[], warnings: readonly Remark[] = []) {
    const total = mistakes.reduce((sum, { count = 1 }) => sum + count, 0);
    const others = total > 1 ? ` (and ${total - 1} more)` : "";
    super(mistakes.slice(0, 1).map(describeRemark).join("") + others);
    this.mistakes = mistakes;
    this.warnings = warnings;
  }
}

/** What a reader has to say so far. Readers go on after a mistake, so that one run reports them all. */
export interface Findings {
  readonly mistakes: Remark[];
  readonly warnings: Remark[];
}
