import type { ScenarioBox } from "@pandora-search/planner";
import type { Box } from "@pandora-search/solver";
import type { readAvailability } from "../cells/availability.js";
import type { Calendar, OptionFacts } from "../../search/search.js";

/** A round, or a calendar day. */
export type Moment = { round: number } | { day: number };

export type Availability = ReturnType<typeof readAvailability>;

/** One option as its row gives it. Placing it in time completes its box and its facts. */
export interface Entry {
  readonly box: Box;
  readonly facts: OptionFacts;
  readonly deadline?: Moment;
  readonly available?: Availability;
  readonly inspected?: Moment;
  readonly applied?: Moment;
  /** When its yes came. */
  readonly answered?: Moment;
  /** The last moment of its `worth extra`. */
  readonly extraUntil?: Moment;
  readonly risks?: RowTerms;
  /** For a copy of a row that repeats: how many days after today it appears. */
  readonly appearsIn?: number;
}

/** The members of an entry that say when something happened, and their columns. */
export const PAST_MOMENTS = [
  ["inspected", "inspected"],
  ["applied", "I applied"],
  ["answered", "they said"],
] as const;

/** Every member that is one moment, and its column. */
export const MOMENTS = [["deadline", "deadline"], ["extraUntil", "worth extra until"], ...PAST_MOMENTS] as const;

/** What a row says beyond the paper's model. Times are in days, or in rounds. */
export interface RowTerms {
  readonly terms: Omit<ScenarioBox, keyof Box | "appears">;
  /** The time from one copy of the row to the next, and when the first comes. */
  readonly repeats?: { readonly gap: number; readonly first?: Moment };
  readonly screened?: "passed" | "failed";
  readonly isTaken?: boolean;
  readonly hasApplied?: boolean;
  readonly answer?: "yes" | "no";
}

/** Where a search stands in time. */
export interface Timing {
  /** The rounds that are spent. */
  readonly round: number;
  /** The rounds that were spent when today began. */
  readonly roundsBeforeToday: number;
  readonly calendar?: Calendar;
  /** Today, as a day or a round. */
  readonly now: number;
  /** The last round by a day, or a round itself. */
  readonly roundsBy: (moment: number) => number;
  /** With a calendar, masks of the weekdays that count for every option, and for those that name them. */
  readonly weekdays?: { readonly any: number; readonly named: number };
}

export function roundOf(moment: Moment | undefined): number | undefined {
  return moment && "round" in moment ? moment.round : undefined;
}

export function dayIn(moment: Moment | undefined): number | undefined {
  return moment && "day" in moment ? moment.day : undefined;
}

/** A range of rounds as a slot. */
export function slotOf([first, last]: readonly [number, number]): NonNullable<Box["slots"]>[number] {
  return first === last ? first : [first, last];
}

/** A moment as a number: its day, or its round. */
export function numberOfMoment(moment: Moment): number {
  return "day" in moment ? moment.day : moment.round;
}

/** The first and last of the scenario's rounds on a day, or of a round of the sheet. */
export function roundsOn({ calendar, now }: Timing, moment: number): [first: number, last: number] {
  return calendar ? [(moment - now) * calendar.perDay + 1, (moment - now + 1) * calendar.perDay] : [moment, moment];
}
