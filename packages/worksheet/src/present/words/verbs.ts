import type { Move } from "@pandora-search/planner";
import { printable } from "../../search/printable.js";
import type { Search } from "../../search/search.js";

/** How a kind of search names its moves, in lower case. Each but `takeIt` comes before an option's name. */
export interface Verbs {
  /** "inspect" by default; "view", say. */
  inspect: string;
  /** "screen" by default. */
  screen: string;
  /** "take" by default; "apply for", say. */
  take: string;
  /** Taking the option just named: "take it" by default. */
  takeIt: string;
  /** In place of `take`, where the answer takes days: "apply to", say. */
  apply?: string;
  /** Taking a yes: "take" by default; "accept", say. With `apply`, it is also for an offer that needs no answer. */
  accept?: string;
}

export const PLAIN_VERBS: Verbs = { inspect: "inspect", screen: "screen", take: "take", takeIt: "take it" };

/**
 * The verbs for one option. Where its answer takes days, to take it is to apply or to make an offer; and a yes, if the move
 * `secures` one or the search has one now, is just taken.
 */
export function verbsOn({ scenario, position }: Search, verbs: Verbs, box: string, secures?: boolean): Verbs {
  if (secures ?? position.boxes?.some((entry) => entry.box === box && entry.status === "offer" && entry.accepted))
    return { ...verbs, take: verbs.accept ?? "take", takeIt: `${verbs.accept ?? "take"} it` };
  const answer = scenario.boxes.find(({ name }) => name === box)?.answer;
  if (!answer?.days)
    return verbs.accept && verbs.apply ? { ...verbs, take: verbs.accept, takeIt: `${verbs.accept} it` } : verbs;
  if (verbs.apply) return { ...verbs, take: verbs.apply, takeIt: "apply" };
  if (verbs.take !== PLAIN_VERBS.take) return verbs;
  return {
    ...verbs,
    ...(answer.binding
      ? { take: "make an offer to", takeIt: "make an offer" }
      : { take: "apply for", takeIt: "apply" }),
  };
}

/** A move on an option, as in "apply for Mews". */
export function phraseOf(
  search: Search,
  verbs: Verbs,
  move: Extract<Move, { box: string }> & { secures?: boolean },
): string {
  const { action, box, secures } = move;
  return `${action === "take" ? verbsOn(search, verbs, box, secures).take : verbs[action === "open" ? "inspect" : action]} ${printable(box)}`;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
