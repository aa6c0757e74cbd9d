import type { Action, Advice, GroundedAdvice, Plan } from "@pandora-search/solver";
import { nextMoveOf } from "../../advise/next-move.js";
import { offersInHand, type Offer } from "../../advise/offers.js";
import { printable } from "../../search/printable.js";
import type { Worksheet } from "../../search/worksheet.js";
import { describeTime, describeWhen } from "../figures/dates.js";
import { describeOffers, describeStop } from "./offers.js";
import { describeReason } from "./reason.js";
import { describeGain } from "./search.js";

/** Advice in plain words. All of its text is {@link printable}. */
export interface AdviceDescription {
  /** One sentence on what to do, and when. */
  action: string;
  /** Why. */
  reason: string;
  /** A sentence for each offer in hand that beats the fallback, the best first, and when it runs out. */
  offers: string[];
  /** A sentence with the expected gain from now on, rounded down. */
  gain: string;
}

/** Puts advice for a worksheet into words, in near-linear time. The wording is for people and may change. */
export function describeAdvice(worksheet: Worksheet, advice: Advice | GroundedAdvice): AdviceDescription {
  const reason = "grounds" in advice ? describeReason(worksheet, advice) : printable(advice.reason);
  return describeWithReason(worksheet, advice, reason);
}

/**
 * The words of {@link describeAdvice} for the first move of a plan made from `worksheet.state`, so that one run of the
 * solver gives both. It takes near-linear time.
 */
export function describeNextMove(worksheet: Worksheet, plan: Plan): AdviceDescription {
  const move = nextMoveOf(worksheet, plan);
  return describeWithReason(worksheet, move, describeReason(worksheet, move));
}

function describeWithReason(
  worksheet: Worksheet,
  move: Action & { expectedUtility: number },
  reason: string,
): AdviceDescription {
  const offers = offersInHand(worksheet);
  return {
    action: describeMove(worksheet, move, offers),
    reason,
    offers: describeOffers(worksheet, offers),
    gain: describeGain(worksheet, move.expectedUtility),
  };
}

function describeMove(worksheet: Worksheet, move: Action, offers: Offer[]): string {
  if (move.action === "open") {
    const time = describeTime(worksheet, move.box, worksheet.calendar?.dateOf(move.round));
    return `Inspect ${printable(move.box)} ${describeWhen(worksheet, move.round)}${time}.`;
  }
  if (move.action === "leave") return describeStop(worksheet, undefined);
  const offer = offers.find(({ box }) => box === move.box);
  return offer ? describeStop(worksheet, offer) : `Take ${printable(move.box)}.`;
}
