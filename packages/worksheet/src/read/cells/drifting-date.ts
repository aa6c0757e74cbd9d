import { curable } from "../../search/remarks.js";
import { dayAt, formatDay, isoOf, lastDayOf, partsOf, weekdayOf, type Day } from "../../search/days.js";
import { quote } from "../../search/printable.js";
import { CellMistake } from "./cell-mistake.js";
import { inEnglish } from "./languages.js";
import { readAroundTime } from "./time-of-day.js";
import { MAX_DATE_LENGTH, weekdayNamed } from "./written-date.js";

const COUNTS = "one two three four five six seven eight nine ten".split(" ");
const NEAR_DAYS = new Map(Object.entries({ yesterday: -1, today: 0, tonight: 0, now: 0, tomorrow: 1 }));
const CLOSE_OF_DAY = /^(?:eod|cob|end of (?:the )?day)(?: on | |$)| (?:eod|cob)$/;
const SPAN = new RegExp(
  String.raw`^(?:(?:with)?in )?(\d{1,3}|a|${COUNTS.join("|")}) (day|week|fortnight|month)s?( ago)?$`,
);

/** Refuses a date such as `next Friday`, whose meaning would move each day, and gives the date to write. */
export function refuseDrifting(text: string, today: Day | undefined): void {
  if (text === "" || text.length > MAX_DATE_LENGTH) return;
  const phrase =
    inEnglish(text)
      .toLowerCase()
      .replace(/^(?:by|on|until) /, "")
      .replace(CLOSE_OF_DAY, "") || "today";
  const read = (rest: string): Day[] | undefined => meaningsOf(rest, today ?? 0);
  const days = read(phrase) ?? readAroundTime(phrase, read)?.value;
  if (!days) return;
  const dates = days.map((day) => `${isoOf(day)} for ${formatDay(isoOf(day), { year: false })}`).join(", or ");
  const fault = `${quote(text)} would mean another date as the days pass`;
  const cure = today === undefined ? undefined : { values: days.map(isoOf), replaces: text };
  throw new CellMistake(curable("drifting-date", fault, `write ${cure ? dates : "the date"}`, cure));
}

/** The days that a phrase may mean today. */
function meaningsOf(phrase: string, today: Day): Day[] | undefined {
  if (NEAR_DAYS.has(phrase)) return [today + NEAR_DAYS.get(phrase)!];
  const span = SPAN.exec(phrase);
  if (span) {
    const count = (span[1] === "a" ? 1 : COUNTS.indexOf(span[1]) + 1 || Number(span[1])) * (span[3] ? -1 : 1);
    if (span[2] === "month") return [monthsOn(today, count)];
    return [today + count * (span[2] === "day" ? 1 : span[2] === "week" ? 7 : 14)];
  }
  const [, which, unit = ""] = /^(?:end of )?(?:the )?(?:(this|next|last) )?([a-z]+)$/.exec(phrase) ?? [];
  const shift = which === "next" ? 1 : which === "last" ? -1 : 0;
  const monday = today - weekdayOf(today) + 7 * shift;
  if (unit === "week") return [monday + 4, monday + 6];
  if (unit === "weekend") return [monday + 5, monday + 6];
  if (unit === "month") {
    const { year, month } = partsOf(monthsOn(today, shift));
    return [lastDayOf(year, month)!];
  }
  const weekday = weekdayNamed(unit);
  if (weekday === undefined) return undefined;
  const ahead = (weekday - weekdayOf(today) + 7) % 7;
  if (shift === 0) return [today + ahead];
  // People differ on whether "next Friday" is the first to come or that of next week.
  return [...new Set([shift > 0 ? today + (ahead || 7) : today + ahead - 7, monday + weekday])];
}

function monthsOn(day: Day, count: number): Day {
  const { year, month, date } = partsOf(day);
  const index = year * 12 + month - 1 + count;
  const [laterYear, laterMonth] = [Math.floor(index / 12), (index % 12) + 1];
  return dayAt(laterYear, laterMonth, date) ?? lastDayOf(laterYear, laterMonth)!;
}
