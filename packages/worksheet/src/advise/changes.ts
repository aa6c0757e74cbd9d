import { dayOf } from "../search/days.js";
import type { Search } from "../search/search.js";
import type { Trials } from "./trials.js";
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
/** The most deadlines that are tried, and the most changes that get a full plan where that is slow. */
const MOST_DEADLINES = 10;
const MOST_CONFIRMED = 3;

/** One thing to ask for: its amounts, the least first, each with the search as it would then be. */
interface Request extends Pick<Change, "change" | "box"> {
  readonly amounts: { by: number; search: Case }[];
}

/** The changes that matter, the most valuable first. `favourites` are the options whose deadlines are tried first. */
export function changesWorthAsking(search: Search, trials: Trials, favourites: readonly string[]): Change[] {
  const promising = requestsFor(search, favourites)
    .map((request) => ({ ...request, most: trials.promise(request.amounts[request.amounts.length - 1].search) }))
    .filter(({ most }) => most > trials.least)
    .sort((a, b) => b.most - a.most);
  return promising
    .slice(0, trials.isExact ? undefined : MOST_CONFIRMED)
    .flatMap(({ change, box, amounts, most }): Change[] => {
      const { by, search } = amounts.find(
        (amount, i) => i === amounts.length - 1 || trials.promise(amount.search) >= ENOUGH * most,
      )!;
      const found = trials.worth(search);
      return found ? [{ change, ...(box !== undefined && { box }), by, ...found }] : [];
    })
    .sort((a, b) => b.worth - a.worth);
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
