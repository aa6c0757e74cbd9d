/** A calendar day, as a whole number of days since 1970-01-01. No time zone or clock change moves it. */
export type Day = number;

/** The English weekdays, from Monday. */
export const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");

/** The English months, from January. */
export const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);

const MILLISECONDS_PER_DAY = 86_400_000;

/** Returns a day as `2027-01-04`. */
export function isoOf(day: Day): string {
  return new Date(day * MILLISECONDS_PER_DAY).toISOString().split("T")[0];
}

/** Returns the day of an ISO date. Throws a RangeError if there is no such date. */
export function dayOf(iso: string): Day {
  const parts = /^(\d{4}|\+\d{6})-(\d\d)-(\d\d)$/.exec(iso);
  const day = parts ? dayAt(Number(parts[1]), Number(parts[2]), Number(parts[3])) : undefined;
  if (day === undefined) throw new RangeError(`${JSON.stringify(iso)} is not a date such as 2027-01-04`);
  return day;
}

/** Returns the day with this year, month (from 1) and day of the month, if the calendar has it from the year 100 on. */
export function dayAt(year: number, month: number, date: number): Day | undefined {
  if (year < 100 || month < 1 || month > 12 || date < 1) return undefined;
  const time = Date.UTC(year, month - 1, date);
  return time < Date.UTC(year, month, 1) ? time / MILLISECONDS_PER_DAY : undefined;
}

/** Returns the last day of a month (from 1), if the calendar has that month. */
export function lastDayOf(year: number, month: number): Day | undefined {
  return dayAt(year, month, 1) === undefined ? undefined : Date.UTC(year, month, 0) / MILLISECONDS_PER_DAY;
}

/** Returns a day's year, its month from 1, and its day of the month. */
export function partsOf(day: Day): { year: number; month: number; date: number } {
  const time = new Date(day * MILLISECONDS_PER_DAY);
  return { year: time.getUTCFullYear(), month: time.getUTCMonth() + 1, date: time.getUTCDate() };
}

/** Returns 0 for a Monday, up to 6 for a Sunday. */
export function weekdayOf(day: Day): number {
  return (((day + 3) % 7) + 7) % 7;
}

/** Returns an ISO date as `Mon 4 Jan 2027`, or as `Mon 4 Jan` if `year` is false. */
export function formatDay(iso: string, options: { year?: boolean } = {}): string {
  const day = dayOf(iso);
  const { year, month, date } = partsOf(day);
  const text = `${WEEKDAYS[weekdayOf(day)].slice(0, 3)} ${date} ${MONTHS[month - 1].slice(0, 3)}`;
  return options.year === false ? text : `${text} ${year}`;
}
