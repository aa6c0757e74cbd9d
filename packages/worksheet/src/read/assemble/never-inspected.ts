import type { Entry, Timing } from "../rows/entry.js";
import { quote } from "../../search/printable.js";
import type { Remark } from "../../search/remarks.js";

/** The most options that are named as impossible to inspect. */
const MOST = 20;

/** Warns of options that have no day or round in which to be inspected. */
export function neverInspected(entries: readonly Entry[], timing: Timing): Remark[] {
  const blocked = entries.filter((entry) => isBlocked(entry, timing));
  const warnings: Remark[] = blocked.slice(0, MOST).map(({ facts }) => ({
    code: "never-inspected",
    row: facts.row,
    message: `${quote(facts.name)} can never be inspected: no ${timing.calendar ? "inspection day from today" : "round"} is both available and within its deadline`,
  }));
  if (blocked.length > MOST)
    warnings.push({ code: "never-inspected", message: `${blocked.length - MOST} more options can never be inspected` });
  if (timing.calendar && entries.every(({ facts }) => facts.expired)) {
    warnings.push({
      code: "search-ended",
      message: `every deadline is before today, ${timing.calendar.today}: check the dates, or set "today"`,
    });
  }
  return warnings;
}

function isBlocked({ box, facts, risks }: Entry, { roundsBeforeToday }: Timing): boolean {
  if (facts.result !== undefined || facts.withdrawn || facts.expired || facts.pending || facts.taken) return false;
  if (risks?.hasApplied || risks?.answer || risks?.terms.unseen) return false;
  const { deadline = Infinity, slots } = box;
  if (deadline <= roundsBeforeToday) return true;
  const isUsable = (first: number, last: number): boolean => first <= deadline && last > roundsBeforeToday;
  return slots?.some((slot) => (typeof slot === "number" ? isUsable(slot, slot) : isUsable(...slot))) === false;
}
