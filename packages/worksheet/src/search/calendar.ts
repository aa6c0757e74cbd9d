import type { Position } from "@pandora-search/planner";
import { dayOf, isoOf } from "./days.js";
import type { Calendar, Search } from "./search.js";

/** The calendar in which round 1 is today's first, and every day has rounds. */
export function dailyCalendar(today: string, perDay: number): Calendar {
  return { today, perDay, dateOf: (round) => isoOf(dayOf(today) + Math.ceil(round / perDay) - 1) };
}

/** A round's ISO `date` as a member to spread, or nothing if there is no calendar. */
export function dated({ calendar }: Pick<Search, "calendar">, round: number): { date?: string } {
  return calendar ? { date: calendar.dateOf(round) } : {};
}

/** After some rounds are spent, a search moves on to the next, unless an offer must be taken before that. */
export function startAfter(spent: number, isOfferEnding: boolean): Position {
  return { round: isOfferEnding ? spent : spent + 1, roundUsed: isOfferEnding };
}

/** The first round in which an inspection can still be made. */
export function nextFreeRound({ round = 1, roundUsed = false }: Position): number {
  return round + Number(roundUsed);
}
