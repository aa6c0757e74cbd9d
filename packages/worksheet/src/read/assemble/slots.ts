import type { Box } from "@pandora-search/solver";
import { slotOf, type Entry, type Timing } from "../rows/entry.js";
import { LAST_ROUND } from "../cells/rounds.js";
import { weekdayOf } from "../../search/days.js";
import { lastMoment, stretchesOff, type SearchTerms } from "../rows/search-terms.js";

type Slots = NonNullable<Box["slots"]>;

const EVERY_DAY = 0b1111111;
/** Slots run on past the deadlines, and this far past the last day, so that more time can be valued. */
const DAYS_TO_ASK_FOR = 7;
/** How far ahead the days of a search with no end are listed. */
const MAX_DAYS_AHEAD = 731;

/** Slots with some ranges of rounds left out. */
export function without(slots: Slots | undefined, gaps: readonly [number, number][]): Slots | undefined {
  if (gaps.every(([from, to]) => from > to)) return slots;
  let ranges = (slots ?? [[1, LAST_ROUND]]).map((slot): [number, number] =>
    typeof slot === "number" ? [slot, slot] : slot,
  );
  for (const [from, to] of gaps.filter(([first, last]) => first <= last)) {
    ranges = ranges
      .flatMap(([first, last]): [number, number][] => [
        [first, Math.min(last, from - 1)],
        [Math.max(first, to + 1), last],
      ])
      .filter(([first, last]) => first <= last);
  }
  return ranges.map(slotOf);
}

/** Returns each entry's slots on a calendar whose round 1 is today's first, and in which every day has rounds. */
export function dailySlots(
  entries: readonly Entry[],
  searchTerms: SearchTerms,
  { now, weekdays, calendar }: Timing,
): (entry: Entry) => Slots | undefined {
  const { any = EVERY_DAY, named = EVERY_DAY } = weekdays ?? {};
  const perDay = calendar?.perDay ?? 1;
  const off = stretchesOff(searchTerms);
  const end = Math.min(lastMoment(searchTerms) + DAYS_TO_ASK_FOR, lastUsefulDay(entries, off, now, any));
  const isIn = (mask: number, day: number): boolean => ((mask >> weekdayOf(day)) & 1) === 1;
  return ({ available }) => {
    if (lastMoment(searchTerms) < now) return [];
    if (!available && any === EVERY_DAY && off.length === 0) return undefined;
    const isOpen = (day: number): boolean =>
      available?.some((item) => {
        if ("days" in item) return day >= item.days[0] && day <= item.days[1] && isIn(any, day);
        return "day" in item ? day === item.day : "weekdays" in item && isIn(item.weekdays & named, day);
      }) ?? isIn(any, day);
    const ranges: [number, number][] = [];
    for (let day = now; day <= end; day++) {
      if (!isOpen(day) || off.some(([first, last]) => first <= day && day <= last)) continue;
      const [first, last] = [(day - now) * perDay + 1, (day - now + 1) * perDay];
      if (ranges.at(-1)?.[1] === first - 1) ranges[ranges.length - 1][1] = last;
      else ranges.push([first, last]);
    }
    return ranges.map(slotOf);
  };
}

/** After the last date that is named, each option needs at most one more of its days, and the time that its result takes. */
function lastUsefulDay(
  entries: readonly Entry[],
  off: readonly [number, number][],
  today: number,
  workdays: number,
): number {
  const longestRest = workdays === EVERY_DAY ? 1 : workdays === 0b0011111 ? 3 : 7;
  let lastNamed = Math.max(today, ...off.map(([, last]) => last).filter(Number.isFinite));
  let needed = 0;
  for (const { available = [], risks, appearsIn = 0 } of entries) {
    const days = available.flatMap((item) =>
      "day" in item ? item.day : "days" in item ? item.days.filter(Number.isFinite) : [],
    );
    lastNamed = Math.max(lastNamed, today + appearsIn, ...days);
    needed += (available.length > 0 ? 7 : longestRest) + (risks?.terms.delay ?? 0);
  }
  return Math.min(lastNamed + needed, today + MAX_DAYS_AHEAD);
}
