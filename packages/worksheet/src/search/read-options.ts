import type { Goal } from "@pandora-search/solver";

/** Settings that win over those in the file. */
export interface ReadOptions {
  /** Whether a higher or a lower value is better. */
  goal?: Goal;
  /** What taking nothing gives: a number, or text as in a cell. */
  fallback?: number | string;
  /** Where the search stands: a date or a round, as in a cell. */
  today?: string;
  /** The inspections that fit in a day, from 1 to 1,000. */
  perDay?: number;
  /** The weekdays on which inspections happen, such as `Mon-Fri` or `all`. */
  workdays?: string;
  /** Whether 03/04/2027 has the day or the month first. */
  dateOrder?: "dmy" | "mdy";
  /** The decimal mark. */
  decimal?: "." | ",";
  /** The name of the sheet to read from a workbook. */
  sheet?: string;
  /** What the sheet's own headers mean, as in `{ Fitter: "name", "Offer ends": "deadline", Price: "unused" }`. */
  columns?: Readonly<Record<string, string>>;
  /** The settings of a real search, by name and as in a cell: `{ lasts: "1 year", "you pay": "rent" }`. */
  settings?: Readonly<Record<string, string>>;
  /** The ISO date to use for `today` if nothing else gives it. The package never reads the clock. */
  systemDate?: string;
}
