import type { Action, Advice, GroundedAdvice, Plan } from "@pandora-search/solver";
import { offersInHand, type Offer } from "../advise/offers.js";
import { demandSolverInput } from "../advise/solver-input.js";
import { describeMoment, describeTime } from "../present/figures/dates.js";
import { describeOffers, describeStop } from "../present/words/offers.js";
import { describeGain } from "../present/words/prospects.js";
import type { AdviceDescription } from "../present/words/worksheet-plan.js";
import { printable } from "../search/printable.js";
import type { Search } from "../search/search.js";
import { searchOf, type Worksheet } from "../search/worksheet.js";
import { describeReason } from "./describe-reason.js";
import { nextMoveOf } from "./next-move.js";

/** Puts advice for a worksheet into words, in near-linear time. The wording is for people and may change. */
export function describeAdvice(sheet: Search | Worksheet, advice: Advice | GroundedAdvice): AdviceDescription {
  const search = searchOf(sheet);
  const reason = "grounds" in advice ? describeReason(search, advice) : printable(advice.reason);
  return describeWithReason(search, advice, reason);
}

/**
 * The words of {@link describeAdvice} for the first move of a plan made from `worksheet.state`, so that one run of the
 * solver gives both. It takes near-linear time.
 *
 * @deprecated Use `planWorksheet` and `describeWorksheetPlan`.
 */
export function describeNextMove(sheet: Search | Worksheet, plan: Plan): AdviceDescription {
  const search = searchOf(sheet);
  const move = nextMoveOf(search, plan);
  return describeWithReason(search, move, describeReason(search, move));
}

function describeWithReason(
  search: Search,
  move: Action & { expectedUtility: number },
  reason: string,
): AdviceDescription {
  demandSolverInput(search);
  const offers = offersInHand(search);
  return {
    action: describeMove(search, move, offers),
    reason,
    offers: describeOffers(search, offers),
    gain: describeGain(search, move.expectedUtility),
  };
}

function describeMove(search: Search, move: Action, offers: Offer[]): string {
  if (move.action === "open") {
    const date = search.calendar?.dateOf(move.round);
    return `Inspect ${printable(move.box)} ${describeMoment(search, move.round, date)}${describeTime(search, move.box, date)}.`;
  }
  if (move.action === "leave") return describeStop(search, undefined);
  const offer = offers.find(({ box }) => box === move.box);
  return offer ? describeStop(search, offer) : `Take ${printable(move.box)}.`;
}
