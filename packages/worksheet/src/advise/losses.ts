import { alternatives, type Alternative, type Move, type PlanOptions } from "@pandora-search/planner";
import { placesLeft } from "../search/counts.js";
import type { Search } from "../search/search.js";
import { AskingAgain, estimateOf } from "./asking-again.js";
import { offersInHand } from "./offers.js";
import { stopNowOf } from "./stopping-now.js";
import { isSameMove } from "./tipping-points.js";
import { Trials } from "./trials.js";

/** A move that could be made now, and what it would lose. */
export type Loss = Move & { loss: number; standardError: number; isClose: boolean; isTie?: boolean };

/** The planner's alternatives as a person means them, the advised one first. */
export function lossesOf(
  search: Search,
  trials: Trials,
  settings: Pick<PlanOptions, "seed" | "effort">,
  moves: readonly Alternative[],
  advised: Move,
): Loss[] {
  const { scenario } = search;
  const own = moves.find(({ move }) => isSameMove(move, advised))?.loss ?? 0;
  const offers = offersInHand(search).filter(({ needsAnswer }) => !needsAnswer);
  const goingOn = estimateOf(trials.base);
  const termsOf = (move: Move): string =>
    JSON.stringify({ ...scenario.boxes.find(({ name }) => "box" in move && name === move.box), name: move.action });
  const others = moves.flatMap(({ move, ...found }): Loss[] => {
    // With nothing left, to wait is only a slower way to stop.
    if (isSameMove(move, advised) || (move.action === "wait" && advised.action === "leave")) return [];
    let { loss, standardError } = { ...found, loss: found.loss - own };
    if (move.action === "wait")
      ({ loss, standardError } = lossOfADay(search, trials, settings) ?? { loss, standardError });
    if (
      move.action === "take" &&
      move.box === offers.at(0)?.box &&
      placesLeft(search) === 1 &&
      !(advised.action === "take" && offers.some(({ box }) => box === advised.box))
    ) {
      // This is the figure that the advice itself gives.
      const stopNow = stopNowOf(search, new AskingAgain(search, settings), offers, goingOn);
      if (stopNow) [loss, standardError] = [goingOn - stopNow.gain, trials.base.standardError];
    }
    const isTie = move.action !== "take" && "box" in move && termsOf(move) === termsOf(advised);
    if (isTie) return [{ ...move, loss: 0, standardError: 0, isClose: true, isTie }];
    const isNoise = loss < 1e-6 * trials.least + 1e-12 * Math.abs(goingOn);
    return [
      { ...move, loss: isNoise ? 0 : loss, standardError, isClose: loss <= Math.max(trials.least, 3 * standardError) },
    ];
  });
  return [{ ...advised, loss: 0, standardError: 0, isClose: true }, ...others.sort((a, b) => a.loss - b.loss)];
}

/** What waiting until tomorrow loses, where the next round is still today. */
function lossOfADay(
  { scenario, position }: Search,
  trials: Trials,
  settings: Pick<PlanOptions, "seed" | "effort">,
): { loss: number; standardError: number } | undefined {
  const { roundsPerDay = 1, horizon = Infinity } = scenario;
  const { round = 1 } = position;
  if (round % roundsPerDay === 0) return undefined;
  const from = {
    ...position,
    round: Math.min(horizon, Math.ceil(round / roundsPerDay) * roundsPerDay),
    roundUsed: true,
  };
  const tonight = trials.full({ scenario, position: from });
  const wait =
    tonight.move.action === "wait"
      ? { loss: 0 }
      : alternatives(scenario, { ...settings, from }).find(({ move }) => move.action === "wait");
  const earned = wait ? estimateOf(tonight) - wait.loss : 0;
  return {
    loss: estimateOf(trials.base) - earned,
    standardError: Math.hypot(trials.base.standardError, tonight.standardError),
  };
}
