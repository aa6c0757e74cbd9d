import type { WorksheetPlan } from "../../advise/plan-worksheet.js";
import { printable } from "../../search/printable.js";
import type { OptionFacts, Search } from "../../search/search.js";
import { timesOn } from "../figures/dates.js";
import { figuresOf, type Figures } from "../figures/figures.js";
import { formatChance } from "../figures/numbers.js";
import { capitalized, PLAIN_VERBS, verbsOn, type Verbs } from "../words/verbs.js";
import { hoursOf, type Hours } from "./clock.js";

/** Something that a plan puts on a date. A plan has at most one of each kind for an option. */
export interface PlanEvent {
  readonly kind: keyof typeof TITLES;
  /** The option's name, as typed. */
  readonly name: string;
  readonly date: string;
  /** Local times. Without them it lasts all day. */
  readonly hours?: Hours;
  readonly text: string;
  /** Its verb, if that is not the kind's own. */
  readonly verb?: string;
}

/** An event that is replaced is known by its title if not by its id, so these must not change. */
const TITLES = {
  inspect: "Inspect",
  decide: "Decide on",
  screen: "Screen",
  result: "Result due:",
  answer: "Answer due:",
  take: "Take",
  end: "Decide: the search ends",
  done: "Nothing left to inspect",
};
const FORECAST_RUNS = 2000;
/** A rarer inspection is not worth a place in a diary. */
const LIKELY = 0.1;
export const REPLAN = "Type in the result and plan again.";

/** What a calendar shows for the event. */
export function titleOf({ kind, name, verb }: PlanEvent, verbs?: Verbs): string {
  const words = verb
    ? capitalized(verb)
    : verbs && (kind === "inspect" || kind === "screen" || kind === "take")
      ? capitalized(verbs[kind])
      : TITLES[kind];
  return name === "" ? words : `${words} ${printable(name)}`;
}

/** For a search with dates: what is to be done, in order, then the dates to keep in mind. */
export function eventsOf(search: Search, plan: WorksheetPlan, verbs = PLAIN_VERBS): PlanEvent[] {
  const { move, offers, pending } = plan;
  const figures = figuresOf(search);
  const now: PlanEvent[] = [];
  if (move.action === "screen" || move.action === "take") {
    const text = "This is the next thing to do. Type in how it went and plan again.";
    now.push({
      kind: move.action,
      name: move.box,
      date: plan.date!,
      text,
      verb: move.action === "take" ? verbsOn(search, verbs, move.box).take : undefined,
    });
  }
  const inspections = plan
    .forecast({ runs: FORECAST_RUNS })
    .boxes.filter(({ opened }) => opened >= LIKELY)
    .sort((a, b) => a.usualRound! - b.usualRound!)
    .map(({ box, date, opened }): PlanEvent => {
      const likely = `Estimated chance that you inspect it: ${formatChance(opened)}, most often on this day.`;
      const lead = move.action === "open" && move.box === box ? "This is the next thing to do." : likely;
      return { kind: "inspect", name: box, date: date!, text: `${lead} ${REPLAN}` };
    });
  const results = pending.map(({ box, date }): PlanEvent => ({ kind: "result", name: box, date: date!, text: REPLAN }));
  const awaited = new Set([...inspections, ...results].map(({ name }) => name));
  const { horizon } = search.scenario;
  const end = move.action === "leave" || horizon === undefined ? undefined : search.calendar?.dateOf(horizon);
  const text = "Take what you want by the end of this day.";
  return [
    ...now,
    ...inspections,
    ...results,
    ...(plan.applications ?? []).map(({ box, date }): PlanEvent => ({
      kind: "answer",
      name: box,
      date: date!,
      text: "Type in their answer and plan again.",
    })),
    ...offers.flatMap(({ box, date, value }) => (date ? [decision(figures, box, date, value)] : [])),
    ...(search.options ?? []).flatMap(({ name, deadline }) =>
      deadline && awaited.has(name) ? [decision(figures, name, deadline)] : [],
    ),
    ...(end ? [{ kind: "end", name: "", date: end, text } as const] : []),
  ];
}

export function decision(figures: Figures, name: string, date: string, offer?: number): PlanEvent {
  const text =
    offer === undefined
      ? "Any offer from it runs out by the end of this day."
      : `Its offer of ${figures.value(offer, name)} runs out at the end of this day.`;
  return { kind: "decide", name, date, text };
}

/** The events, with the time of day that the sheet gives for each inspection. */
export function withTimes({ options }: Search, events: PlanEvent[]): PlanEvent[] {
  const facts = new Map(options?.map((option) => [option.name, option]));
  return events.map((event) => (event.kind === "inspect" ? timed(event, facts.get(event.name)) : event));
}

function timed(event: PlanEvent, option: OptionFacts | undefined): PlanEvent {
  const times = timesOn(option, event.date);
  if (times.length === 0) return event;
  const text = `Time: ${printable(times.join(", "))}. ${event.text}`;
  return { ...event, text, hours: times.length === 1 ? hoursOf(times[0]) : undefined };
}
