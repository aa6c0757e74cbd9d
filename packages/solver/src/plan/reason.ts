import type { Problem } from "../problem/types.js";
import type { Search } from "../search/search.js";
import type { NamedOffer } from "./standing.js";
import type { Action } from "./types.js";

/** What the advice rests on. */
export interface Grounds {
  readonly problem: Problem;
  readonly search: Search;
  /** The best live offer. */
  readonly offer?: NamedOffer;
  readonly expectedUtility: number;
  readonly isOptimal: boolean;
}

/** Why `action` is advised, in one plain sentence. It names no round, so that it also suits a search by dates. */
export function reasonFor(action: Action, { problem, search, offer, expectedUtility, isOptimal }: Grounds): string {
  const noun = problem.goal === "min" ? "saving" : "gain";
  if (action.action === "open") {
    const digits = digitsToTell(expectedUtility, offer?.gain ?? 0);
    const goingOn = `Going on with ${action.box} has an expected ${noun} of ${roundedDown(expectedUtility, digits)}`;
    if (!offer) return `${goingOn} after costs, and no offer in hand beats taking nothing.`;
    const lost = offer.deadline < action.round ? ", which will have expired by then" : "";
    return `${goingOn} after costs, against ${roundedDown(offer.gain, digits)} for taking ${offer.box} now${lost}.`;
  }
  if (!offer)
    return "No offer in hand beats taking nothing, and no option is left that is worth the cost of inspecting.";
  const best = `${offer.box} is the best offer in hand, at ${offer.value.toLocaleString("en-US", { maximumSignificantDigits: 15 })}`;
  if (search.size === 0) return `${best}, and no option is left that is worth the cost of inspecting.`;
  return `${best}, and ${isOptimal ? "no way of going on" : "no plan found for going on"} is expected to do better after costs.`;
}

/** Enough significant digits, and at least four, to tell two numbers apart. */
function digitsToTell(a: number, b: number): number {
  let digits = 4;
  while (digits < 12 && roundedDown(a, digits) === roundedDown(b, digits)) digits++;
  return digits;
}

function roundedDown(value: number, digits: number): string {
  const options = { maximumSignificantDigits: digits, roundingMode: "floor" } as const;
  // The last digits are rounding noise, which must not turn 73 into 72.9.
  return Number(value.toPrecision(13)).toLocaleString("en-US", options);
}
