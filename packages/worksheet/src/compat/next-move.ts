import type { Action, GroundedAdvice, Grounds, Plan } from "@pandora-search/solver";
import type { Search } from "../search/search.js";
import { offersInHand } from "../advise/offers.js";
import { assessOptions } from "../advise/statuses.js";

/** What to do now, what that is worth, and why. */
export type NextMove = Action & Pick<GroundedAdvice, "expectedUtility" | "grounds">;

/** The first move of a plan made from `worksheet.state`, with the grounds that `advise` would give, and no further solving. */
export function nextMoveOf(search: Search, plan: Plan): NextMove {
  const move = plan.next([]);
  const offer = offersInHand(search).at(0);
  const isOpening = move.action === "open";
  const grounds: Grounds = {
    cause: isOpening ? "going-on-pays" : whyStop(search, plan),
    offer,
    offerLapses: isOpening && (offer?.deadline ?? Infinity) < move.round,
  };
  return { ...move, expectedUtility: plan.expectedUtility, grounds };
}

function whyStop(search: Search, { optimal }: Plan): Grounds["cause"] {
  if (!assessOptions(search).some(({ status }) => status === "usable")) return "no-box-left";
  return optimal ? "stopping-is-optimal" : "no-better-plan";
}
