/** One opening that has been made, and what it showed. */
export interface Observation {
  /** The round of the opening. */
  round: number;
  /** The box's name. */
  box: string;
  /** What it showed, in the problem's unit. It may lie outside the box's distribution. */
  value: number;
}

/** Open a box in a round, take an opened box, or leave with the fallback. */
export type Action =
  { action: "open"; box: string; round: number } | { action: "take"; box: string } | { action: "leave" };

/** One opening of a plan. */
export interface Step {
  /** The round in which to open the box. */
  round: number;
  /** The box's name. */
  box: string;
  /**
   * After the worst results so far, the least good result here at which the plan stops and takes the best live offer;
   * null if no possible result stops it. At the last step every result does, so this is the box's worst possible
   * result, or the fallback if it has no worst.
   */
  stopAt: number | null;
  /** The chance of making this opening and all those listed before it. */
  reachProbability: number;
}

/** A strategy for one problem, what it earns, and a proof of how close that is to the optimum. */
export interface Plan {
  /** The method that produced it. */
  method: "paper" | "balanced" | "schedule" | "exact";
  /** The gain over the fallback less all costs. Never above what `next` really earns, and within 1% of it. */
  expectedUtility: number;
  /** Proven: no strategy earns more. */
  upperBound: number;
  /** `expectedUtility / upperBound`, or 1 when both are 0. */
  certifiedShare: number;
  /** Whether it is proven optimal, to a relative 1e-9. */
  optimal: boolean;
  /** For `"paper"` and `"balanced"`: the result at which the plan stops. */
  threshold?: number;
  /** The openings in order, for as long as every result is the worst possible. */
  steps: Step[];
  /** What to do after a history that followed this plan. Throws an {@link InputError} for any other. */
  next: (history: readonly Observation[]) => Action;
}
