import type { Plan } from "@pandora-search/solver";
import { decision, REPLAN, type PlanEvent } from "../present/calendar/calendar-events.js";
import { figuresOf } from "../present/figures/figures.js";
import type { Search } from "../search/search.js";
import { describeSteps } from "./describe-steps.js";
import { outlineOf } from "./outline.js";

/** The calendar events of one of the solver's plans. */
export function stepEvents(search: Search, plan: Plan): PlanEvent[] {
  const { inspections, decisions } = outlineOf(search, plan);
  const figures = figuresOf(search);
  const steps = describeSteps(search, inspections).map(({ stop, chance }, index): PlanEvent => {
    const { box, date } = inspections[index];
    const text = `Chance of getting this far: ${chance}. When to stop: ${stop}. ${REPLAN}`;
    return { kind: "inspect", name: box, date: date!, text };
  });
  return [...steps, ...decisions.map(({ box, date, offer }) => decision(figures, box, date, offer))];
}
