import type { BoxStatus, Position } from "@pandora-search/planner";
import { dayIn, roundOf, type Entry, type Timeline } from "../rows/entry.js";
import { isoOf } from "../../search/days.js";
import { quote } from "../../search/printable.js";
import type { Remark } from "../../search/remarks.js";

/** The first and last of the scenario's rounds on a day, or of a round of the sheet. */
export function roundsOn({ calendar, now }: Timeline, moment: number): [first: number, last: number] {
  return calendar ? [(moment - now) * calendar.perDay + 1, (moment - now + 1) * calendar.perDay] : [moment, moment];
}

/** Where the search stands. It also marks in each entry's facts when an offer ends, and whether it has. */
export function positionOf(
  entries: readonly Entry[],
  timeline: Timeline,
  hasToday: boolean,
  warnings: Remark[],
): Position {
  const { calendar, now, round: spent } = timeline;
  // With no `today`, a sheet of rounds stands just after its latest inspection, whose offer can still be taken.
  const earliest = calendar || hasToday ? now : Math.max(1, spent);
  const boxes = entries.flatMap((entry) => statusOf(entry, timeline, earliest, warnings) ?? []);
  const made = entries.filter(({ inspected }) => (dayIn(inspected) ?? roundOf(inspected)) === now).length;
  if (calendar) return { round: Math.min(made + 1, calendar.perDay), roundUsed: made >= calendar.perDay, boxes };
  const deadlines = new Map(entries.map(({ box }) => [box.name, box.deadline ?? Infinity]));
  const endsBefore = boxes.some(
    (entry) => entry.status === "offer" && Math.min(entry.until ?? Infinity, deadlines.get(entry.box)!) < now,
  );
  if (!endsBefore) return { round: now, roundUsed: made > 0, boxes };
  return { round: earliest, roundUsed: true, boxes };
}

function statusOf(
  { box: { name: box }, facts, risks, inspected, appearsIn }: Entry,
  timeline: Timeline,
  earliest: number,
  warnings: Remark[],
): BoxStatus | undefined {
  const { now, calendar } = timeline;
  const { delay, holdsFor } = risks?.terms ?? {};
  const asked = dayIn(inspected) ?? roundOf(inspected);
  const noteToday = (what: string): void =>
    void warnings.push({
      row: facts.row,
      message: `${what} of ${quote(box)} is counted from today: give the day under "inspected"`,
    });
  if (appearsIn !== undefined) return undefined;
  if (facts.taken) return { box, status: "taken" };
  if (facts.withdrawn || facts.expired) return { box, status: "gone" };
  if (facts.pending) {
    if (asked === undefined && delay) noteToday("the wait for the result");
    if (asked !== undefined && delay && asked + delay <= now) facts.overdue = true;
    const due = roundsOn(timeline, Math.max(now + 1, (asked ?? now) + (delay ?? 0)))[0];
    return { box, status: "pending", due, ...(risks?.screened === "passed" && { passed: true }) };
  }
  if (facts.result === undefined) return risks?.screened === "passed" ? { box, status: "passed" } : undefined;
  if (holdsFor === undefined) return { box, status: "offer", value: facts.result };
  if (asked === undefined) noteToday("the time left on the offer");
  const end = Math.min(now, (asked ?? now) + (delay ?? 0)) + holdsFor;
  if (calendar && end < now + 1e6 && !(facts.deadline! < isoOf(end))) facts.deadline = isoOf(end);
  facts.expired = end < earliest;
  return facts.expired
    ? { box, status: "gone" }
    : { box, status: "offer", value: facts.result, until: roundsOn(timeline, end)[1] };
}
