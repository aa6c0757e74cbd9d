// What the columns "I applied" and "they said" come to.

import { distribution } from "@pandora-search/distributions";
import type { BoxStatus, ScenarioBox } from "@pandora-search/planner";
import { isoOf } from "../../search/days.js";
import { quote } from "../../search/printable.js";
import { curable, type Findings, type Remark } from "../../search/remarks.js";
import { numberOfMoment, roundsOn, type Entry, type Timing } from "../rows/entry.js";

/** The status of an option that has been gone for, unless it has not. It marks in the facts what has become of it. */
export function statusOfApplication(
  entry: Entry,
  timing: Timing,
  earliest: number,
  findings: Findings,
): BoxStatus | undefined {
  const { box, facts, risks, applied, answered } = entry;
  if (!risks?.hasApplied && risks?.answer !== "yes") return undefined;
  const { now, calendar } = timing;
  const { days, binding, holdsFor = 0 }: Partial<ScenarioBox["answer"]> = risks.terms.answer ?? {};
  const name = quote(box.name);
  const warn = (code: string, fault: string, words: string, column: string, prominent = false): void =>
    void findings.warnings.push({
      row: facts.row,
      ...curable(code, fault, words, { column }),
      ...(prominent && { prominent }),
    });
  if (applied && answered && numberOfMoment(answered) < numberOfMoment(applied))
    findings.mistakes.push({
      row: facts.row,
      ...curable("out-of-order", `${name} answered before you applied`, 'correct "I applied" or "they said"'),
    });
  const known =
    facts.result === undefined ? { value: distribution(box.value).mean, unseen: true } : { value: facts.result };
  const offer = { box: box.name, status: "offer", ...known } as const;
  const due = (applied ? numberOfMoment(applied) : now) + (days ?? 0);
  Object.assign(facts, { expired: false, pending: undefined, deadline: undefined });

  if (risks.answer !== "yes") {
    if (!days)
      warn(
        "missing-setting",
        `the answer of ${name} is expected tomorrow`,
        'if it takes longer, give "answer takes"',
        "answer takes",
      );
    else if (!applied)
      warn(
        "counted-from-today",
        `the wait for ${name} is counted from today`,
        'give the day under "I applied"',
        "I applied",
      );
    facts.applied = true;
    if (days && due <= now) facts.overdue = true;
    if (days && due === now) facts.dueToday = true;
    return { ...offer, answerDue: roundsOn(timing, Math.max(now + 1, due))[0] };
  }
  if (binding) {
    facts.taken = true;
    return { box: box.name, status: "taken" };
  }
  let end = (answered ? numberOfMoment(answered) : Math.min(due, now)) + holdsFor;
  if (!answered && end < now) {
    const words = 'it is held for today, but give its date under "they said", and check "yes lasts"';
    warn("late-result", `the yes of ${name} may have run out`, words, "they said", true);
    end = now;
  }
  if (calendar && end < now + 1e6) facts.deadline = isoOf(end);
  facts.expired = end < earliest;
  return facts.expired
    ? { box: box.name, status: "gone" }
    : { ...offer, accepted: true, until: roundsOn(timing, end)[1] };
}

/** The mistake of a sheet that has taken, or made binding offers to, more options than it wants. */
export function overCommitted(entries: readonly Entry[], picks: number): Remark | undefined {
  const taken = entries.filter(({ facts }) => facts.taken);
  const extra = [...taken, ...entries.filter(({ facts, risks }) => facts.applied && risks?.terms.answer?.binding)].at(
    picks,
  );
  const message =
    taken.length > picks
      ? `more options are taken than the ${picks} that you want: set "picks", or clear this one`
      : `a yes from here would bind you to more than the ${picks} that you want: set "picks", mark one offer as withdrawn, or clear "yes is binding"`;
  return extra && { code: "too-many-taken", row: extra.facts.row, message };
}
