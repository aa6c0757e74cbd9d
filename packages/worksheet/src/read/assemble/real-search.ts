import type { Position, Scenario, ScenarioBox } from "@pandora-search/planner";
import type { Problem } from "@pandora-search/solver";
import { dayIn, type Entry, type Timeline } from "../rows/entry.js";
import { LAST_ROUND } from "../cells/rounds.js";
import { needsPlanner } from "../../search/paper-part.js";
import type { Findings } from "../../search/remarks.js";
import { kindsOf, lastMoment, stretchesOff, type Limits } from "../rows/search-limits.js";
import { positionOf, roundsOn } from "./position.js";
import { MAX_OPTIONS, withCopies } from "./repeats.js";
import { dailySlots, without } from "./slots.js";

/** A search with its limits and risks. The entries' boxes and `horizon` hold what the paper's model can say of it. */
export interface RealSearch {
  readonly entries: readonly Entry[];
  readonly horizon?: number;
  /** Present only if that is not all. The scenario lacks the goal and the fallback. */
  readonly beyond?: { scenario: Omit<Scenario, keyof Pick<Problem, "goal" | "fallback">>; position: Position };
}

/** Adds the limits and the risks to entries that have been placed in time. */
export function realSearch(
  rows: readonly Entry[],
  limits: Limits,
  timeline: Timeline,
  hasToday: boolean,
  findings: Findings,
): RealSearch {
  const { mistakes, warnings } = findings;
  if (
    Object.values(limits).every((limit) => limit === undefined) &&
    !rows.some(({ risks, facts }) => risks ?? facts.pending)
  )
    return { entries: rows };
  const { now, calendar, roundsBy } = timeline;
  if (kindsOf(limits)[calendar ? "rounds" : "dates"]) {
    mistakes.push({
      message: `"decide by" and "days off" must be in ${calendar ? "dates" : "rounds"}, like the rest of the sheet: use one kind throughout`,
    });
    return { entries: rows };
  }
  const last = lastMoment(limits);
  if (last < now)
    warnings.push({
      message: '"decide by" has passed, so nothing more can be inspected: move it on if you are still looking',
      prominent: true,
    });
  const entries = withCopies(rows, limits, timeline, findings);
  const gaps = stretchesOff(limits).map(([first, end]): [number, number] => [
    first > -Infinity ? roundsBy(first - 1) + 1 : 1,
    end < Infinity ? roundsBy(end) : LAST_ROUND,
  ]);
  const lastRound = last < Infinity ? roundsBy(last) : undefined;
  for (const { box, appearsIn } of entries) {
    const slots =
      lastRound === 0 ? [] : without(box.slots, [...gaps, [1, appearsIn ? roundsBy(now + appearsIn - 1) : 0]]);
    if (slots) box.slots = slots;
  }
  const position = positionOf(entries, timeline, hasToday, warnings);
  const search = { entries, ...(lastRound ? { horizon: lastRound } : {}) };
  const { picks, waitingCost } = limits;
  const risky = {
    picks,
    waitingCost,
    boxes: entries.map(({ box, risks, appearsIn }) => ({ ...box, ...risks?.terms, appears: appearsIn && 2 })),
  };
  if (!needsPlanner(risky) && !entries.some(({ facts }) => facts.pending ?? facts.taken)) return search;

  if (entries.length > MAX_OPTIONS) {
    mistakes.push({
      row: entries[MAX_OPTIONS].facts.row,
      message: "this is past the limit of 1,000 options for a search with risks: leave out the least promising",
    });
    return search;
  }
  const extra = entries.filter(({ facts }) => facts.taken).at(picks ?? 1);
  if (extra)
    mistakes.push({
      row: extra.facts.row,
      message: `more options are taken than the ${picks ?? 1} that you want: set "picks", or clear this one`,
    });
  const slotsOf = calendar ? dailySlots(entries, limits, timeline) : ({ box }: Entry) => box.slots;
  const within = (round: number): number => Math.max(1, Math.min(LAST_ROUND, round));
  const boxes = entries.map((entry): ScenarioBox => {
    const { box, risks, deadline, appearsIn } = entry;
    const due = dayIn(deadline);
    return defined({
      ...box,
      deadline: due === undefined ? box.deadline : within(roundsOn(timeline, due)[1]),
      slots: calendar && due !== undefined && due < now ? [] : slotsOf(entry),
      appears: appearsIn && within(roundsOn(timeline, now + appearsIn)[0]),
      ...risks?.terms,
    });
  });
  const horizon = last < Infinity ? within(roundsOn(timeline, last)[1]) : undefined;
  const scenario = defined({ horizon, picks, roundsPerDay: calendar?.perDay, waitingCost, boxes });
  return { ...search, beyond: { scenario, position } };
}

function defined<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}
