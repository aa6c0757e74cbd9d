import { liveOffers, type LiveOffer } from "@pandora-search/solver";
import type { Worksheet } from "../search/worksheet.js";
import { demandPaperModel } from "./paper-only.js";

/** A result that can still be taken. */
export interface Offer extends LiveOffer {
  /** With a calendar, the last day on which it can be taken. */
  date?: string;
}

/** The solver's live offers that beat the fallback, the best first, with their dates. */
export function offersInHand(worksheet: Worksheet): Offer[] {
  demandPaperModel(worksheet);
  const { problem, state, options = [] } = worksheet;
  const deadlineOf = new Map(options.map(({ name, deadline }) => [name, deadline]));
  return liveOffers(problem, { from: state })
    .filter(({ gain }) => gain > 0)
    .map((offer) => ({ ...offer, date: deadlineOf.get(offer.box) }));
}
