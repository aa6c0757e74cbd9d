import { dayOf, formatDay, weekdayOf } from "../../search/days.js";
import { printable } from "../../search/printable.js";
import type { Calendar, OptionFacts, Search } from "../../search/search.js";
import { formatNumber } from "./numbers.js";

/** An ISO date with its weekday and its year, which reads the same in every country. */
export function formatDate(date: string, calendar?: Calendar, year = true): string {
  if (calendar?.locale === undefined) return formatDay(date, { year });
  const parts = {
    weekday: "short",
    day: "numeric",
    month: "short",
    year: year ? "numeric" : undefined,
    timeZone: "UTC",
  } as const;
  return new Date(date).toLocaleDateString(calendar.locale, parts).replace(",", "").replace(/\.$/, "");
}

/** A date within a sentence, which says so if it is today. This year goes without saying. */
export function describeDate(date: string, calendar: Calendar): string {
  const { today } = calendar;
  const day = formatDate(date, calendar, date.slice(0, 4) !== today.slice(0, 4));
  return date === today ? `today, ${day}` : day;
}

/** When an inspection happens, to follow a verb: "in round 3", "on Tue 5 Jan" or "today, Mon 4 Jan". */
export function describeMoment({ calendar }: Search, round: number, date: string | undefined): string {
  if (!calendar || !date) return `in round ${formatNumber(round)}`;
  return `${date === calendar.today ? "" : "on "}${describeDate(date, calendar)}`;
}

/** The time of day that an option's row gives for a date, to follow that date: " at 10am", " (evening)" or nothing. */
export function describeTime({ options }: Search, box: string, date: string | undefined): string {
  if (date === undefined) return "";
  const times = timesOn(
    options?.find(({ name }) => name === box),
    date,
  );
  if (times.length === 0) return "";
  const text = printable(times.join(", ").replaceAll(", ", " or "));
  return /^\d/.test(text) && !/-| to | until /.test(text) ? ` at ${text}` : ` (${text})`;
}

/** The different times of day that a row gives for a date, as written. */
export function timesOn(option: OptionFacts | undefined, date: string): string[] {
  const weekday = weekdayOf(dayOf(date));
  const matching = (option?.times ?? []).filter(
    ({ from = date, to = date, weekdays }) => from <= date && date <= to && (weekdays?.includes(weekday) ?? true),
  );
  return [...new Set(matching.map(({ time }) => time))];
}
