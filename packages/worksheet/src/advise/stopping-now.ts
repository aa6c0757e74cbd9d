import { after, type ScenarioBox, type Strategy } from "@pandora-search/planner";
import { dated } from "../search/calendar.js";
import { placesLeft } from "../search/counts.js";
import { leastThatMatters } from "../search/scale.js";
import type { Search } from "../search/search.js";
import { applicationsOut } from "./answers.js";
import { AskingAgain, estimateOf } from "./asking-again.js";
import { withStatus } from "./dry-run.js";
import type { Offer } from "./offers.js";
import { firstThatHolds } from "./stopping-number.js";
import { leadOf } from "./trials.js";

/** What stopping now would gain, beside a plan that is estimated to earn `goingOn`. Undefined with no offer in hand. */
export function stopNowOf(
  search: Search,
  again: AskingAgain,
  inHand: Offer[],
  goingOn: number,
): { gain: number; fillsAll: boolean; isClose: boolean; box: string } | undefined {
  const { scenario, position } = search;
  const offers = inHand.filter(({ needsAnswer }) => !needsAnswer);
  const termsOf = ({ box }: { box: string }): ScenarioBox => scenario.boxes.find(({ name }) => name === box)!;
  // A binding offer that is out can be withdrawn only by ending the search with nothing.
  if (offers.length === 0 || applicationsOut(search, position).some((out) => termsOf(out).answer?.binding))
    return undefined;
  const places = placesLeft(search);
  const chanceOf = (offer: Offer): number => (offer.accepted ? 1 : (termsOf(offer).acceptChance ?? 1));
  const feeOf = (offer: Offer): number => (offer.accepted ? 0 : (termsOf(offer).answer?.cost ?? 0));
  let gain = 0;
  // The chance of having filled each number of places, short of all.
  let filled = [1];
  if (places === 1 && again.isAffordable && chanceOf(offers[0]) < 1) {
    // After a no the search goes on.
    const [best] = offers;
    const refused = withStatus(after(scenario, position, { action: "leave" }), { box: best.box, status: "gone" });
    gain = chanceOf(best) * best.gain + (1 - chanceOf(best)) * estimateOf(again.plan({ scenario, position: refused }));
    gain -= feeOf(best);
    filled = [];
  }
  for (const offer of filled.length > 0 ? offers : []) {
    const chance = chanceOf(offer);
    gain += (offer.gain * chance - feeOf(offer)) * filled.reduce((sum, each) => sum + each, 0);
    filled = [...filled, 0]
      .map((each, count, before) => each * (1 - chance) + (count > 0 ? before[count - 1] * chance : 0))
      .slice(0, places);
  }
  return {
    box: offers[0].box,
    gain,
    fillsAll: filled.every((chance) => chance === 0),
    isClose: goingOn - gain <= leastThatMatters(scenario),
  };
}

/** How far ahead the end of a wait is sought, in days. */
const MOST_DAYS = 32;

/** The last day on which an overdue result may come and still be worth the wait from today; undefined if none is, or any will do. */
export function lastWorthWaiting(search: Search, again: AskingAgain): { round: number; date?: string } | undefined {
  const { scenario, position, options = [] } = search;
  const overdue = new Set(options.filter((option) => option.overdue && !option.dueToday).map(({ name }) => name));
  if (!position.boxes?.some(({ box, status }) => status === "pending" && overdue.has(box)) || !again.isAffordable)
    return undefined;
  const perDay = scenario.roundsPerDay ?? 1;
  const roundIn = (days: number): number => (Math.ceil((position.round ?? 1) / perDay) + days - 1) * perDay + 1;
  const givesUp = (days: number): boolean => {
    const boxes = position.boxes?.map((entry) =>
      entry.status === "pending" && overdue.has(entry.box) ? { ...entry, due: roundIn(days) } : entry,
    );
    return again.plan({ scenario, position: { ...position, boxes } }).move.action !== "wait";
  };
  const days = firstThatHolds(1, MOST_DAYS, givesUp) - 1;
  return days === MOST_DAYS - 1 ? undefined : { round: roundIn(days), ...dated(search, roundIn(days)) };
}

/** A binding offer whose answer is overdue, and how much more the search would earn without it, if that is worth a word. */
export function worthWithdrawing(
  search: Search,
  again: AskingAgain,
  base: Strategy,
): { box: string; worth: number; standardError: number } | undefined {
  const { scenario, position, options = [] } = search;
  const late = options.find(
    ({ applied, overdue, dueToday }, index) => applied && overdue && !dueToday && scenario.boxes[index].answer?.binding,
  );
  if (!late || !again.isAffordable) return undefined;
  const without = withStatus(after(scenario, position, { action: "leave" }), { box: late.name, status: "gone" });
  const lead = leadOf(again.plan({ scenario, position: without }), base, leastThatMatters(scenario));
  return lead && { box: late.name, ...lead };
}
