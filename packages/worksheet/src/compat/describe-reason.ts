import type { NextMove } from "./next-move.js";
import { printable } from "../search/printable.js";
import type { Search } from "../search/search.js";
import { figuresOf, type Figures } from "../present/figures/figures.js";
import { describeObstacles } from "../present/words/obstacles.js";

const WHY_STOP = {
  "no-box-left": "no option is left that can be inspected and is worth its cost",
  "stopping-is-optimal": "no way of going on is expected to do better after costs",
  "no-better-plan": "no plan found for going on is expected to do better after costs",
};

/** Why a move is advised, in one sentence. */
export function describeReason(search: Search, move: NextMove): string {
  const { cause, offer, offerLapses } = move.grounds;
  const figures = figuresOf(search);
  if (cause !== "going-on-pays") {
    if (!offer) return describeObstacles(search);
    return `${printable(offer.box)} is the best offer in hand, at ${figures.value(offer.value, offer.box)}, and ${WHY_STOP[cause]}.`;
  }
  const [onward, now] = toldApart(figures, move.expectedUtility, offer?.gain ?? 0);
  const subject = move.action === "open" ? `Going on with ${printable(move.box)}` : "Going on";
  const goingOn = `${subject} has an expected ${figures.noun} of ${onward}${figures.span} after costs`;
  if (!offer) return figures.mustTake ? `${goingOn}.` : `${goingOn}, and no offer in hand beats taking nothing.`;
  const lost = offerLapses ? ", which will have expired by then" : "";
  return `${goingOn}, against ${now} for taking ${printable(offer.box)} now${lost}.`;
}

/** Two gains, rounded down to four digits or to as many more as tell them apart. */
function toldApart(figures: Figures, ...gains: [number, number]): string[] {
  for (let digits = 4; ; digits++) {
    const shown = gains.map((gain) => figures.outcome(gain, digits));
    if (shown[0] !== shown[1] || digits === 12) return shown;
  }
}
