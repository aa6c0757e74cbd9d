import type { Goal, Problem } from "@pandora-search/solver";
import type { Remark } from "./remarks.js";

/** A file or a table that has been understood. */
export interface Worksheet {
  /** The search, valid for the solver, with its boxes in the order of the rows. */
  problem: Problem;
  /** The first row above the header that is not a setting. */
  title?: string;
  /** What is legal but may be unmeant, such as a column that is not used. */
  warnings: Remark[];
}

/** Settings that win over those in the file. */
export interface ReadOptions {
  /** Whether a higher or a lower value is better. */
  goal?: Goal;
  /** What taking nothing gives. */
  fallback?: number;
}
