import {
  MAX_DATE_LENGTH,
  parseDate,
  plainSpelling,
  startsWithTime,
  weekdayNamed,
  type WrittenDate,
} from "./written-date.js";

const RANGE_SIGN = / (?:to|until|till|through|thru) | ?-+ ?/gi;
const DAY_IN_FRONT = /^(?:[a-z]+\.?,? )?\d\d?(?:(?:st|nd|rd|th|\.)?(?=[ -]?(?:of )?[a-z]{3})|\.(?=\d\d?\.))/i;

/**
 * Splits a list into items in plain spelling, and keeps the commas that are part of a date. A weekday and a comma belong
 * to the next date if `agrees` says so, unless the weekday is itself the last of several.
 */
export function splitDateList(text: string, agrees: (written: WrittenDate) => boolean): string[] {
  return text.split(/[;|\r\n]/).flatMap((part) => {
    const items: string[] = [];
    for (const piece of plainSpelling(part)
      .split(/,| and | & /i)
      .map((item) => item.trim())) {
      if (piece === "") continue;
      if (endsDate(items.at(-1), piece)) items[items.length - 1] += `, ${piece}`;
      else items.push(piece);
    }
    return joinWeekdays(items, agrees);
  });
}

/** Whether a piece is the year or the time of the date before its comma. */
function endsDate(before: string | undefined, piece: string): boolean {
  if (before === undefined || before.length > MAX_DATE_LENGTH) return false;
  return (
    startsWithTime(piece) ||
    (/[a-z]{3}/i.test(before) && /\d/.test(before) && /^\d{4}(?![\d/.]|-\w+-\d+\b(?![-/]))/.test(piece))
  );
}

function joinWeekdays(pieces: string[], agrees: (written: WrittenDate) => boolean): string[] {
  const items: string[] = [];
  for (const piece of pieces) {
    const before = items.at(-1) ?? "";
    const joined = `${before}, ${piece}`;
    const word = before.length > MAX_DATE_LENGTH ? "" : before.split(/[ -]/).at(-1)!;
    let belongs = false;
    if (weekdayNamed(word) !== undefined && word !== before) {
      belongs = parseRange(joined) !== undefined;
    } else if (weekdayNamed(word) !== undefined && parseWeekdays(items.at(-2) ?? "") === undefined) {
      const written = parseDate(joined) ?? parseRange(joined)?.[0];
      belongs = written !== undefined && agrees(written);
    }
    if (belongs) items[items.length - 1] = joined;
    else items.push(piece);
  }
  return items;
}

/** Returns the mask, with bit 0 for Monday, of `Tue`, `Mon-Wed`, `Sat to Mon`, `Mon/Thu`, `weekdays` or `weekends`. */
export function parseWeekdays(item: string): number | undefined {
  if (item.length > MAX_DATE_LENGTH || /\d/.test(item)) return undefined;
  if (/^weekdays?$/i.test(item)) return 0b0011111;
  if (/^weekends?$/i.test(item)) return 0b1100000;
  let mask = 0;
  for (const run of item.replace(RANGE_SIGN, "-").split(/[ /+]+/)) {
    const ends = run.split("-").map(weekdayNamed);
    if (ends.length > 2 || ends.includes(undefined)) return undefined;
    const [first, last = first] = ends as number[];
    for (let step = 0; step <= (last - first + 7) % 7; step++) mask |= 1 << ((first + step) % 7);
  }
  return mask;
}

/** Takes a range of dates apart. In `4-8 Jan` and `Jan 4-8` the ends share the month. Undefined for any other shape. */
export function parseRange(item: string): [WrittenDate, WrittenDate] | undefined {
  if (item.length > MAX_DATE_LENGTH) return undefined;
  for (const sign of item.matchAll(RANGE_SIGN)) {
    const [left, right] = [item.slice(0, sign.index), item.slice(sign.index + sign[0].length)];
    let [first, last] = [parseDate(left), parseDate(right)];
    if (last && !first) first = parseDate(withMonthOf(left, right));
    else if (first && !last && /^[a-z]+\.? \d\d?(?:st|nd|rd|th)?$/i.test(left))
      last = parseDate(`${left.split(" ")[0]} ${right}`);
    if (first && last) return [first, last];
  }
  return undefined;
}

/** A day of the month, followed by all that comes after the day in a fuller date. Empty if they do not fit. */
function withMonthOf(day: string, fuller: string): string {
  const fits = /^(?:[a-z]+\.?,? )?\d\d?(?:st|nd|rd|th|\.)?$/i.test(day) && DAY_IN_FRONT.test(fuller);
  return fits ? fuller.replace(DAY_IN_FRONT, day) : "";
}
