import type { BoxStatus, Position, Scenario } from "@pandora-search/planner";
import { liveOffers, type Problem, type SearchState } from "@pandora-search/solver";
import { dailyCalendar, startAfter } from "./calendar.js";
import type { Calendar, Search } from "./search.js";

/** A search in the solver's terms. Every function that takes a {@link Search} takes this too, so a program may build or change one. */
export interface Worksheet extends Pick<Search, "units" | "title" | "warnings" | "options"> {
  /** The search, valid for the solver, with its boxes in the order of the rows. */
  problem: Problem;
  /** Where the search stands: pass it to the solver as `from`. Expired options count as withdrawn. */
  state: SearchState;
  /**
   * The whole search, present only if it goes beyond the paper's model. `problem` and `state` then hold just the part that
   * that model can say. With a calendar, round 1 is today's first, and every day has rounds.
   */
  scenario?: Scenario;
  /** Where `scenario` stands: pass it to the planner as `from`. */
  position?: Position;
  /** The date of each round of `problem`, if the sheet speaks in dates. */
  calendar?: Calendar;
}

/** Either form as a search. The public functions call this first, and nothing below them knows of a `Worksheet`. */
export function searchOf(sheet: Search | Worksheet): Search {
  if (!("problem" in sheet)) return sheet;
  const { problem, state = {}, scenario, position = {}, calendar, ...facts } = sheet;
  if (scenario)
    return {
      ...facts,
      scenario,
      position,
      calendar: calendar && dailyCalendar(calendar.today, scenario.roundsPerDay ?? 1),
    };
  const inDays: Scenario = calendar ? { ...problem, version: 2, roundsPerDay: calendar.perDay } : problem;
  return { ...facts, scenario: inDays, position: positionOf(problem, state), calendar };
}

function positionOf(problem: Problem, state: SearchState): Position {
  const { history = [], results = [], withdrawn = [] } = state;
  const spent = state.round ?? history.at(-1)?.round ?? 0;
  const offers = history.length + results.length > 0 ? liveOffers(problem, { from: state }) : [];
  const statuses = new Map<string, BoxStatus>();
  for (const box of [...withdrawn, ...[...history, ...results].map(({ box }) => box)])
    statuses.set(box, { box, status: "gone" });
  for (const { box, value } of offers) statuses.set(box, { box, status: "offer", value });
  return {
    ...startAfter(
      spent,
      offers.some(({ deadline = Infinity }) => deadline <= spent),
    ),
    boxes: [...statuses.values()],
  };
}
