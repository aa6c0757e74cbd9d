import type { Reading } from "../arithmetic/misunderstandings.js";
import type { Entry, Timeline } from "../rows/entry.js";
import { quote } from "../../search/printable.js";
import type { Remark } from "../../search/remarks.js";
import { givesValue } from "../rows/header.js";
import type { Sheet } from "../rows/notation.js";
import { sampleColumn } from "../rows/unused-columns.js";

/** The most options that are named as impossible to inspect. */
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
  return warnings;
}

function isBlocked({ box, facts }: Entry, { roundsBeforeToday }: Timeline): boolean {
  if (facts.result !== undefined || facts.withdrawn || facts.expired || facts.pending || facts.taken) return false;
  const { deadline = Infinity, slots } = box;
  if (deadline <= roundsBeforeToday) return true;
  const isUsable = (first: number, last: number): boolean => first <= deadline && last > roundsBeforeToday;
  return slots?.some((slot) => (typeof slot === "number" ? isUsable(slot, slot) : isUsable(...slot))) === false;
}

/** What is written in and over the columns of values and costs. */
export function wordsOfAmounts({ table, headerIndex, columns }: Sheet): Pick<Reading, "values" | "costs"> {
  const cellsOf = ({ column }: { column: number }): string => sampleColumn(table, headerIndex, column).join(" ");
  const values = [...columns].filter(([role]) => givesValue(role)).map(([, place]) => place);
  const cost = columns.get("cost")!;
  return {
    values: { headers: values.map(({ header }) => header).join(" "), cells: values.map(cellsOf).join(" ") },
    costs: `${cost.header} ${cellsOf(cost)}`,
  };
}
