import type { Box, Problem } from "@pandora-search/solver";

/** A search as people meet it. Every `Problem` is one. With specs for its values, this is also the JSON format, version 2. */
export interface Scenario extends Omit<Problem, "version" | "boxes"> {
  /** The version of the file format. Version 1 refuses the fields that a `Problem` lacks. */
  version?: 1 | 2;
  /** Take at most this many; 1 by default. Each place left unfilled gives the fallback. */
  picks?: number;
  /** 1 by default. Round r falls on day ⌈r / roundsPerDay⌉. */
  roundsPerDay?: number;
  /** Paid for each new day that the search runs into; 0 by default. */
  waitingCost?: number;
  /** The share of each estimate's variance that all have in common, from 0 to 0.9, so that each result revises the others. 0 by default: no learning. */
  sharedError?: number;
  /** The most that may be paid for screening, opening and applying. Waiting costs do not count. */
  budget?: number;
  /** The most results that may be pending at a time. */
  atOnce?: number;
  /** The options, which are independent unless there is a `sharedError`. */
  boxes: ScenarioBox[];
}

/** One option of a {@link Scenario}. */
export interface ScenarioBox extends Box {
  /** The first round in which it exists; 1 by default. */
  appears?: number;
  /** In days. Each night after it appears it survives with chance 2^(−1/halfLife), opened or not. */
  halfLife?: number;
  /** The chance that taking it succeeds; 1 by default. A no is final. */
  acceptChance?: number;
  /** Whole days until its result, which comes in the first round of that day; 0 by default. */
  delay?: number;
  /** Its offer ends this many whole days after the day of its result, or at its deadline if that is sooner. */
  holdsFor?: number;
  /** A quick test for a deal-breaker, made before opening. `value` is what the box is worth if it passes. */
  screen?: { cost: number; passChance: number };
  /** Whether it may be taken unopened, for its mean value; with a screen, only after passing. */
  unseen?: boolean;
  /** From each `round` on, its value is higher `by` so much. They add up. Its `value`, and a result, are before any change. */
  changes?: { round: number; by: number }[];
  /** Whether it neither teaches nor learns under a `sharedError`. Nor does any box whose variance is 0 or infinite. */
  independent?: boolean;
  /** How it answers when you go for it. Without this the answer comes at once, and for free. */
  answer?: {
    /** Whole days from going for it to hearing. The answer comes in the first round of that day. */
    days: number;
    /** Paid on going for it; 0 by default. */
    cost?: number;
    /** Whether a yes fills a place, as with an offer to a candidate. Otherwise you may still turn it down, as with a flat. */
    binding?: boolean;
    /** Where it does not bind, a yes lasts this many whole days after its own; 0 by default. */
    holdsFor?: number;
  };
}

/** A snapshot of a search. Nobody asks how it came about. */
export interface Position {
  /** Now; 1 by default. */
  round?: number;
  /** Whether this round's opening has been made. */
  roundUsed?: boolean;
  /** Those not listed are untouched. */
  boxes?: BoxStatus[];
  /** What has been paid so far, against the budget; 0 by default. */
  spent?: number;
}

/** A position with every member set, but for `spent` where there is no budget. */
export type Snapshot = Position & Required<Omit<Position, "spent">>;

/**
 * What has happened to a box. A pending result comes in round `due`; if that is not after the position's round, it is
 * overdue, and is expected in the first round of the next day. An offer's `until` is its last round under `holdsFor`,
 * counted from now by default. One that you have gone for has its `answerDue`, which may be overdue too. After a yes it is
 * `accepted`, and can be taken up to round `until`. With `unseen`, its `value` is its mean, and no result. `appliedIn` is the round in which you went for it, now by default. A box is gone if it has vanished, expired, failed or refused.
 * The `value` of one that is gone or taken is its result, which still teaches.
 */
export type BoxStatus = { box: string } & (
  | { status: "passed" }
  | { status: "pending"; due: number; passed?: boolean }
  | {
      status: "offer";
      value: number;
      until?: number;
      answerDue?: number;
      accepted?: boolean;
      unseen?: boolean;
      appliedIn?: number;
    }
  | { status: "gone"; value?: number }
  | { status: "taken"; value?: number }
);

/** Screen, open or go for a box; go to the next round; or end the search. */
export type Move = { action: "screen" | "open" | "take"; box: string } | { action: "wait" } | { action: "leave" };

/** What to do at every position. Its figures count from `from`: costs paid and boxes taken are left out. */
export interface Strategy {
  /** What to do now. Of equal moves, it acts and does not wait. */
  move: Move;
  /** A legal move at any position from there on; at `from` it is `move`. */
  next(position: Position): Move;
  /** What `next` earns: exact, or an estimate less three standard errors. */
  expectedUtility: number;
  /** 0 only where exact. An estimate allows for a loss too rare to have shown in its runs. */
  standardError: number;
  /** Proven, and never an estimate: no strategy earns more. */
  upperBound: number;
  /** `expectedUtility / upperBound`, or 1 when both are 0. */
  certifiedShare: number;
  /** Whether it is proven optimal. */
  optimal: boolean;
}

/** A move that could be made now. */
export interface Alternative {
  /** The move. */
  move: Move;
  /** How much less it earns than the best move, with good play after either. Never below 0. */
  loss: number;
  /** The standard error of `loss`; 0 where it is exact. */
  standardError: number;
}
