import { isoOf, partsOf, type Day } from "../../search/days.js";
import { quote } from "../../search/printable.js";
import { CellMistake } from "./cell-mistake.js";
import { openEndOf, parseRange, parseWeekdays, splitDateList } from "./date-list.js";
import { inOrder, isPossible, resolveDate, type DateStyle } from "./date.js";
import { refuseDrifting } from "./drifting-date.js";
import { LAST_ROUND, readRounds, refuseGroupedRounds } from "./rounds.js";
import { readAroundTime } from "./time-of-day.js";
import { MAX_DATE_LENGTH, parseDate, plainSpelling, type WrittenDate } from "./written-date.js";

/** An item of a list: rounds, a range of days, a day listed singly, or weekdays as a mask with bit 0 for Monday. */
type When =
  { rounds: [first: number, last: number] } | { days: [first: Day, last: Day] } | { day: Day } | { weekdays: number };

/** An item with any time of day, as written. The open end of a range of days is infinite. */
export type Availability = When & { time?: string };

/** Reads a list of rounds, dates, ranges and weekday names. It returns at least one item, in the order written. */
export function readAvailability(text: string, style: DateStyle): Availability[] {
  const items = splitDateList(text, (written) => isPossible(written, style));
  if (items.length === 0)
    throw new CellMistake(`${quote(text)} lists no round or date: leave the cell empty for any time`);
  if (items.some((item) => /^\d+(( to | ?- ?)\d+)?$/i.test(item))) refuseGroupedRounds(text);
  const list = items.map((item) => readAsTyped(item, text, style));
  const openEnded = items.filter((item) => openEndOf(item)).length;
  if (openEnded > 1 || (openEnded > 0 && list.some((item) => "weekdays" in item))) {
    throw new CellMistake(
      `${quote(text)} may mean the days that fit all of its items, or any: list the dates, or ranges with both ends`,
    );
  }
  return list;
}

/** Reads `all`, or weekday names and ranges of them, as a mask with bit 0 for Monday. It is never 0. */
export function readWorkdays(text: string): number {
  if (/^(all( days)?|every ?day|daily)$/i.test(plainSpelling(text))) return 0b1111111;
  const masks = splitDateList(text, () => false).map(parseWeekdays);
  if (masks.length === 0 || masks.includes(undefined)) {
    throw new CellMistake(`${quote(text)} is not a list of weekdays: write one such as "Mon-Fri", "Mon, Wed" or "all"`);
  }
  return masks.reduce<number>((all, mask) => all | mask!, 0);
}

/** An item has been tidied and put into English, but a mistake quotes what was typed. */
function readAsTyped(item: string, cell: string, style: DateStyle): Availability {
  try {
    return readTimedItem(item, style);
  } catch (error) {
    if (!(error instanceof CellMistake) || cell.includes(item)) throw error;
    const typed = cell.split(/[,;|\r\n]/).find((piece) => splitDateList(piece, () => false)[0] === item) ?? cell;
    const { cure } = error.statement;
    if (cure?.replaces === item) cure.replaces = typed.trim();
    throw error.reworded((words) => words.replace(quote(item), () => quote(typed.trim())));
  }
}

function readTimedItem(item: string, style: DateStyle): Availability {
  const isShort = item.length <= MAX_DATE_LENGTH;
  const timed = isShort
    ? readAroundTime(item, (rest) => (/[:\d]\d ?[ap]m|\d[ap]m|\d:\d/i.test(rest) ? undefined : readDays(rest, style)))
    : undefined;
  // Programs write a date with no time as midnight.
  if (timed) return /^0?0:00(:00)?$/.test(timed.time) ? timed.value : { ...timed.value, time: timed.time };
  const when = readRoundsItem(item) ?? readDays(item, style);
  if (when) return when;
  refuseDrifting(openEndOf(item)?.end ?? item, style.near);
  const cure =
    'write a list such as "1, 3 to 5", "2027-01-04 to 2027-01-08" or "Mon, Wed", or leave the cell empty for any time';
  throw new CellMistake(`${quote(item)} is not a round, a date, a range or a weekday: ${cure}`);
}

function readRoundsItem(item: string): When | undefined {
  const open = openEndOf(item);
  const rounds = readRounds(open?.end ?? item);
  if (!rounds || !open) return rounds && { rounds };
  const end = rounds[0] + open.step;
  if (rounds[0] !== rounds[1] || end < 1 || end > LAST_ROUND) return undefined;
  return { rounds: open.isStart ? [end, LAST_ROUND] : [1, end] };
}

function readDays(item: string, style: DateStyle): When | undefined {
  const weekdays = parseWeekdays(item);
  if (weekdays) return { weekdays };
  const open = openEndOf(item);
  const written = parseDate(open?.end ?? item);
  if (!written) {
    const range = parseRange(item);
    return range && { days: resolveRange(range, item, style) };
  }
  const day = resolveDate(written, item, style);
  if (open) return { days: open.isStart ? [day + open.step, Infinity] : [-Infinity, day + open.step] };
  if (!written.isMonthEnd) return { day };
  throw new CellMistake(
    `${quote(item)} does not say which days: write a range such as "${isoOf(day - 6)} to ${isoOf(day)}"`,
  );
}

/** An end with no year takes it from the other end, across New Year if the months require that. */
function resolveRange([from, to]: [WrittenDate, WrittenDate], item: string, style: DateStyle): [Day, Day] {
  const resolve = (written: WrittenDate, year = written.year): Day => resolveDate({ ...written, year }, item, style);
  const monthOf = (written: WrittenDate): number => {
    const { month, date } = inOrder(written, style.order);
    return month > 12 ? date : month;
  };
  const newYears = monthOf(to) < monthOf(from) ? 1 : 0;
  const yearOfLast = from.year === undefined && to.year !== undefined ? partsOf(resolve(to)).year : undefined;
  const first = resolve(from, yearOfLast && yearOfLast - newYears);
  const last = resolve(to, to.year ?? partsOf(first).year + newYears);
  if (first > last) throw new CellMistake(`${quote(item)} runs backwards: write "${isoOf(last)} to ${isoOf(first)}"`);
  return [first, last];
}
