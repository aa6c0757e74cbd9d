import type { Strategy } from "@pandora-search/planner";
import { dayOf } from "../search/days.js";
import { leastThatMatters } from "../search/scale.js";
import type { Search } from "../search/search.js";
import { offersInHand } from "./offers.js";
import { soonestResults } from "./soonest-results.js";
import { leadOf, type Trials } from "./trials.js";
import { withExtraRound, withLaterDeadline, withLaterEnd, type Case } from "./what-if.js";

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

/** The days that one might ask for. The fewest that bring this share of what the most would are reported. */
const DAYS = [1, 2, 3, 7];
const ENOUGH = 0.6;
const MOST_DAYS = 14;
/** The most deadlines that are tried, and the most changes that get a full plan where that is slow. */
const MOST_DEADLINES = 10;
const MOST_CONFIRMED = 3;

/** One thing to ask for: its amounts, the least first, each with the search as it would then be. */
interface Request extends Pick<Change, "change" | "box"> {
  readonly amounts: { by: number; search: Case }[];
}

/** The changes that matter, the most valuable first. `favourites` are the options whose deadlines are tried first. */
export function changesWorthAsking(search: Search, trials: Trials, favourites: readonly string[]): Change[] {
  const held = offersInHand(search)
    .slice(0, MOST_CONFIRMED)
    .map(({ box }) => box);
  const onOffers = held.flatMap((box) =>
    trials.hasTime ? (moreTimeOn(search, box, trials.base, (changed) => trials.full(changed)) ?? []) : [],
  );
  const promising = requestsFor(search, favourites)
    .filter(({ box }) => !onOffers.some((change) => change.box === box))
    .map((request) => ({
      ...request,
      most: trials.hasTime ? trials.promise(request.amounts[request.amounts.length - 1].search) : 0,
    }))
    .filter(({ most }) => most > trials.least)
    .sort((a, b) => b.most - a.most);
  return promising
    .slice(0, trials.isExact ? undefined : MOST_CONFIRMED)
    .flatMap(({ change, box, amounts, most }): Change[] => {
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
  const late = [...soonestResults(search).values()].filter((round) => round > deadline && round <= horizon);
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
      const end = Math.min(deadline, (entry?.status === "offer" && entry.until) || Infinity);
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
  return requests;
}
