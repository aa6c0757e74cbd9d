import { curable, type Statement } from "../../search/remarks.js";
import {
  dayAt,
  formatDay,
  isoOf,
  lastDayOf,
  MONTHS,
  partsOf,
  WEEKDAYS,
  weekdayOf,
  type Day,
} from "../../search/days.js";
import { quote } from "../../search/printable.js";
import { CellMistake } from "./cell-mistake.js";
import { openEndOf, parseRange, splitDateList } from "./date-list.js";
import { refuseDrifting } from "./drifting-date.js";
import { inEnglish } from "./languages.js";
import { readRound } from "./rounds.js";
import { parseDate, plainSpelling, type WrittenDate } from "./written-date.js";

/** Whether the day or the month comes first in a date such as 03/04/2027. */
export type DateOrder = "dmy" | "mdy";

/** What a file leaves unsaid in each of its dates. */
export interface DateStyle {
  /** Without it, a date that can be read in two ways is a mistake. */
  order?: DateOrder;
  /** Today. A missing or two-digit year is the one that comes nearest. */
  near?: Day;
}

const ORDERS: DateOrder[] = ["dmy", "mdy"];
const ISO = /^(?:19|[2-9]\d)\d\d-\d\d-\d\d$/;
const MAY_DEPEND_ON_ORDER = /\d\/\d|\d\.\s?\d\d?\.|(?<!\d)\d\d?[\p{Pd}\u2212]\d\d?[\p{Pd}\u2212]\d/u;

/** Reads a round or a date. `otherCure` ends the message for text that is neither. */
export function readMoment(text: string, style: DateStyle, otherCure = ""): { round: number } | { day: Day } {
  if (/^\d+$/.test(text)) return { round: readRound(text) };
  const day = ISO.test(text) ? dayAt(+text.slice(0, 4), +text.slice(5, 7), +text.slice(8)) : undefined;
  if (day !== undefined) return { day };
  const plain = plainSpelling(text);
  if (/^[-+]?\d*([.,]\d+)?$/.test(plain)) return { round: readRound(plain) };
  const written = parseDate(plain) ?? parseDate(inEnglish(plain).replace(/^(?:by|on|until|till) /i, ""));
  if (written) return { day: resolveDate(written, text, style) };
  refuseDrifting(plain, style.near);
  throw new CellMistake(
    `${quote(text)} is not a round or a date: write one such as 3, 2027-01-04 or 4 Jan 2027${otherCure}`,
  );
}

/** Returns the day that a written date means. `text` is for the message, if there is no such day or more than one. */
export function resolveDate(written: WrittenDate, text: string, { order, near }: DateStyle): Day {
  const refuse = (why: string): CellMistake => new CellMistake(`${quote(text)} ${why}`);
  if (written.year === undefined && near === undefined) throw refuse('has no year: add it, or set "today" with a year');
  if (mayStartWithYear(written, near)) throw refuse("may have the year first or last: write the year with four digits");
  const proven = orderProvenBy(written, near);
  if (order === undefined && proven === "either") {
    throw new CellMistake(needsDateOrder(`${quote(text)} may have the day or the month first`));
  }
  const used = order ?? (proven === "mdy" ? "mdy" : "dmy");
  const day = dayUnder(written, used, near);
  if (day !== undefined && fitsWeekday(written, day)) return day;
  if (day !== undefined) {
    const actual = `${formatDay(isoOf(day)).slice(4)} is a ${WEEKDAYS[weekdayOf(day)]}`;
    throw refuse(
      `has the wrong weekday, since ${actual}: correct the weekday or the date, or part two items of a list with ";"`,
    );
  }
  if (ORDERS.some((other) => dayUnder(written, other, near) !== undefined)) {
    const fault = `${quote(text)} is no date with the ${used === "dmy" ? "day" : "month"} first, as this file is read`;
    const other = used === "dmy" ? "mdy" : "dmy";
    throw new CellMistake(needsDateOrder(fault, 'write all dates alike, or change "date order"', [other]));
  }
  const { month, date } = inOrder(written, used);
  const gap = month >= 1 && month <= 12 ? `${MONTHS[month - 1]} has no day ${date}` : `there is no month ${month}`;
  throw refuse(
    `is not a date, since ${gap}${month === 2 && date === 29 ? " that year" : ""}: correct the day or the month`,
  );
}

/** States a fault that one of the `values` of "date order" would cure. */
export function needsDateOrder(fault: string, words = 'set "date order" to dmy or mdy', values = ORDERS): Statement {
  const statement = curable("date-order", fault, words, { setting: "date order", values });
  return { ...statement, curedBy: { option: "dateOrder", values } };
}

/** Whether a date exists and falls on its weekday, in the style's order or else in either one. */
export function isPossible(written: WrittenDate, { order, near }: DateStyle): boolean {
  if (written.year === undefined && near === undefined) return true;
  return (order ? [order] : ORDERS).some((each) => fitsWeekday(written, dayUnder(written, each, near)));
}

/** The order that a cell's dates prove; "either" if one depends on the order and none proves it; otherwise undefined. */
export function dateOrderEvidence(text: string): DateOrder | "either" | undefined {
  if (!MAY_DEPEND_ON_ORDER.test(text)) return undefined;
  let evidence: "either" | undefined;
  for (const item of splitDateList(text, (written) => isPossible(written, {}))) {
    const single = parseDate(openEndOf(item)?.end ?? item);
    for (const written of single ? [single] : (parseRange(item) ?? [])) {
      const proven = orderProvenBy(written);
      if (proven === "either") evidence = proven;
      else if (proven) return proven;
    }
  }
  return evidence;
}

/** Returns the month and the day of the month, as `order` has them. */
export function inOrder({ date, month, separator }: WrittenDate, order?: DateOrder): { month: number; date: number } {
  return separator && order === "mdy" ? { month: date, date: month } : { month, date };
}

function orderProvenBy(written: WrittenDate, near?: Day): DateOrder | "either" | undefined {
  if (!written.separator || written.date === written.month) return undefined;
  // With no year to go by, a leap year stands in, and the weekday says nothing.
  const dated =
    written.year === undefined && near === undefined ? { ...written, year: 2000, weekday: undefined } : written;
  const existing = ORDERS.filter((order) => dayUnder(dated, order, near) !== undefined);
  if (existing.length < 2) return existing.at(0);
  const agreeing = existing.filter((order) => isPossible(dated, { order, near }));
  if (agreeing.length === 1) return agreeing[0];
  // Where dates are written with points and a full year, the day comes first.
  return written.separator === "." && (written.year ?? 0) >= 100 ? "dmy" : "either";
}

function dayUnder(written: WrittenDate, order: DateOrder, near?: Day): Day | undefined {
  const { month, date } = inOrder(written, order);
  const { year } = written;
  const dayIn = (full: number): Day | undefined =>
    written.isMonthEnd ? lastDayOf(full, month) : dayAt(full, month, date);
  if (year !== undefined && year >= 100) return dayIn(year);
  const thisYear = near === undefined ? 2030 : partsOf(near).year;
  if (year !== undefined) return dayIn(year + 100 * Math.round((thisYear - year) / 100));
  const days = [1, 0, -1].flatMap((shift) => dayIn(thisYear + shift) ?? []);
  return days.sort((one, other) => Math.abs(one - near!) - Math.abs(other - near!)).at(0);
}

function fitsWeekday({ weekday }: WrittenDate, day: Day | undefined): boolean {
  return day !== undefined && (weekday === undefined || weekday === weekdayOf(day));
}

/** In 2027, 27-01-04 is hardly a day of 2004. */
function mayStartWithYear({ date, month, year, separator }: WrittenDate, near?: Day): boolean {
  if (!separator || near === undefined || year === undefined || year > 31 || month > 12) return false;
  const thisYear = partsOf(near).year % 100;
  return Math.abs(date - thisYear) <= 1 && thisYear - year > 5;
}
