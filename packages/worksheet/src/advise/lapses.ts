import { dayOf } from "../search/days.js";
import type { Search } from "../search/search.js";

/** An offer that ran out longer ago than this many days is no news. */
const RECENT_DAYS = 7;

/** An option whose time has run out. */
export interface Lapse {
  box: string;
  /** Its result, if it was an offer that beat the fallback and has just run out. */
  value?: number;
  /** With a calendar, its last day. */
  date?: string;
}

/** The offers that have just run out, and the options whose deadline passed before any result, in the sheet's order. */
export function lapsesOf({ options = [], calendar, scenario: { goal, fallback = 0 } }: Search): Lapse[] {
  return options.flatMap(({ name: box, expired, withdrawn, taken, result, deadline: date }): Lapse[] => {
    if (!expired || withdrawn || taken) return [];
    if (result === undefined) return [{ box, date }];
    const isRecent = !calendar || !date || dayOf(calendar.today) - dayOf(date) <= RECENT_DAYS;
    return isRecent && (goal === "min" ? result < fallback : result > fallback) ? [{ box, value: result, date }] : [];
  });
}
