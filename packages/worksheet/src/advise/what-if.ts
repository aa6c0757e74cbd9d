import { distribution, shift } from "@pandora-search/distributions";
import type { BoxStatus, Position, Scenario, ScenarioBox } from "@pandora-search/planner";

/** A search that can be planned: the real one, or one with something changed. */
export interface Case {
  readonly scenario: Scenario;
  readonly position: Position;
}

/** The planner's last round. */
const LAST_ROUND = 1e9;

const later = (round: number | undefined, rounds: number): number | undefined =>
  round === undefined ? undefined : Math.min(LAST_ROUND, round + rounds);

function withBox({ scenario, position }: Case, name: string, change: (box: ScenarioBox) => ScenarioBox): Case {
  return {
    scenario: { ...scenario, boxes: scenario.boxes.map((box) => (box.name === name ? change(box) : box)) },
    position,
  };
}

/** One option's deadline, and the end of its offer if it has made one, so many rounds later. */
export function withLaterDeadline(search: Case, name: string, rounds: number): Case {
  const { scenario, position } = withBox(search, name, (box) => ({ ...box, deadline: later(box.deadline, rounds) }));
  const boxes = position.boxes?.map((entry) =>
    entry.box === name && entry.status === "offer" ? { ...entry, until: later(entry.until, rounds) } : entry,
  );
  return { scenario, position: { ...position, boxes } };
}

/** One option's answer so many days sooner, though never at once. */
export function withQuickerAnswer(search: Case, name: string, days: number): Case {
  const { scenario, position } = withBox(search, name, (box) => ({
    ...box,
    answer: { ...box.answer, days: Math.max(1, box.answer!.days - days) },
  }));
  const boxes = position.boxes?.map((entry) =>
    entry.box === name && entry.status === "offer" && entry.answerDue
      ? { ...entry, answerDue: entry.answerDue - days * (scenario.roundsPerDay ?? 1) }
      : entry,
  );
  return { scenario, position: { ...position, boxes } };
}

/** One option's yes held for so many more days. */
export function withLongerHold(search: Case, name: string, days: number): Case {
  return withBox(search, name, (box) => ({
    ...box,
    answer: { ...box.answer!, holdsFor: later(box.answer!.holdsFor ?? 0, days) },
  }));
}

/** One option's changes that are still to come, so many rounds later. */
export function withLaterChanges(search: Case, name: string, rounds: number): Case {
  const { round: now = 1 } = search.position;
  return withBox(search, name, (box) => ({
    ...box,
    changes: box.changes?.map(({ round, by }) => ({ round: round > now ? later(round, rounds)! : round, by })),
  }));
}

/** A limit raised by so much. */
export function withHigher({ scenario, position }: Case, limit: "budget" | "atOnce", by: number): Case {
  return { scenario: { ...scenario, [limit]: scenario[limit]! + by }, position };
}

/** The end of the search so many rounds later. */
export function withLaterEnd({ scenario, position }: Case, rounds: number): Case {
  return { scenario: { ...scenario, horizon: later(scenario.horizon, rounds) }, position };
}

/** One option's estimate moved by an amount. */
export function withShift(search: Case, name: string, amount: number): Case {
  return withBox(search, name, (box) => ({ ...box, value: shift(distribution(box.value), amount) }));
}

/** One more round at the end of each day, where a day has `perDay`. What could be inspected last in a day can be in it too. */
export function withExtraRound({ scenario, position }: Case, perDay: number): Case {
  const start = (round: number): number => Math.min(LAST_ROUND, round + Math.floor((round - 1) / perDay));
  const end = (round: number): number => Math.min(LAST_ROUND, round + Math.floor(round / perDay));
  const boxes = scenario.boxes.map((box): ScenarioBox => ({
    ...box,
    deadline: box.deadline && end(box.deadline),
    appears: box.appears && start(box.appears),
    changes: box.changes?.map(({ round, by }) => ({ round: start(round), by })),
    slots: box.slots?.map((slot) =>
      typeof slot === "number" ? [start(slot), end(slot)] : [start(slot[0]), end(slot[1])],
    ),
  }));
  const statuses = position.boxes?.map((entry): BoxStatus => {
    if (entry.status === "pending") return { ...entry, due: start(entry.due) };
    return entry.status === "offer"
      ? {
          ...entry,
          until: entry.until && end(entry.until),
          answerDue: entry.answerDue && start(entry.answerDue),
          appliedIn: entry.appliedIn && start(entry.appliedIn),
        }
      : entry;
  });
  const { round = 1, roundUsed = false } = position;
  return {
    scenario: {
      ...scenario,
      version: 2,
      roundsPerDay: perDay + 1,
      horizon: scenario.horizon && end(scenario.horizon),
      boxes,
    },
    position: { ...position, round: start(round) + Number(roundUsed), roundUsed: false, boxes: statuses },
  };
}
