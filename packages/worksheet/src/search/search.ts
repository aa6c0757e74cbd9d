import type { DistributionSpec } from "@pandora-search/distributions";
import type { Position, Scenario } from "@pandora-search/planner";
import type { Remark } from "./remarks.js";

/** A sheet or a JSON problem that has been understood. All advice starts from it. */
export interface Search {
  /** What there is to choose from, valid for the planner, with its boxes in the order of the rows. */
  scenario: Scenario;
  /** Where `scenario` stands: pass it to the planner as `from`. */
  position: Position;
  /**
   * The date of each of the scenario's rounds, if the sheet speaks in dates. Where days matter, as with a slow result, round 1
   * is today's first and every day has rounds. Elsewhere only the days with inspections have rounds.
   */
  calendar?: Calendar;
  /** How the amounts that were typed became those of `scenario`, if the sheet asks for any arithmetic. */
  units?: Units;
  /** The sign or code of the currency that the sheet names, as written, if it names just one. */
  currency?: string;
  /** The decimal mark with which its figures are shown; a point by default. Reading does not set it. */
  decimal?: "." | ",";
  /** The first row above the header that is not a setting. */
  title?: string;
  /** What is legal but may be unmeant, such as a column that is not used. */
  warnings: Remark[];
  /** What a sheet says of each option, in the order of the boxes. A JSON problem has none. */
  options?: OptionFacts[];
}

/**
 * A box's value is the typed one × `pointWorth` × `periods`, less its `pays`, or plus it where lower is better. The
 * fallback and the results are converted alike. Costs are paid once, and are in the unit of the boxes.
 */
export interface Units {
  /** What one point is worth, if values are scores. */
  pointWorth?: number;
  /** What the points are called, such as `stars`; `points` by default. Reading does not set it. */
  pointName?: string;
  /** The period in which values are read and shown, if they recur. */
  period?: "week" | "month" | "year";
  /** How many such periods an option is kept for. */
  periods?: number;
  /** What is paid on taking the fallback, in all. */
  fallbackPays?: number;
  /** Whether one must be taken. The fallback is then a made-up number far from the values, which is never to be shown. */
  mustTake?: boolean;
}

/** What a row says that its box does not. */
export interface OptionFacts {
  /** The option's name. */
  name: string;
  /** Its row, from 1. */
  row: number;
  /** For an option that is only expected to appear: the name in the row that repeats. */
  repeatOf?: string;
  /** What inspecting it showed, in the unit of its box. */
  result?: number;
  /** What is paid on taking it, in all, if the sheet says what you pay. See {@link Units}. */
  pays?: number;
  /** What its `worth extra` comes to in all, which counts in its favour like so much less to pay. */
  extra?: number;
  /** The amounts from which its box was worked out, if the sheet asks for any arithmetic. */
  typed?: {
    /** Its value, before {@link Units} are applied. One typed for another period is restated for that of the units. */
    value: DistributionSpec;
    /** Its result, likewise. */
    result?: number;
    /** What is paid on taking it, for each column that is filled. */
    paid: {
      /** The column's header. */
      header: string;
      /** The amount as typed. */
      amount: number;
      /** The period that the amount is for. Absent if it is paid once. */
      period?: "week" | "month" | "year";
      /** What it comes to in all. */
      total: number;
    }[];
    /** The text of its `cost` cell, if that has a time in it, such as `£10 + 2h`. */
    cost?: string;
  };
  /** Whether it is marked as withdrawn, or as having failed. */
  withdrawn: boolean;
  /** Whether its deadline has passed, or its offer has run out. */
  expired: boolean;
  /** Whether its result is on its way. */
  pending?: boolean;
  /** Whether it has been gone for, and its answer is on its way. */
  applied?: boolean;
  /** Whether that result or answer should have come by today. It is then taken to come tomorrow. */
  overdue?: boolean;
  /** Whether it is overdue only in that its day is today. */
  dueToday?: boolean;
  /** Whether it has been taken. */
  taken?: boolean;
  /** With a calendar: the ISO date by the end of which it must be taken. */
  deadline?: string;
  /** The text of its `available` cell. */
  available?: string;
  /** The times of day in that cell, if it has any. They are for showing, and do not change the plan. */
  times?: {
    /** As written, such as `10am`, `14:00-16:00` or `evening`. */
    time: string;
    /** The first and the last ISO date that it goes with. An open end is left out. */
    from?: string;
    /** See `from`. */
    to?: string;
    /** The weekdays that it goes with, with 0 for Monday. */
    weekdays?: number[];
  }[];
}

/** How rounds fall on calendar days. */
export interface Calendar {
  /** Where the search stands, as an ISO date. */
  today: string;
  /** The inspections that fit in a day. */
  perDay: number;
  /** The ISO date of a round. */
  dateOf: (round: number) => string;
  /** The locale in which dates are shown, such as `en-US`; as in `Mon 4 Jan` by default. Reading does not set it. */
  locale?: string;
}
