import type { DistributionSpec } from "@pandora-search/distributions";
import type { Position, Scenario } from "@pandora-search/planner";
import type { Problem, SearchState } from "@pandora-search/solver";
import type { Remark } from "./remarks.js";

/** A file or a table that has been understood. */
export interface Worksheet {
  /** The search, valid for the solver, with its boxes in the order of the rows. */
  problem: Problem;
  /** Where the search stands: pass it to the solver as `from`. Expired options count as withdrawn. */
  state: SearchState;
  /**
   * The whole search, present only if it goes beyond the paper's model. `problem` and `state` then hold just the part that
   * that model can say. With a calendar, round 1 is today's first, and every day has rounds.
   */
  scenario?: Scenario;
  /** Where `scenario` stands: pass it to the planner as `from`. */
  position?: Position;
  /** How the amounts that were typed became those of `problem` and `scenario`, if the sheet asks for any arithmetic. */
  units?: Units;
  /** The first row above the header that is not a setting. */
  title?: string;
  /** What is legal but may be unmeant, such as a column that is not used. */
  warnings: Remark[];
  /** What a sheet says of each option, in the order of the boxes. A JSON problem has none. */
  options?: OptionFacts[];
  /** The date of each round, if the sheet speaks in dates. */
  calendar?: Calendar;
}

/**
 * A box's value is the typed one × `pointWorth` × `periods`, less its `pays`, or plus it where lower is better. The
 * fallback and the results are converted alike. Costs are paid once, and are in the unit of the boxes.
 */
export interface Units {
  /** What one point is worth, if values are scores. */
  pointWorth?: number;
  /** The period in which values are read and shown, if they recur. */
  period?: "week" | "month" | "year";
  /** How many such periods an option is kept for. */
  periods?: number;
  /** What is paid on taking the fallback, in all. */
  fallbackPays?: number;
  /** Whether one must be taken. The fallback is then a made-up number far from the values, which is never to be shown. */
  mustTake?: boolean;
}

/** What a worksheet that was read from a table also holds, for our own wording. It is no part of the public type. */
export interface Wording {
  /** The sign or code of the currency that the sheet names, as written, if it names just one. */
  currency?: string;
}

/** What a row says that its box does not. */
export interface OptionFacts {
  /** The option's name. */
  name: string;
  /** Its row, from 1. */
  row: number;
  /** What inspecting it showed, in the unit of its box. */
  result?: number;
  /** What is paid on taking it, in all, if the sheet says what you pay. See {@link Units}. */
  pays?: number;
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
  /** Whether that result should have come by today. It is then taken to come tomorrow. */
  overdue?: boolean;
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
}
