import { applicationsOut } from "../../advise/answers.js";
import type { Change } from "../../advise/changes.js";
import type { WorksheetForecast } from "../../advise/forecast.js";
import type { WorksheetPlan } from "../../advise/plan-worksheet.js";
import { prospectsOf } from "../../advise/prospects.js";
import { placesLeft } from "../../search/counts.js";
import { printable } from "../../search/printable.js";
import type { Search } from "../../search/search.js";
import { searchOf, type Worksheet } from "../../search/worksheet.js";
import { describeDate, describeMoment, describeTime } from "../figures/dates.js";
import { figuresOf } from "../figures/figures.js";
import { formatNumber } from "../figures/numbers.js";
import { describeForecast } from "./forecast.js";
import {
  describeArrivals,
  describeAsk,
  describeBookings,
  describeChasing,
  describeEdge,
  describeLookAgain,
  describeSequel,
  startedTogether,
} from "./guidance.js";
import type { LeftOut } from "./left-out.js";
import { describeBars, describeBudget, describeEndingExtras } from "./limits.js";
import { listNames } from "./names.js";
import { describeObstacles } from "./obstacles.js";
import { describeLapses, describeOffers, describeStop, describeTaken } from "./offers.js";
import { describeOverview, NO_FIGURE } from "./overview.js";
import { describeGain, describeGap } from "./prospects.js";
import { describeRevisedRange, describeRevisions } from "./revisions.js";
import { capitalized, phraseOf, PLAIN_VERBS, type Verbs } from "./verbs.js";

/** Advice in plain words. All of its text is {@link printable}. */
export interface AdviceDescription {
  /** One sentence on what to do, and when. */
  action: string;
  /** Why. */
  reason: string;
  /** A sentence for each offer in hand that beats the fallback, the best first, and when it runs out. */
  offers: string[];
  /** A sentence with the expected gain from now on, as a rounded estimate. */
  gain: string;
}

/** A worksheet's plan in plain words. All of its text is {@link printable}. */
export interface WorksheetPlanDescription extends AdviceDescription {
  /** The worksheet's title. */
  title?: string;
  /** Where the search stands, how many options there are, which way is better, and the fallback. */
  overview: string;
  /** What to ask the person, and to show in place of the advice, where a missing setting decides it. */
  question?: string;
  /** The same as `reason`, but only where that says more than that no other move is better. */
  tellingReason?: string;
  /** A sentence on how the results have moved the other estimates, if they have. */
  learnt?: string;
  /** Each estimate that has moved, by the option's name, with its 90% range as it would be typed. */
  revised?: { box: string; range: string }[];
  /** A sentence on adding the options that are expected to turn up, if any are. */
  arrivals?: string;
  /** Sentences to follow `action`: the result to take at once, and what to do otherwise. */
  sequel?: string[];
  /** A sentence on the other inspections worth booking for the same day, if any. */
  bookings?: string;
  /** Sentences on what is left of the budget, a limit that bars a move, and extras that are about to end. */
  limits?: string[];
  /** A sentence on when to ask again, if the search goes on. */
  lookAgain?: string;
  /** Sentences on the offers that have just run out, and the options whose deadline has passed. */
  lapsed?: string[];
  /** A sentence for each option that has been taken. */
  taken?: string[];
  /** A sentence that says which way is better. */
  direction?: string;
  /** A sentence for each result or answer on its way. */
  pending: string[];
  /** A sentence on how much better any plan could do, rounded up. */
  proof: string;
  /** Present if a forecast was given. */
  forecast?: {
    /** The options that some run used, in order of their usual date or round, which is `when`, with their chances and the results to take at once. */
    options: {
      option: string;
      when: string;
      screened?: string;
      applied?: string;
      inspected: string;
      taken: string;
      takeAt?: string;
    }[];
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
  const figures = figuresOf(search);
  const isDone = placesLeft(search) === 0;
  const { estimate, trial, cautious } = prospectsOf(search, plan);
  const hasFigures = !search.units?.mustTake || trial?.endsShort === 0;
  const guidance = isDone ? undefined : plan.guidance?.();
  const edge = guidance && hasFigures ? describeEdge(search, plan, guidance, verbs) : undefined;
  const telling = isDone
    ? "You have taken all that you wanted."
    : (edge ?? (plan.move.action === "leave" ? describeObstacles(search) : undefined));
  const [action, ...others] = describeActions(search, plan, guidance?.ask, verbs);
  const starting = isDone ? [] : startedTogether(plan);
  const bars = plan.move.action === "leave" ? [] : describeBars(search);
  const isOpen = plan.move.action === "leave" && search.warnings.some(({ code }) => code === "needs-fallback");
  return {
    ...describeOverview(search),
    action,
    ...(isOpen && {
      question:
        "What would you do if you took none of these? Give its score and its price, or say that you must take one.",
    }),
    reason: telling ?? `No other move${plan.optimal ? "" : " that was tried"} is expected to do better after costs.`,
    tellingReason: telling,
    learnt: isDone ? undefined : describeRevisions(search, plan.revised ?? []),
    revised: plan.revised?.map((revision) => ({
      box: revision.box,
      range: describeRevisedRange(search, figures, revision),
    })),
    arrivals: plan.move.action === "take" || plan.move.action === "leave" ? undefined : describeArrivals(search),
    sequel: [
      ...(guidance
        ? [
            ...describeChasing(search, plan, guidance),
            ...(guidance.withdraw && plan.move.action === "wait" ? [] : describeSequel(search, plan, guidance, verbs)),
          ]
        : []),
      ...others,
    ],
    bookings: guidance && starting.length < 2 ? describeBookings(search, guidance, verbs) : undefined,
    limits: isDone ? [] : [...describeBudget(search, starting), ...bars, ...describeEndingExtras(search, starting)],
    lookAgain: describeLookAgain(search, plan),
    lapsed: describeLapses(search),
    taken: describeTaken(search),
    direction: `${search.scenario.goal === "min" ? "Lower" : "Higher"} is better.`,
    offers: describeOffers(search, plan.offers),
    pending: plan.pending
      .map((pending) => describePending(search, "result", pending))
      .concat(plan.applications?.map((out) => describePending(search, "answer", out)) ?? []),
    gain: isDone
      ? "The search is over."
      : hasFigures
        ? describeGain(
            search,
            estimate,
            placesLeft(search) === 1
              ? (guidance?.stopNow?.gain ?? plan.offers.find(({ needsAnswer }) => !needsAnswer)?.gain)
              : undefined,
            trial,
          )
        : NO_FIGURE,
    proof:
      hasFigures || plan.optimal
        ? describeGap(search, cautious ? { ...plan, ...cautious } : plan)
        : "A better plan may exist.",
    ...(forecast && { forecast: describeForecast(search, forecast, estimate) }),
  };
}

function describePending(search: Search, noun: string, { box, due, date }: WorksheetPlan["pending"][number]): string {
  const { overdue, dueToday } = search.options?.find(({ name }) => name === box) ?? {};
  const when = dueToday
    ? search.calendar
      ? "due today"
      : "due now"
    : overdue
      ? "overdue: chase it"
      : `due ${describeMoment(search, due, date)}`;
  return `${printable(box)}'s ${noun} is ${when}.`;
}

function describeMove(search: Search, plan: WorksheetPlan, verbs: Verbs): string {
  const { move, round, date, offers, until } = plan;
  const when = describeMoment(search, round, date);
  if (move.action === "wait") return until ? describeWait(search, until, verbs) : `Wait: do nothing more ${when}.`;
  if (placesLeft(search) === 0) return "You are done.";
  if (move.action === "leave") return "Stop here: inspect and take nothing more.";
  const together = startedTogether(plan).map((box) => printable(box) + describeTime(search, box, date));
  if (together.length > 1) return `${capitalized(verbs.inspect)} ${listNames(together, Infinity)} ${when}.`;
  if (move.action === "open")
    return `${capitalized(verbs.inspect)} ${printable(move.box)} ${when}${describeTime(search, move.box, date)}.`;
  if (move.action === "screen") return `${capitalized(verbs.screen)} ${printable(move.box)} ${when}.`;
  const answer = plan.guidance?.().answer;
  if (answer) {
    const heard = describeMoment(search, answer.round, answer.date).replace(/^(on|in) /, "");
    return `${capitalized(phraseOf(search, verbs, move))} ${search.calendar ? "today" : when}; you should hear by ${heard}.`;
  }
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
  const late = move ? [] : (options?.filter(({ overdue }) => overdue) ?? []);
  if (late.some(({ dueToday }) => !dueToday)) return "Chase what is overdue, and wait a day more.";
  if (late.length > 0)
    return `Wait to hear from ${listNames(late.map(({ name }) => printable(name)))}, which ${late.length === 1 ? "is" : "are"} due ${calendar ? "today" : "now"}.`;
  if (!move)
    return `Wait until ${end}, when ${applicationsOut(search, search.position).some(({ due }) => due === round) ? "an answer" : "a result"} is due.`;
  if (!("box" in move)) return `Wait until ${end}.`;
  const time = move.action === "open" ? describeTime(search, move.box, date) : "";
  return `Wait until ${end}. If nothing has changed, ${phraseOf(search, verbs, move)} then${time}.`;
}

/** The move in a sentence, and any request for more time. That comes first where the move would end the search. */
function describeActions(search: Search, plan: WorksheetPlan, ask: Change | undefined, verbs: Verbs): string[] {
  const { move, offers, pending } = plan;
  const offer =
    move.action === "take" ? offers.find(({ box, needsAnswer }) => box === move.box && !needsAnswer) : undefined;
  const { halfLife, acceptChance = 1, changes } = search.scenario.boxes.find(({ name }) => name === offer?.box) ?? {};
  const isFreeToHold =
    offer?.deadline !== undefined &&
    (offer.accepted ?? (halfLife === undefined && acceptChance === 1 && !changes)) &&
    !search.scenario.waitingCost;
  const act =
    isFreeToHold && (ask || pending.length > 0 || plan.applications)
      ? describeStop(search, offer, verbs)
      : describeMove(search, plan, verbs);
  if (!ask) return [act];
  return offer
    ? [describeAsk(search, ask), `Failing that, ${act[0].toLowerCase()}${act.slice(1)}`]
    : [act, describeAsk(search, ask)];
}
