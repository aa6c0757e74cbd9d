import { printable } from "../printable.js";
import type { Worksheet } from "../worksheet.js";
import { describeDate } from "./dates.js";
import { formatNumber } from "./numbers.js";

/** A result that can still be taken. */
export interface Offer {
  readonly name: string;
  readonly value: number;
  /** The last round in which it can be taken. */
  readonly deadline?: number;
  /** With a calendar, the last day on which it can be taken. */
  readonly date?: string;
}

/** The offers in hand that beat the fallback, the best first. */
export function offersInHand({ problem, state = {}, options, calendar }: Worksheet): Offer[] {
  const { results = [], withdrawn, round = 0, expiredBefore = round } = state;
  const valueOf = new Map(results.map(({ box, value }) => [box, value]));
  const gone = new Set(withdrawn);
  const sign = problem.goal === "min" ? -1 : 1;
  return problem.boxes
    .flatMap(({ name, deadline }, index) => {
      const value = valueOf.get(name);
      if (value === undefined || gone.has(name) || (deadline ?? Infinity) < expiredBefore) return [];
      if (sign * value <= sign * (problem.fallback ?? 0)) return [];
      return [{ name, value, deadline, date: calendar && options?.[index].deadline }];
    })
    .sort((a, b) => sign * (b.value - a.value));
}

/** A sentence for each offer in hand, and when it runs out. */
export function describeOffers(worksheet: Worksheet): string[] {
  return offersInHand(worksheet).map((offer) => {
    const limit = describeLimit(worksheet, offer);
    const term = limit === undefined ? ", with no deadline" : `: decide by ${limit}`;
    return `${printable(offer.name)} is on offer at ${formatNumber(offer.value)}${term}.`;
  });
}

/** The sentence for stopping now: with an offer, or with none. */
export function describeStop(worksheet: Worksheet, name: string | undefined): string {
  if (name === undefined)
    return `Inspect nothing${worksheet.state?.results?.length ? " more" : ""}, and take none of these options.`;
  const offer = offersInHand(worksheet).find((other) => other.name === name);
  if (!offer) return `Take ${printable(name)}.`;
  const limit = describeLimit(worksheet, offer);
  return `Take ${printable(name)} at ${formatNumber(offer.value)}${limit === undefined ? "" : `, by ${limit}`}.`;
}

function describeLimit({ calendar }: Worksheet, { date, deadline }: Offer): string | undefined {
  if (calendar) return date && `the end of ${describeDate(date, calendar)}`;
  return deadline === undefined ? undefined : `round ${formatNumber(deadline)}`;
}
