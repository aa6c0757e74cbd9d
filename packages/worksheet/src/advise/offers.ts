import { after, legalMoves } from "@pandora-search/planner";
import type { LiveOffer } from "@pandora-search/solver";
import { valueWhenTaken } from "../search/limits.js";
import type { Search } from "../search/search.js";

/** A result that can still be taken. */
export interface Offer extends LiveOffer {
  /** With a calendar, the last day on which it can be taken. */
  date?: string;
  /** Whether it has said yes, so that taking it is certain. */
  accepted?: boolean;
  /** Whether it must still be gone for, and its answer takes days. */
  needsAnswer?: boolean;
  /** Whether it has no result, so that its `value` is the mean of its estimate. */
  unseen?: boolean;
}

/** The offers in hand that beat the fallback, the best first. */
export function offersInHand({ scenario, position, calendar, options = [] }: Search): Offer[] {
  const { goal, fallback = 0 } = scenario;
  const held = new Map(
    after(scenario, position, { action: "leave" }).boxes.flatMap((entry) =>
      entry.status === "offer" ? [[entry.box, entry] as const] : [],
    ),
  );
  const offers = scenario.boxes.flatMap((terms, index): Offer[] => {
    const entry = held.get(terms.name);
    if (!entry) return [];
    const { box, value, until = Infinity, accepted } = entry;
    const gain = (goal === "min" ? -1 : 1) * (valueWhenTaken(terms, entry, position) - fallback);
    const moves = legalMoves({ ...scenario, horizon: undefined, boxes: [terms] }, { ...position, boxes: [entry] });
    if (gain <= 0 || !moves.some(({ action }) => action === "take")) return [];
    const deadline = accepted ? until : Math.min(terms.deadline ?? Infinity, until);
    const offer = {
      box,
      value,
      gain,
      ...(entry.unseen && { unseen: true }),
      ...(accepted ? { accepted } : terms.answer?.days ? { needsAnswer: true } : {}),
    };
    if (deadline === Infinity) return [offer];
    // An offer may last over a weekend that has no rounds.
    return [{ ...offer, deadline, ...(calendar && { date: options[index]?.deadline ?? calendar.dateOf(deadline) }) }];
  });
  return offers.sort((a, b) => b.gain - a.gain);
}
