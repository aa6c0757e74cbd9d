import type { Strategy } from "@pandora-search/planner";
import { dayOf } from "../search/days.js";
import { budgetLeft, costsToGoOn, nextLoss } from "../search/limits.js";
import { leastThatMatters } from "../search/scale.js";
import type { Search } from "../search/search.js";
import { applicationsOut } from "./answers.js";
import { offersInHand } from "./offers.js";
import { soonestNews } from "./soonest-results.js";
import { leadOf, type Trials } from "./trials.js";
import {
  withExtraRound,
  withHigher,
  withLaterChanges,
  withLaterDeadline,
  withLaterEnd,
  withLongerHold,
  withQuickerAnswer,
  type Case,
} from "./what-if.js";

/** Something that is worth asking for. */
export interface Change {
  /** More time on one option's deadline or offer, more inspections a day, or a later end to the search. */
  change: "deadline" | "per day" | "decide by";
  /** For a deadline, the option. */
  box?: string;
  /** How many more days, or rounds in a sheet of rounds, or inspections. */
  by: number;
  /** How much more the plan would earn. */
  worth: number;
  /** The standard error of `worth`; 0 where it is not an estimate. */
  standardError: number;
}

/** A change of any kind. Later releases add kinds, so pass over one that you do not know. */
export interface OtherChange extends Omit<Change, "change"> {
  /** So far `quicker answer`, `longer hold` and `longer extra`, for one option and by days; `budget`, by an amount; and `at once`. */
  change: string;
}

/** Whether a change is of one of the kinds that {@link Change} lists. */
export const isListedKind = (change: OtherChange): change is Change =>
  ["deadline", "per day", "decide by"].includes(change.change);

/** The days that one might ask for. The fewest that bring this share of what the most would are reported. */
const DAYS = [1, 2, 3, 7];
const ENOUGH = 0.6;
const MOST_DAYS = 14;
/** The most deadlines that are tried, and the most changes that get a full plan where that is slow. */
const MOST_DEADLINES = 10;
const MOST_CONFIRMED = 3;

/** One thing to ask for: its amounts, the least first, each with the search as it would then be. */
interface Request extends Pick<OtherChange, "change" | "box"> {
  readonly amounts: { by: number; search: Case }[];
}

/** The changes that matter, the most valuable first. `favourites` are the options whose deadlines are tried first. */
export function changesWorthAsking(search: Search, trials: Trials, favourites: readonly string[]): OtherChange[] {
  const held = offersInHand(search)
    .slice(0, MOST_CONFIRMED)
    .map(({ box }) => box);
  const onOffers = held.flatMap((box) =>
    trials.hasTime ? (moreTimeOn(search, box, trials.base, (changed) => trials.full(changed)) ?? []) : [],
  );
  const promising = requestsFor(search, favourites)
    .filter(({ change, box }) => change !== "deadline" || !onOffers.some((found) => found.box === box))
    .map((request) => ({
      ...request,
      most: trials.hasTime ? trials.promise(request.amounts[request.amounts.length - 1].search) : 0,
    }))
    .filter(({ most }) => most > trials.least)
    .sort((a, b) => b.most - a.most);
  return promising
    .filter(
      ({ change }, rank) => trials.isExact || rank < MOST_CONFIRMED || change === "budget" || change === "at once",
    )
    .flatMap(({ change, box, amounts, most }): OtherChange[] => {
      if (!trials.hasTime) return [];
      const { by, search } = amounts.find(
        (amount, i) => i === amounts.length - 1 || trials.promise(amount.search) >= ENOUGH * most,
      )!;
      const found = trials.worth(search);
      return found ? [{ change, ...(box !== undefined && { box }), by, ...found }] : [];
    })
    .concat(onOffers)
    .sort((a, b) => b.worth - a.worth);
}

/**
 * The more time on an offer in hand that lets a result come first, which is now just too late; undefined if none is worth a
 * word. It takes a plan for each of the first few such results.
 */
export function moreTimeOn(
  search: Search,
  box: string,
  base: Strategy,
  planOf: (changed: Case) => Strategy,
): Change | undefined {
  const { scenario } = search;
  const { roundsPerDay = 1, horizon = Infinity } = scenario;
  const { deadline = Infinity } = offersInHand(search).find((offer) => offer.box === box)!;
  if (deadline >= horizon) return undefined;
  const late = [...soonestNews(search).values()].filter((round) => round > deadline && round <= horizon);
  const days = [...new Set(late.map((round) => Math.ceil((round - deadline) / roundsPerDay)))].filter(
    (count) => count <= MOST_DAYS,
  );
  const found = days
    .sort((a, b) => a - b)
    .slice(0, MOST_CONFIRMED)
    .flatMap((count): Change[] => {
      const worth = leadOf(
        planOf(withLaterDeadline(search, box, count * roundsPerDay)),
        base,
        leastThatMatters(scenario),
      );
      return worth ? [{ change: "deadline", box, by: count, ...worth }] : [];
    });
  const most = Math.max(...found.map(({ worth }) => worth));
  return found.find(({ worth }) => worth >= ENOUGH * most);
}

function requestsFor(search: Search, favourites: readonly string[]): Request[] {
  const { scenario, position, calendar, options } = search;
  const perDay = scenario.roundsPerDay ?? 1;
  const { horizon = Infinity } = scenario;
  const statuses = new Map(position.boxes?.map((entry) => [entry.box, entry]));
  /** Days with no inspections may have no rounds, so one more day of rounds may be several days away. */
  const amounts = (end: number, extended: (rounds: number) => Case, lastDay?: string): Request["amounts"] =>
    DAYS.map((days) => {
      const by = calendar ? dayOf(calendar.dateOf(end + days * perDay)) - dayOf(lastDay ?? calendar.dateOf(end)) : days;
      return { by, search: extended(days * perDay) };
    });
  const lastDays = new Map(options?.map(({ name, deadline }) => [name, deadline]));
  const rank = (name: string): number => (favourites.includes(name) ? favourites.indexOf(name) : favourites.length);
  const deadlines = scenario.boxes
    .flatMap(({ name, deadline = Infinity }) => {
      const entry = statuses.get(name);
      if (entry?.status === "offer" && entry.answerDue) return [];
      const end = Math.min(
        entry?.status === "offer" && entry.accepted ? Infinity : deadline,
        (entry?.status === "offer" && entry.until) || Infinity,
      );
      return end < horizon && entry?.status !== "gone" && entry?.status !== "taken" ? [{ name, end }] : [];
    })
    .sort((a, b) => rank(a.name) - rank(b.name))
    .slice(0, MOST_DEADLINES);
  const requests = deadlines.map(({ name, end }): Request => ({
    change: "deadline",
    box: name,
    amounts: amounts(end, (rounds) => withLaterDeadline(search, name, rounds), lastDays.get(name)),
  }));
  if (scenario.roundsPerDay)
    requests.push({ change: "per day", amounts: [{ by: 1, search: withExtraRound(search, perDay) }] });
  if (horizon < Infinity)
    requests.push({ change: "decide by", amounts: amounts(horizon, (rounds) => withLaterEnd(search, rounds)) });
  return [...requestsOnLimits(search, favourites), ...requests, ...requestsOnAnswers(search, favourites)];
}

/** More budget, by what would pay for a cheap, a middling and a dear option; one more at once; and more time on the favourites' extras. */
function requestsOnLimits(search: Search, favourites: readonly string[]): Request[] {
  const { scenario, position } = search;
  const { budget, atOnce, roundsPerDay = 1, boxes } = scenario;
  const requests: Request[] = [];
  if (budget !== undefined) {
    const left = budgetLeft(search);
    const costs = [...costsToGoOn(search).values()].filter((cost) => cost > 0).sort((a, b) => a - b);
    const some = costs.filter((_, i) => [0, costs.length >> 1, costs.length - 1].includes(i));
    const sums = new Set(some.map((cost) => Number((cost > left ? cost - left : cost).toPrecision(12))));
    const amounts = [...sums].sort((a, b) => a - b).map((by) => ({ by, search: withHigher(search, "budget", by) }));
    if (amounts.length > 0) requests.push({ change: "budget", amounts });
  }
  if (atOnce !== undefined)
    requests.push({ change: "at once", amounts: [{ by: 1, search: withHigher(search, "atOnce", 1) }] });
  const started = position.boxes?.flatMap(({ box, status }) => (status === "gone" || status === "taken" ? [] : box));
  const ending = [...new Set([...(started ?? []), ...favourites])].filter((box) =>
    nextLoss(
      search,
      boxes.find(({ name }) => name === box)!,
    ),
  );
  for (const box of ending.slice(0, MOST_CONFIRMED)) {
    const amounts = DAYS.map((by) => ({ by, search: withLaterChanges(search, box, by * roundsPerDay) }));
    requests.push({ change: "longer extra", box, amounts });
  }
  return requests;
}

/** For the answers that are awaited, and those of the favourites: to hear sooner, and to have longer to think over a yes. */
function requestsOnAnswers(search: Search, favourites: readonly string[]): Request[] {
  const { scenario, position } = search;
  const { roundsPerDay = 1 } = scenario;
  const out = new Map(applicationsOut(search, position).map(({ box, due }) => [box, due]));
  const settled = new Set(offersInHand(search).flatMap(({ box, accepted }) => (accepted ? box : [])));
  const slow = [...new Set([...out.keys(), ...favourites])]
    .map((box) => scenario.boxes.find(({ name }) => name === box)!)
    .filter(({ name, answer }) => answer?.days && !settled.has(name));
  return slow.slice(0, MOST_CONFIRMED).flatMap(({ name: box, answer }): Request[] => {
    const wait = out.has(box)
      ? Math.ceil(out.get(box)! / roundsPerDay) - Math.ceil((position.round ?? 1) / roundsPerDay)
      : answer!.days;
    const sooner = [...new Set(DAYS.map((days) => Math.min(days, wait - 1)))].filter((by) => by > 0);
    return [
      {
        change: "quicker answer",
        box,
        amounts: sooner.map((by) => ({ by, search: withQuickerAnswer(search, box, by) })),
      },
      {
        change: "longer hold",
        box,
        amounts: (answer!.binding ? [] : DAYS).map((by) => ({ by, search: withLongerHold(search, box, by) })),
      },
    ].filter(({ amounts }) => amounts.length > 0);
  });
}
