import { problemOf, type ScenarioBox } from "@pandora-search/planner";
import { dailyCalendar, startAfter } from "../../search/calendar.js";
import type { Findings } from "../../search/remarks.js";
import type { Search } from "../../search/search.js";
import { LAST_ROUND } from "../cells/rounds.js";
import { dayIn, numberOfMoment, roundsOn, type Entry, type Timing } from "../rows/entry.js";
import { kindsOf, lastMoment, stretchesOff, type SearchTerms } from "../rows/search-terms.js";
import { overCommitted } from "./applications.js";
import { farResult } from "./far-results.js";
import { changesOf } from "./limits.js";
import { startOf, statusesOf, underLearning } from "./position.js";
import { MAX_OPTIONS, withCopies } from "./repeats.js";
import { dailySlots, without } from "./slots.js";

/** What the rows come to. The scenario lacks the goal and the fallback. */
export interface Assembly extends Pick<Search, "scenario" | "position" | "calendar"> {
  /** One for each box. Their own boxes count only the days with inspections, and have no risks. */
  readonly entries: readonly Entry[];
  /** The search's last round, counted in that way. */
  readonly horizon?: number;
  /** Whether the scenario has rounds on every day, and so goes beyond what those boxes say. */
  readonly countsDays: boolean;
}

/** Makes a scenario and a position of entries that have been placed in time. Undefined after a mistake. */
export function assemble(
  rows: readonly Entry[],
  searchTerms: SearchTerms,
  timing: Timing,
  hasToday: boolean,
  findings: Findings,
): Assembly | undefined {
  const { mistakes, warnings } = findings;
  const { now, calendar, round: spent } = timing;
  if (kindsOf(searchTerms)[calendar ? "rounds" : "dates"]) {
    mistakes.push({
      code: "mixed-times",
      message: `"decide by" and "days off" must be in ${calendar ? "dates" : "rounds"}, like the rest of the sheet: use one kind throughout`,
    });
    return undefined;
  }
  if (lastMoment(searchTerms) < now)
    warnings.push({
      code: "search-ended",
      message: '"decide by" has passed, so nothing more can be inspected: move it on if you are still looking',
      prominent: true,
    });
  const entries = withCopies(rows, searchTerms, timing, findings);
  const horizon = closeRounds(entries, searchTerms, timing);
  // With no `today`, a sheet of rounds stands just after its latest inspection, whose offer can still be taken.
  const earliest = calendar || hasToday ? now : Math.max(1, spent);
  const boxes = statusesOf(entries, timing, earliest, findings);
  if (!countsDays(entries, searchTerms)) {
    const isOfferEnding = entries.some(
      ({ box, facts }) => facts.result !== undefined && !facts.withdrawn && !facts.expired && box.deadline! <= spent,
    );
    const scenario = defined({ horizon, roundsPerDay: calendar?.perDay, boxes: entries.map(({ box }) => box) });
    return {
      entries,
      horizon,
      countsDays: false,
      scenario,
      position: { ...startAfter(spent, isOfferEnding), boxes },
      calendar,
    };
  }
  if (entries.length > MAX_OPTIONS) {
    mistakes.push({
      code: "too-many-options",
      row: entries[MAX_OPTIONS].facts.row,
      message: "this is past the limit of 1,000 options for a search with risks: leave out the least promising",
    });
    return undefined;
  }
  const excess = overCommitted(entries, searchTerms.direct.picks ?? 1);
  if (excess) {
    mistakes.push(excess);
    return undefined;
  }
  const scenario = dailyScenario(entries, searchTerms, timing);
  const position = { ...startOf(entries, boxes, timing, earliest), boxes };
  return {
    entries,
    horizon,
    countsDays: true,
    scenario,
    position: scenario.sharedError && mistakes.length === 0 ? underLearning(scenario, position, entries) : position,
    calendar: calendar && dailyCalendar(calendar.today, calendar.perDay),
  };
}

/** Takes from each box the rounds on days off and before it appears, and returns the search's last round. */
function closeRounds(
  entries: readonly Entry[],
  searchTerms: SearchTerms,
  { now, roundsBy }: Timing,
): number | undefined {
  const gaps = stretchesOff(searchTerms).map(([first, end]): [number, number] => [
    first > -Infinity ? roundsBy(first - 1) + 1 : 1,
    end < Infinity ? roundsBy(end) : LAST_ROUND,
  ]);
  const lastRound = searchTerms.decideBy && roundsBy(lastMoment(searchTerms));
  if (lastRound === undefined && gaps.length === 0) return undefined;
  for (const { box, appearsIn } of entries) {
    const slots =
      lastRound === 0 ? [] : without(box.slots, [...gaps, [1, appearsIn ? roundsBy(now + appearsIn - 1) : 0]]);
    if (slots) box.slots = slots;
  }
  return lastRound || undefined;
}

/**
 * Whether the search needs a round on every day. The paper's model does not, and leaving out the days with no inspections
 * keeps its long sheets quick: a deadline stays one number, where it would otherwise need a slot for each week.
 */
function countsDays(entries: readonly Entry[], { direct }: SearchTerms): boolean {
  if (direct.budget !== undefined || entries.some(({ facts, extraUntil }) => extraUntil && facts.extra)) return true;
  if (entries.some(({ facts, appearsIn }) => facts.pending ?? facts.taken ?? appearsIn !== undefined)) return true;
  if (entries.some(({ facts, risks }) => !facts.withdrawn && (risks?.hasApplied || risks?.answer))) return true;
  const boxes = entries.filter(({ risks }) => risks).map(({ box, risks }) => ({ ...box, ...risks?.terms }));
  return !problemOf({ ...direct, boxes });
}

function dailyScenario(entries: readonly Entry[], searchTerms: SearchTerms, timing: Timing): Search["scenario"] {
  const { now, calendar } = timing;
  const { direct, decideBy } = searchTerms;
  const slotsOf = calendar ? dailySlots(entries, searchTerms, timing) : ({ box }: Entry) => box.slots;
  const within = (round: number): number => Math.max(1, Math.min(LAST_ROUND, round));
  const boxes = entries.map((entry): ScenarioBox => {
    const { box, risks, deadline, appearsIn } = entry;
    const due = dayIn(deadline);
    const end = deadline ? numberOfMoment(deadline) : Infinity;
    return defined({
      ...box,
      deadline: end < Infinity ? within(roundsOn(timing, end)[1]) : undefined,
      slots: calendar && due !== undefined && due < now ? [] : slotsOf(entry),
      appears: appearsIn ? within(roundsOn(timing, now + appearsIn)[0]) : undefined,
      ...risks?.terms,
      changes: changesOf(entry, timing, searchTerms.goal),
      // Outcomes with chances say all that can happen, and a result that looks like a slip must not move the others.
      independent:
        direct.sharedError && (("type" in box.value && box.value.type === "discrete") || farResult(entry))
          ? true
          : undefined,
    });
  });
  const horizon = decideBy && within(roundsOn(timing, lastMoment(searchTerms))[1]);
  return defined({ version: 2, horizon, ...direct, roundsPerDay: calendar?.perDay, boxes });
}

function defined<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}
