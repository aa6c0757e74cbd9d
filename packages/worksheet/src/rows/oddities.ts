import { distribution } from "@pandora-search/distributions";
import type { Entry, Timeline } from "../calendar/entry.js";
import { quote } from "../printable.js";
import type { Remark } from "../remarks.js";

/** The most options that are named as impossible to inspect, and that are sampled to compare costs with values. */
const MOST = 20;

/** Warnings about what is legal but probably unmeant. */
export function oddities(entries: readonly Entry[], timeline: Timeline): Remark[] {
  const blocked = entries.filter((entry) => isBlocked(entry, timeline));
  const warnings: Remark[] = blocked.slice(0, MOST).map(({ facts }) => ({
    row: facts.row,
    message: `${quote(facts.name)} can never be inspected: no ${timeline.calendar ? "inspection day from today" : "round"} is both available and within its deadline`,
  }));
  if (blocked.length > MOST) warnings.push({ message: `${blocked.length - MOST} more options can never be inspected` });
  if (timeline.calendar && entries.every(({ facts }) => facts.expired)) {
    warnings.push({
      message: `every deadline is before today, ${timeline.calendar.today}: check the dates, or set "today"`,
    });
  }
  const stride = Math.ceil(entries.length / MOST);
  const sample = entries.filter((_, index) => index % stride === 0);
  if (sample.filter(costsMoreThanItsValue).length > sample.length / 2) {
    warnings.push({
      message: "most costs are larger than the values themselves: check that both are in the same unit",
    });
  }
  return warnings;
}

function isBlocked({ box, facts }: Entry, { roundsBeforeToday }: Timeline): boolean {
  if (facts.result !== undefined || facts.withdrawn || facts.expired) return false;
  const { deadline = Infinity, slots } = box;
  if (deadline <= roundsBeforeToday) return true;
  const isUsable = (first: number, last: number): boolean => first <= deadline && last > roundsBeforeToday;
  return slots?.some((slot) => (typeof slot === "number" ? isUsable(slot, slot) : isUsable(...slot))) === false;
}

function costsMoreThanItsValue({ box }: Entry): boolean {
  const value = distribution(box.value);
  return box.cost > Math.max(...[value.mean, value.quantile(0.01), value.quantile(0.99)].map(Math.abs));
}
