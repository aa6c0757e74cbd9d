import { revise, type BoxStatus, type Position, type Scenario } from "@pandora-search/planner";
import { formatDay, isoOf } from "../../search/days.js";
import { quote } from "../../search/printable.js";
import { curable, type Findings, type Remark } from "../../search/remarks.js";
import { dayIn, roundOf, roundsOn, type Entry, type Timing } from "../rows/entry.js";
import { statusOfApplication } from "./applications.js";

/** What has happened to each option. It also marks in each entry's facts when an offer ends, and whether it has. */
export function statusesOf(
  entries: readonly Entry[],
  timing: Timing,
  earliest: number,
  findings: Findings,
): BoxStatus[] {
  const statuses: BoxStatus[] = [];
  for (const entry of entries) {
    const status = statusOf(entry, timing, earliest, findings);
    if (status) statuses.push(status);
  }
  return statuses;
}

/** The round in which the search stands, where every day has rounds. */
export function startOf(
  entries: readonly Entry[],
  statuses: readonly BoxStatus[],
  { calendar, now }: Timing,
  earliest: number,
): Position {
  const made = entries.filter(({ inspected }) => (dayIn(inspected) ?? roundOf(inspected)) === now).length;
  if (calendar) return { round: Math.min(made + 1, calendar.perDay), roundUsed: made >= calendar.perDay };
  const deadlines = new Map(entries.map(({ box }) => [box.name, box.deadline ?? Infinity]));
  const endsBefore = statuses.some(
    (entry) =>
      entry.status === "offer" &&
      Math.min(entry.until ?? Infinity, entry.accepted || entry.answerDue ? Infinity : deadlines.get(entry.box)!) < now,
  );
  return endsBefore ? { round: earliest, roundUsed: true } : { round: now, roundUsed: made > 0 };
}

function statusOf(entry: Entry, timing: Timing, earliest: number, findings: Findings): BoxStatus | undefined {
  const { warnings } = findings;
  const {
    box: { name: box },
    facts,
    risks,
    inspected,
    appearsIn,
  } = entry;
  const { now, calendar } = timing;
  const { delay, holdsFor } = risks?.terms ?? {};
  const asked = dayIn(inspected) ?? roundOf(inspected);
  const noteToday = (what: string): void =>
    void warnings.push({
      code: "counted-from-today",
      row: facts.row,
      message: `${what} of ${quote(box)} is counted from today: give the day under "inspected"`,
    });
  if (appearsIn !== undefined) return undefined;
  if (facts.taken) return { box, status: "taken" };
  const application = facts.withdrawn ? undefined : statusOfApplication(entry, timing, earliest, findings);
  if (application) return application;
  if (facts.withdrawn || facts.expired) return { box, status: "gone" };
  if (facts.pending) {
    if (asked === undefined && delay) noteToday("the wait for the result");
    if (asked !== undefined && asked + (delay || 1) <= now - Number(!delay)) facts.overdue = true;
    if (delay && asked === now - delay) facts.dueToday = true;
    const end = (asked ?? Infinity) + (delay ?? 0) + (holdsFor ?? Infinity);
    // A late result does not make its offer last longer, since the row will not say when it came.
    if (end - (holdsFor ?? 0) <= now && end < now + 1e6 && asked! < now) {
      warnings.push(noteOnLateResult(entry, end, timing));
      if (end < now) {
        Object.assign(
          facts,
          { expired: true, pending: undefined, overdue: undefined },
          calendar && { deadline: isoOf(end) },
        );
        return { box, status: "gone" };
      }
    }
    const due = roundsOn(timing, Math.max(now + 1, (asked ?? now) + (delay ?? 0)))[0];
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
    : { box, status: "offer", value: facts.result, until: roundsOn(timing, end)[1] };
}

function noteOnLateResult({ facts: { name, row } }: Entry, end: number, { now, calendar }: Timing): Remark {
  const when = calendar ? `on ${formatDay(isoOf(end), { year: false })}` : `in round ${end}`;
  const fault = `${quote(name)} ${end < now ? "ran" : "runs"} out ${when}, counting from when its result was due`;
  const words = 'if its offer starts only when the result comes, raise its "result takes" to match';
  return { row, ...curable("late-result", fault, words, { column: "result takes" }), prominent: true };
}

/** A position in which an option that has gone keeps its result, since that still teaches, and one applied for unseen has its revised mean. */
export function underLearning(scenario: Scenario, position: Position, entries: readonly Entry[]): Position {
  const results = new Map(entries.map(({ facts }) => [facts.name, facts.result]));
  const boxes = position.boxes?.map((entry) => {
    const value = results.get(entry.box);
    return (entry.status === "gone" || entry.status === "taken") && value !== undefined ? { ...entry, value } : entry;
  });
  const means = new Map(revise(scenario, { ...position, boxes }).map(({ box, value }) => [box, value.mean]));
  return {
    ...position,
    boxes: boxes?.map((entry) =>
      entry.status === "offer" && entry.unseen ? { ...entry, value: means.get(entry.box)! } : entry,
    ),
  };
}
