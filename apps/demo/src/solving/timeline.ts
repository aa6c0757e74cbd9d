import type { Box, Plan } from "@pandora-search/solver";
import type { Worksheet } from "@pandora-search/worksheet";

/** The plan's first steps and a few other options, against the days or rounds to come. */
export interface Timeline {
  /** ISO dates, or round numbers. */
  readonly columns: string[];
  readonly rows: TimelineRow[];
}

export interface TimelineRow {
  readonly name: string;
  /** Its index among the plan's steps. */
  readonly step?: number;
  readonly result?: number;
  readonly cells: { isAvailable: boolean; isPlanned: boolean; isDeadline: boolean }[];
}

const MAX_STEPS = 14;
const MAX_OTHERS = 5;
const LEADING_COLUMNS = 12;

export function timelineOf({ problem, state, calendar, options = [] }: Worksheet, plan: Plan): Timeline {
  const steps = plan.steps.slice(0, MAX_STEPS);
  const planned = new Set(plan.steps.map(({ box }) => box));
  const live = problem.boxes
    .map((box, i) => ({ box, facts: options[i] }))
    .filter(({ facts }) => !facts.withdrawn && !facts.expired);
  const shown = [
    ...live.filter(({ facts }) => facts.result !== undefined).slice(0, MAX_OTHERS),
    ...steps.flatMap((step) => live.filter(({ box }) => box.name === step.box)),
    ...live.filter(({ box, facts }) => facts.result === undefined && !planned.has(box.name)).slice(0, MAX_OTHERS),
  ];
  const perDay = calendar?.perDay ?? 1;
  const first = (state.round ?? 0) + 1;
  const endOfDay = (round: number): number => Math.ceil(round / perDay) * perDay;
  const last = Math.max(first, ...steps.map(({ round }) => round), ...shown.map(({ box }) => box.deadline ?? 0));
  const leading = Array.from({ length: LEADING_COLUMNS }, (_, day) => endOfDay(first) + day * perDay);
  const ends = [
    ...new Set([...leading.filter((end) => end <= endOfDay(last)), ...steps.map(({ round }) => endOfDay(round))]),
  ];
  ends.sort((a, b) => a - b);
  return {
    columns: ends.map((end) => calendar?.dateOf(end) ?? String(end)),
    rows: shown.map(({ box, facts }) => {
      const step = steps.findIndex((candidate) => candidate.box === box.name);
      const cells = ends.map((end) => ({
        isAvailable: facts.result === undefined && isAvailable(box, end),
        isPlanned: step >= 0 && endOfDay(steps[step].round) === end,
        isDeadline: box.deadline === end,
      }));
      return { name: box.name, step: step < 0 ? undefined : step, result: facts.result, cells };
    }),
  };
}

function isAvailable({ slots, deadline = Infinity }: Box, round: number): boolean {
  const holds = (slot: number | [number, number]): boolean =>
    typeof slot === "number" ? slot === round : slot[0] <= round && round <= slot[1];
  return round <= deadline && (slots?.some(holds) ?? true);
}
