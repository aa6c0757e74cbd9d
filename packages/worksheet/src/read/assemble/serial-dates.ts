import type { Entry, Moment } from "../rows/entry.js";
import { dayOf, type Day } from "../../search/days.js";

/** Spreadsheets store a date as the number of days since this one, and show that number if the cell loses its format. */
const EPOCH = dayOf("1899-12-30");
const [EARLIEST, LATEST] = [dayOf("2015-01-01"), dayOf("2060-01-01")];
/** A sheet of more options may well have that many rounds. */
const MAX_OPTIONS = 10_000;
const MAX_DAYS_AWAY = 731;

/** The day that a round would be as a spreadsheet's number for a date, if that is a likely one. */
export function dayOfSerial(round: number): Day | undefined {
  return EPOCH + round >= EARLIEST && EPOCH + round < LATEST ? EPOCH + round : undefined;
}

/** The entries with dates for their rounds, if every round is the number of a date within two years of today. */
export function withSerialsAsDates(entries: readonly Entry[], today: Day): Entry[] | undefined {
  if (entries.length > MAX_OPTIONS) return undefined;
  const isNear = (round: number): boolean => Math.abs(EPOCH + round - today) <= MAX_DAYS_AWAY;
  const fits = ({ deadline, inspected, available = [] }: Entry): boolean =>
    [deadline, inspected].every((moment) => !moment || "day" in moment || isNear(moment.round)) &&
    available.every((item) => !("rounds" in item) || (item.rounds[0] === item.rounds[1] && isNear(item.rounds[0])));
  if (!entries.every(fits)) return undefined;
  const dated = (moment?: Moment): Moment | undefined =>
    moment && "round" in moment ? { day: EPOCH + moment.round } : moment;
  return entries.map((entry) => ({
    ...entry,
    deadline: dated(entry.deadline),
    inspected: dated(entry.inspected),
    available: entry.available?.map((item) => ("rounds" in item ? { day: EPOCH + item.rounds[0] } : item)),
  }));
}
