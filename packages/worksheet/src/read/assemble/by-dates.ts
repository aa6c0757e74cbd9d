import type { Box } from "@pandora-search/solver";
import { isoOf, weekdayOf, WEEKDAYS } from "../../search/days.js";
import type { OptionFacts } from "../../search/search.js";
import { dayIn, slotOf, type Availability, type Entry, type Timing } from "../rows/entry.js";
import { InspectionDays } from "./inspection-days.js";

type Slots = NonNullable<Box["slots"]>;

/** The calendar's settings. */
export interface Week {
  readonly today: number;
  readonly perDay: number;
  readonly workdays: number;
  /** The other weekdays that count, each for the options that name it. */
  readonly namedDaysOff: number;
}

/** How far ahead weekday names are followed. */
const MAX_DAYS_AHEAD = 731;

/** Places entries that speak in dates. Round 1 is on the day of the first inspection, made or possible. */
export function placeByDates(entries: readonly Entry[], week: Week): Timing {
  const { today, perDay } = week;
  const { days, lastWeekday } = inspectionDaysOf(entries, week);
  const slots = new SlotMaker(days, today, lastWeekday, week.workdays | week.namedDaysOff);
  const dates = new Map<number, string>();
  let usedToday = 0;
  for (const { box, facts, deadline, available, inspected } of entries) {
    const due = dayIn(deadline) ?? Infinity;
    const lastRound = due < Infinity ? days.roundsBy(due) : undefined;
    if (lastRound) box.deadline = lastRound;
    if (lastRound === 0) box.slots = [];
    else if (available) box.slots = slots.of(available, due);
    else if (days.extra.length > 0) box.slots = slots.anyWorkday;
    if (available?.some(({ time }) => time)) facts.times = available.flatMap(timesOf);
    if (due < Infinity) {
      if (!dates.has(due)) dates.set(due, isoOf(due));
      facts.deadline = dates.get(due);
    }
    facts.expired = due < today;
    if (dayIn(inspected) === today) usedToday++;
  }
  const roundsBeforeToday = days.roundsBy(today - 1);
  return {
    round: Math.min(roundsBeforeToday + usedToday, days.roundsBy(today)),
    roundsBeforeToday,
    now: today,
    roundsBy: (day) => days.roundsBy(day),
    weekdays: { any: week.workdays, named: week.workdays | week.namedDaysOff },
    calendar: { today: isoOf(today), perDay, dateOf: (round) => isoOf(days.dayOf(round)) },
  };
}

function timesOf(item: Availability[number]): NonNullable<OptionFacts["times"]> {
  const { time } = item;
  if (time === undefined || "rounds" in item) return [];
  if ("weekdays" in item) return [{ time, weekdays: [...WEEKDAYS.keys()].filter((day) => (item.weekdays >> day) & 1) }];
  const [first, last] = "day" in item ? [item.day, item.day] : item.days;
  return [{ time, ...(first > -Infinity && { from: isoOf(first) }), ...(last < Infinity && { to: isoOf(last) }) }];
}

function inspectionDaysOf(entries: readonly Entry[], week: Week): { days: InspectionDays; lastWeekday: number } {
  const { today, workdays, perDay } = week;
  const listed: number[] = [];
  let start = today;
  let lastNamed = today;
  let firstOfferDue = Infinity;
  for (const { facts, deadline, available = [], inspected } of entries) {
    const due = dayIn(deadline);
    start = Math.min(start, dayIn(inspected) ?? start);
    lastNamed = Math.max(lastNamed, due ?? today);
    if (facts.result !== undefined && due !== undefined && due >= today) firstOfferDue = Math.min(firstOfferDue, due);
    for (const item of available) {
      if ("day" in item) listed.push(item.day);
      lastNamed = Math.max(
        lastNamed,
        "day" in item ? item.day : today,
        ...("days" in item ? item.days.filter(Number.isFinite) : []),
      );
    }
  }
  // After the last date that is named, each option needs one more of its weekdays at most.
  const lastWeekday = Math.min(lastNamed + 7 * (entries.length + 1), today + MAX_DAYS_AHEAD);
  for (let day = today; day <= lastWeekday; day++) if ((week.namedDaysOff >> weekdayOf(day)) & 1) listed.push(day);
  const days = new InspectionDays(start, workdays, perDay, listed);
  // An offer that runs out before the first round needs a deadline all the same, so the calendar starts a week sooner.
  const isTooLate = firstOfferDue < Infinity && days.roundsBy(firstOfferDue) === 0;
  return { days: isTooLate ? new InspectionDays(start - 7, workdays, perDay, listed) : days, lastWeekday };
}

/** Turns what `available` cells say into rounds. */
class SlotMaker {
  /** Leaves out the days that count only for the options that list them. */
  readonly anyWorkday: Slots;
  private readonly byWeekdays = new Map<number, { day: number; slot: Slots[number] }[]>();

  constructor(
    private readonly days: InspectionDays,
    private readonly today: number,
    private readonly lastWeekday: number,
    private readonly countedWeekdays: number,
  ) {
    this.anyWorkday = days.workingRounds(days.start, Infinity).map(slotOf);
  }

  of(available: Availability, due: number): Slots {
    return available.flatMap((item): Slots => {
      if ("days" in item) {
        const [first, last] = item.days;
        return this.days
          .workingRounds(first === -Infinity ? this.today : first, last === Infinity ? due : last)
          .map(slotOf);
      }
      if ("day" in item) return item.day < this.days.start ? [] : [this.slotOn(item.day)];
      if (!("weekdays" in item)) return [];
      const days = this.daysOn(item.weekdays);
      const end = days.findIndex(({ day }) => day > due);
      return days.slice(0, end < 0 ? undefined : end).map(({ slot }) => slot);
    });
  }

  private slotOn(day: number): Slots[number] {
    const last = this.days.roundsBy(day);
    return slotOf([last - this.days.perDay + 1, last]);
  }

  private daysOn(weekdays: number): { day: number; slot: Slots[number] }[] {
    let days = this.byWeekdays.get(weekdays);
    if (days) return days;
    this.byWeekdays.set(weekdays, (days = []));
    for (let day = this.today; day <= this.lastWeekday; day++) {
      if (((weekdays & this.countedWeekdays) >> weekdayOf(day)) & 1) days.push({ day, slot: this.slotOn(day) });
    }
    return days;
  }
}
