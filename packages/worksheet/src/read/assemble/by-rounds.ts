import { roundOf, slotOf, type Entry, type Timing } from "../rows/entry.js";

/** Places entries that count in rounds. Without `today`, the search stands just after its latest inspection. */
export function placeByRounds(entries: readonly Entry[], today: number | undefined): Timing {
  let latest = 0;
  let results = 0;
  let lastNews = 0;
  for (const { facts, inspected, applied, answered } of entries) {
    lastNews = Math.max(lastNews, roundOf(answered ?? applied) ?? 0);
    latest = Math.max(latest, roundOf(inspected) ?? 0);
    if (facts.result !== undefined || facts.pending) results++;
  }
  const round = Math.max(latest, today === undefined ? Math.max(results, lastNews - 1) : today - 1);
  for (const { box, facts, deadline, available } of entries) {
    if (deadline) box.deadline = roundOf(deadline);
    if (available) box.slots = available.flatMap((item) => ("rounds" in item ? [slotOf(item.rounds)] : []));
    facts.expired = (box.deadline ?? Infinity) < (today ?? round);
  }
  return { round, roundsBeforeToday: 0, now: today ?? round + 1, roundsBy: (moment) => moment };
}
