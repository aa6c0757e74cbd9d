import { TRIAL_RUNS, type WorksheetForecast } from "../../advise/forecast.js";
import { placesLeft } from "../../search/counts.js";
import type { WorksheetPlan } from "../../advise/plan-worksheet.js";
import { printable } from "../../search/printable.js";
import { searchOf, type Worksheet } from "../../search/worksheet.js";
import type { Search } from "../../search/search.js";
import { describeDate, describeMoment, describeTime } from "../figures/dates.js";
import { formatNumber } from "../figures/numbers.js";
import { describeForecast } from "./forecast.js";
import { describeBookings, describeEdge, describeLookAgain, describeSequel } from "./guidance.js";
import { describeObstacles } from "./obstacles.js";
import { describeLapses, describeOffers, describeStop, describeTaken } from "./offers.js";
import type { LeftOut } from "./left-out.js";
import { describeGain, describeGap, describeOverview, NO_FIGURE } from "./overview.js";
import { capitalized, PLAIN_VERBS, verbFor, type Verbs } from "./verbs.js";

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

/** A worksheet's plan in plain words. All of its text is {@link printable}. */
export interface WorksheetPlanDescription extends AdviceDescription {
  /** The worksheet's title. */
  title?: string;
  /** Where the search stands, how many options there are, which way is better, and the fallback. */
  overview: string;
  /** Sentences to follow `action`: the result to take at once, and what to do otherwise. */
  sequel?: string[];
  /** A sentence on the other inspections worth booking for the same day, if any. */
  bookings?: string;
  /** A sentence on when to ask again, if the search goes on. */
  lookAgain?: string;
  /** Sentences on the offers that have just run out, and the options whose deadline has passed. */
  lapsed?: string[];
  /** A sentence for each option that has been taken. */
  taken?: string[];
  /** A sentence that says which way is better. */
  direction?: string;
  /** A sentence for each result on its way. */
  pending: string[];
  /** A sentence on how much better any plan could do, rounded up. */
  proof: string;
  /** Present if a forecast was given. */
  forecast?: {
    /** The options that some run used, in order of their usual date or round, which is `when`, with their chances and the results to take at once. */
    options: { option: string; when: string; screened?: string; inspected: string; taken: string; takeAt?: string }[];
    /** The names of those that no run used. */
    unused: string[];
    /** The same, by reason. */
    leftOut?: LeftOut[];
    /** Sentences on the likely result, the costs, the time and the chance of ending short. */
    summary: string[];
  };
}

/** Puts the result of `planWorksheet`, and any forecast of it, into words. The wording is for people and may change. */
export function describeWorksheetPlan(
  sheet: Search | Worksheet,
  plan: WorksheetPlan,
  forecast?: WorksheetForecast,
  verbs: Verbs = PLAIN_VERBS,
): WorksheetPlanDescription {
  const search = searchOf(sheet);
  const hasFigures = !search.units?.mustTake || (forecast ?? plan.forecast({ runs: TRIAL_RUNS })).endsShort === 0;
  const isDone = placesLeft(search) === 0;
  const guidance = isDone ? undefined : plan.guidance?.();
  const edge = guidance && hasFigures ? describeEdge(search, plan, guidance) : undefined;
  return {
    ...describeOverview(search),
    action: describeMove(search, plan, verbs),
    reason: isDone ? "You have taken all that you wanted." : (edge ?? describeWhy(search, plan)),
    sequel: guidance ? describeSequel(search, plan, guidance, verbs) : [],
    bookings: guidance && describeBookings(search, guidance, verbs),
    lookAgain: describeLookAgain(search, plan),
    lapsed: describeLapses(search),
    taken: describeTaken(search),
    direction: `${search.scenario.goal === "min" ? "Lower" : "Higher"} is better.`,
    offers: describeOffers(search, plan.offers),
    pending: plan.pending.map((pending) => describePending(search, pending)),
    gain: isDone
      ? "The search is over."
      : hasFigures
        ? describeGain(search, plan.expectedUtility, plan.standardError > 0)
        : NO_FIGURE,
    proof: hasFigures || plan.optimal ? describeGap(search, plan) : "A better plan may exist.",
    ...(forecast && { forecast: describeForecast(search, forecast) }),
  };
}

function describePending(search: Search, { box, due, date }: WorksheetPlan["pending"][number]): string {
  const when = describeMoment(search, due, date);
  return search.options?.some(({ name, overdue }) => overdue && name === box)
    ? `The result of ${printable(box)} is due by now. Until you have it, it is expected ${when}.`
    : `The result of ${printable(box)} is due ${when}.`;
}

function describeMove(search: Search, { move, round, date, offers, until }: WorksheetPlan, verbs: Verbs): string {
  const when = describeMoment(search, round, date);
  if (move.action === "wait") return until ? describeWait(search, until, verbs) : `Wait: do nothing more ${when}.`;
  if (move.action === "leave") return "Stop here: inspect and take nothing more.";
  if (move.action === "open")
    return `${capitalized(verbs.inspect)} ${printable(move.box)} ${when}${describeTime(search, move.box, date)}.`;
  if (move.action === "screen") return `${capitalized(verbs.screen)} ${printable(move.box)} ${when}.`;
  // An offer that may vanish is to be taken now, whatever its deadline.
  const offer = offers.find(({ box }) => box === move.box);
  return offer
    ? describeStop(search, { ...offer, deadline: undefined, date: undefined }, verbs)
    : `${capitalized(verbs.take)} ${printable(move.box)} without inspecting it.`;
}

function describeWait(
  search: Search,
  { round, date, move }: NonNullable<WorksheetPlan["until"]>,
  verbs: Verbs,
): string {
  const { calendar, options } = search;
  const end =
    !calendar || date === undefined
      ? `round ${formatNumber(round)}`
      : date === calendar.today
        ? "later today"
        : describeDate(date, calendar);
  if (!move && options?.some(({ overdue }) => overdue)) return "Wait a day more for what is due, and chase it.";
  if (!move) return `Wait until ${end}, when a result is due.`;
  if (!("box" in move)) return `Wait until ${end}.`;
  const time = move.action === "open" ? describeTime(search, move.box, date) : "";
  return `Wait until ${end}. If nothing has changed, ${verbFor(verbs, move.action)} ${printable(move.box)} then${time}.`;
}

function describeWhy(search: Search, { move, optimal }: WorksheetPlan): string {
  if (move.action === "leave") return describeObstacles(search);
  const best = optimal ? "No other move" : "No other move that was tried";
  return `${best} is expected to do better after costs.`;
}
