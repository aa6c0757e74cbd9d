import { dayAt, dayOf, formatDay, isoOf, type Day } from "../../search/days.js";
import { quote } from "../../search/printable.js";
import type { Statement } from "../../search/remarks.js";

/** Spreadsheets store a date as the number of days since this one, and show that number if the cell loses its format. */
const EPOCH = dayOf("1899-12-30");
const [EARLIEST, LATEST] = [dayOf("2015-01-01"), dayOf("2060-01-01")];
/** A sheet of more rows may well have that many rounds. */
export const MOST_ROWS_WITH_NUMBERS = 10_000;

/** The day that a number stands for, as a spreadsheet's 46465 or as 20270319, if that is a likely one. */
export function dayOfNumber(number: number): Day | undefined {
  const day = dayAt(Math.floor(number / 1e4), Math.floor(number / 100) % 100, number % 100) ?? EPOCH + number;
  return day >= EARLIEST && day < LATEST ? day : undefined;
}

export function noteOnNumber(number: number): Statement {
  const date = formatDay(isoOf(dayOfNumber(number)!));
  const why = number < 1e6 ? ", which a spreadsheet stores as that number: format the cell as a date" : "";
  return { code: "read-as", message: `${quote(String(number))} is read as ${date}${why}` };
}
