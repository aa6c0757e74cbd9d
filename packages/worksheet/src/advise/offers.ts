import { after, legalMoves } from "@pandora-search/planner";
import type { LiveOffer } from "@pandora-search/solver";
import type { Search } from "../search/search.js";

/** A result that can still be taken. */
export interface Offer extends LiveOffer {
  /** With a calendar, the last day on which it can be taken. */
  date?: string;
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
    const { box, value, until = Infinity } = entry;
    const gain = goal === "min" ? fallback - value : value - fallback;
    const moves = legalMoves({ ...scenario, horizon: undefined, boxes: [terms] }, { ...position, boxes: [entry] });
    if (gain <= 0 || !moves.some(({ action }) => action === "take")) return [];
    const deadline = Math.min(terms.deadline ?? Infinity, until);
    if (deadline === Infinity) return [{ box, value, gain }];
    // An offer may last over a weekend that has no rounds.
    return [
      { box, value, gain, deadline, ...(calendar && { date: options[index]?.deadline ?? calendar.dateOf(deadline) }) },
    ];
  });
  return offers.sort((a, b) => b.gain - a.gain);
}
