import { MONTHS, WEEKDAYS } from "../../search/days.js";
import { readAroundTime } from "./time-of-day.js";

/** The parts of a date as it was written, before any is checked against the calendar. */
export interface WrittenDate {
  /** The day of the month. If `separator` is set, the first number, which may be the month instead. */
  date: number;
  /** The month, from 1. If `separator` is set, the second number, which may be the day instead. */
  month: number;
  /** Below 100 if it has two digits. */
  year?: number;
  /** The weekday in front, with 0 for Monday. */
  weekday?: number;
  /** What stands between two numbers whose order the spelling leaves open. */
  separator?: string;
  /** Whether it is the last day of its month, whatever `date` says. */
  isMonthEnd?: boolean;
}

/** No date or range of dates is longer, and the limit keeps the patterns quick on any text. */
export const MAX_DATE_LENGTH = 160;

const CLOCK = String.raw`(?:[01]?\d|2[0-4])(?::[0-5]\d(?::[0-6]\d(?:[.,]\d+)?)?(?: ?[ap]\.?m\.?)?| ?[ap]\.?m\.?)`;
const OFFSET = String.raw`[+-]\d\d?(?::?\d\d)?`;
const ZONE = String.raw`(?: ?(?:z|utc|uhr|[a-z]{1,3}t))?(?: ?${OFFSET})?(?: \([a-z ]+\)|\[[a-z_/]+\])?`;
const TIME_BEHIND = new RegExp(
  String.raw`(?:(?:,? at |, ?| |(?<=\d)t)${CLOCK}${ZONE}|(?<=\d)z| utc| gmt| ?\+\d\d:\d\d)$`,
);
const TIME_IN_FRONT = new RegExp(`^${CLOCK}`);
const YEAR_FIRST = /^(\d{4})([-/.]) ?(\d\d?|[a-z]+)\2 ?(\d\d?)\.?$/;
const NUMBERS = /^(\d\d?)([-/]|\. ?)(\d\d?)\2(\d{4}|\d\d)$/;
const NUMBERS_WITHOUT_YEAR = /^(\d\d?)(?:\/(\d\d?)|\. ?(\d\d?)\.)$/;
/** One separator throughout, so that `Jan 4-18` is left to be a range. */
const JOINED = /^(\d\d?|[a-z]+)([-/.])(\d\d?|[a-z]+)\2(\d{4}|\d\d)$/;
const DAY_THEN_NAME = /^(\d\d?)(?:\. ?| of |[-/ ])?([a-z]+)\.?(?:(?:, ?| )?'?(\d{4}|\d\d))?$/;
const NAME_THEN_DAY = /^([a-z]+)\.? ?(\d\d?)(?:(?:, ?| )'?(\d{4}|\d\d))?$/;
const MONTH_END = /^(?:the )?end (?:of )?([a-z]+)\.?(?: (\d{4}))?$/;
const YEAR_THEN_NAME = /^(\d{4}) ([a-z]+)\.? (\d\d?)$/;

/** Returns text with plain dashes and single plain spaces, and without invisible marks. */
export function plainSpelling(text: string): string {
  return text
    .replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060]/g, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/\u2019/g, "'")
    .replace(/(?<![^\s,;])@(?=\p{L})|\((?:[A-Z]{1,4}T|(?:GMT|UTC)(?:[+-]\d\d?(?::\d\d)?)?)\)/gu, "")
    .replace(/→/g, " to ")
    .replace(/\s+/g, " ")
    .trim();
}

/** Returns the weekday, with 0 for Monday, for a name such as `Tue`, `tues.` or `Tuesdays`. */
export function weekdayNamed(text: string): number | undefined {
  const word = text.toLowerCase().replace(/s?\.?$/, "");
  return placeOfName(WEEKDAYS, word);
}

/** Whether the text starts with a time of day. */
export function startsWithTime(text: string): boolean {
  return TIME_IN_FRONT.test(text.toLowerCase());
}

/** Takes a date in plain spelling apart, and drops any time of day. Undefined if it has no date's shape. */
export function parseDate(text: string): WrittenDate | undefined {
  if (text.length > MAX_DATE_LENGTH) return undefined;
  return parseDay(text) ?? readAroundTime(text, parseDay)?.value;
}

function parseDay(text: string): WrittenDate | undefined {
  const bare = text
    .toLowerCase()
    .replace(TIME_BEHIND, "")
    .replace(/(?<=\d)(?:st|nd|rd|th)\b/, "");
  const front = /^([a-z]+)\.?(?:, ?| )(?:the )?/.exec(bare);
  const weekday = front ? weekdayNamed(front[1]) : undefined;
  if (!front || weekday === undefined) return parseBareDate(bare);
  const written = parseBareDate(bare.slice(front[0].length));
  return written && { ...written, weekday };
}

function parseBareDate(text: string): WrittenDate | undefined {
  let parts;
  if ((parts = MONTH_END.exec(text))) {
    const written = assemble("28", parts[1], parts[2]);
    return written && { ...written, isMonthEnd: true };
  }
  if ((parts = YEAR_FIRST.exec(text))) return assemble(parts[4], parts[3], parts[1]);
  if ((parts = NUMBERS.exec(text))) return assemble(parts[1], parts[3], parts[4], parts[2][0]);
  if ((parts = NUMBERS_WITHOUT_YEAR.exec(text))) {
    return assemble(parts[1], parts[2] ?? parts[3], undefined, parts[2] ? "/" : ".");
  }
  if ((parts = JOINED.exec(text))) {
    return /\d/.test(parts[1]) ? assemble(parts[1], parts[3], parts[4]) : assemble(parts[3], parts[1], parts[4]);
  }
  if ((parts = DAY_THEN_NAME.exec(text))) return assemble(parts[1], parts[2], parts[3]);
  if ((parts = NAME_THEN_DAY.exec(text))) return assemble(parts[2], parts[1], parts[3]);
  if ((parts = YEAR_THEN_NAME.exec(text))) return assemble(parts[3], parts[2], parts[1]);
  return undefined;
}

function assemble(date: string, month: string, year?: string, separator?: string): WrittenDate | undefined {
  const index = /^\d/.test(month) ? Number(month) - 1 : placeOfName(MONTHS, month);
  if (index === undefined || !/^\d/.test(date) || (year?.length === 4 && year < "1900")) return undefined;
  return { date: Number(date), month: index + 1, year: year === undefined ? undefined : Number(year), separator };
}

function placeOfName(names: readonly string[], word: string): number | undefined {
  const index = word.length < 3 ? -1 : names.findIndex((name) => name.toLowerCase().startsWith(word));
  return index < 0 ? undefined : index;
}
