import type { Availability, Moment } from "./entry.js";

/** The settings that say how many are wanted, by when, and on which days. */
export interface Limits {
  readonly picks?: number;
  readonly decideBy?: Moment;
  readonly waitingCost?: number;
  readonly daysOff?: Availability;
}

/** Whether the limits are in dates, and whether in rounds. */
export function kindsOf({ decideBy, daysOff = [] }: Limits): { dates: boolean; rounds: boolean } {
  const isRound = [...(decideBy ? ["round" in decideBy] : []), ...daysOff.map((item) => "rounds" in item)];
  return { dates: isRound.includes(false), rounds: isRound.includes(true) };
}

/** The last day, or round, of the search. */
export function lastMoment({ decideBy }: Limits): number {
  return decideBy ? ("day" in decideBy ? decideBy.day : decideBy.round) : Infinity;
}

/** The first and last day, or round, of each stretch with no inspections. */
export function stretchesOff({ daysOff = [] }: Limits): [number, number][] {
  return daysOff.flatMap((item): [number, number][] =>
    "rounds" in item ? [item.rounds] : "days" in item ? [item.days] : "day" in item ? [[item.day, item.day]] : [],
  );
}
