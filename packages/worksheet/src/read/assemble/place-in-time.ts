import { formatDay, isoOf, partsOf } from "../../search/days.js";
import { quote } from "../../search/printable.js";
import { curable, type Findings, type Remark } from "../../search/remarks.js";
import { dayOfNumber } from "../cells/date-as-number.js";
import type { Columns, Role } from "../columns/columns.js";
import { dayIn, MOMENTS, numberOfMoment, PAST_MOMENTS, roundOf, type Entry, type Timing } from "../rows/entry.js";
import type { Settings } from "../rows/settings.js";
import { placeByDates } from "./by-dates.js";
import { placeByRounds } from "./by-rounds.js";

const MONDAY_TO_FRIDAY = 0b0011111;

/** Decides whether the sheet counts in rounds or in dates, and places its entries. Undefined after a mistake. */
export function placeInTime(
  entries: readonly Entry[],
  columns: Columns,
  settings: Settings,
  { mistakes, warnings }: Findings,
): Timing | undefined {
  const { perDay, workdays, systemDay } = settings;
  const { rounds, dates } = cellsByKind(entries, columns);
  // A script may give the date with every file.
  const isIdle =
    settings.today?.place.row === undefined &&
    dayIn(settings.today?.value) !== undefined &&
    rounds.count > 0 &&
    dates.count === 0;
  const today = isIdle ? undefined : settings.today;
  if (isIdle) {
    const message =
      "the date is not used, since the sheet counts in rounds: if its numbers are days of the month, write them as dates";
    warnings.push({ option: "today", code: "no-effect", message, prominent: true });
  }
  const hasWeek = perDay !== undefined || workdays !== undefined;
  const prefersDates =
    dates.count > 0 ? dates.count >= rounds.count : (hasWeek || settings.namesDates === true) && rounds.count === 0;
  const usesDates = today && rounds.count + dates.count === 0 ? "day" in today.value : prefersDates;
  const mixed = `but the rest of the sheet has ${usesDates ? "dates" : "rounds"}: use one kind throughout`;
  const misfits = (usesDates ? rounds : dates).cells.map((cell) => ({
    code: "mixed-times",
    ...cell.place,
    message: describeMisfit(cell, mixed),
  }));
  if (today && "day" in today.value !== usesDates) {
    misfits.push({
      code: "mixed-times",
      ...today.place,
      message: `"today" is ${usesDates ? "a round" : "a date or a weekday"}, ${mixed}`,
    });
  }
  mistakes.push(...misfits);
  if (misfits.length > 0) return undefined;

  const now = usesDates ? (dayIn(today?.value) ?? systemDay) : roundOf(today?.value);
  const past = PAST_MOMENTS.filter(([, role]) => columns.has(role));
  for (const entry of now === undefined || past.length === 0 ? [] : entries) {
    for (const [member, role] of past) {
      const when = entry[member] && numberOfMoment(entry[member]);
      if (when === undefined || when <= now!) continue;
      const [then, current] = [when, now!].map((time) => (usesDates ? isoOf(time) : `round ${time}`));
      const message = `${then} is after today, which is ${current}: correct it, or move "today" on`;
      mistakes.push({ code: "after-today", row: entry.facts.row, ...columns.get(role), message });
    }
  }
  if (!usesDates) {
    if (hasWeek)
      warnings.push({
        code: "no-effect",
        message: '"per day" and "workdays" are not used, since the sheet counts in rounds',
      });
    return placeByRounds(entries, now);
  }
  if (now !== undefined)
    return placeByDates(entries, {
      today: now,
      perDay: perDay ?? 1,
      workdays: workdays ?? MONDAY_TO_FRIDAY,
      namedDaysOff: workdays === undefined ? namedWeekend(entries, columns, warnings) : 0,
    });
  if (mistakes.length === 0)
    mistakes.push(
      curable("missing-setting", 'the sheet has dates but no "today"', "add that setting above the header", {
        setting: "today",
      }),
    );
  return undefined;
}

/** The days of the weekend that options name, as a mask. Without a `workdays` setting they count, with a note. */
function namedWeekend(entries: readonly Entry[], columns: Columns, warnings: Remark[]): number {
  let named = 0;
  for (const { facts, available = [] } of entries) {
    const before = named;
    for (const item of available) if ("weekdays" in item) named |= item.weekdays & ~MONDAY_TO_FRIDAY;
    if (before !== 0 || named === 0) continue;
    const message =
      'a Saturday or Sunday counts for the options that name it: set "workdays" if you do not inspect then';
    warnings.push({
      code: "weekend-counts",
      cure: { setting: "workdays" },
      row: facts.row,
      ...columns.get("available"),
      message,
    });
  }
  return named;
}

/** A cell that says when, with its first round or single day. */
interface TimeCell {
  readonly place: Omit<Remark, "message">;
  readonly round?: number;
  readonly day?: number;
  /** Known for an `available` cell. */
  readonly text?: string;
}

function serialInWords(round: number): string | undefined {
  const day = dayOfNumber(round);
  return day === undefined ? undefined : formatDay(isoOf(day));
}

/** Why a cell does not fit the others. Often the spreadsheet has changed what was typed. */
function describeMisfit({ round, day, text }: TimeCell, mixed: string): string {
  const shown = quote(text ?? (day === undefined ? String(round) : isoOf(day)));
  if (round !== undefined) {
    const date = serialInWords(round);
    return `${shown} is a round, ${mixed}${date ? `. A spreadsheet stores ${date} as that number, so format the cell as a date` : ""}`;
  }
  if (day === undefined || text === undefined) return `${shown} is a date or a weekday, ${mixed}`;
  const { month, date } = partsOf(day);
  const [first, last] = [Math.min(month, date), Math.max(month, date)];
  return `${shown} is a date, ${mixed}. A spreadsheet turns ${first}-${last} into a date, so for those rounds write "${first} to ${last}"`;
}

/** How many cells are of one kind, and the first of them. */
interface Tally {
  count: number;
  readonly cells: TimeCell[];
}

const MAX_CELLS = 1000;

function cellsByKind(entries: readonly Entry[], columns: Columns): { rounds: Tally; dates: Tally } {
  const rounds: Tally = { count: 0, cells: [] };
  const dates: Tally = { count: 0, cells: [] };
  const add = (row: number, role: Role, when: Omit<TimeCell, "place">): void => {
    const tally = when.round === undefined ? dates : rounds;
    if (tally.count++ < MAX_CELLS) tally.cells.push({ place: { row, ...columns.get(role) }, ...when });
  };
  const moments = MOMENTS.filter(([, role]) => columns.has(role)).map(([member, role]) => ({ member, role }));
  for (const entry of entries) {
    const { facts, available } = entry;
    for (const { member, role } of moments) if (entry[member]) add(facts.row, role, entry[member]);
    if (!available) continue;
    const text = facts.available;
    const counted = available.find((item) => "rounds" in item);
    const named = available.find((item) => !("rounds" in item));
    if (counted) add(facts.row, "available", { text, round: counted.rounds[0] });
    if (named)
      add(facts.row, "available", { text, day: available.length === 1 && "day" in named ? named.day : undefined });
  }
  return { rounds, dates };
}
