import type { Box } from "@pandora-search/solver";
import type { Worksheet, WorksheetForecast, WorksheetPlanDescription } from "@pandora-search/worksheet";

type OptionWords = NonNullable<WorksheetPlanDescription["forecast"]>["options"][number];

/** The options that the plan may use, in their usual order, against the days or rounds to come. */
export interface Timeline {
  /** ISO dates, or round numbers. */
  readonly columns: string[];
  readonly hasDates: boolean;
  readonly rows: TimelineRow[];
  /** How many more options the plan may use. */
  readonly hidden: number;
}

export interface TimelineRow extends OptionWords {
  readonly isInspected: boolean;
  /** The stopping number, or whether any result would be taken, or none. */
  readonly stop: WorksheetForecast["boxes"][number]["takeAt"];
  /** Whether a price is paid as well, so that a result is a worth and must not read as that price. */
  readonly isWorth: boolean;
  readonly cells: { isAvailable: boolean; isPlanned: boolean; isDeadline: boolean }[];
}

/** As many as fit a phone. */
const MOST_COLUMNS = 12;
const DAY = 86_400_000;

/** `words` describes the options that the forecast uses, in order of their usual round. */
export function timelineOf(
  { problem, scenario, position, state, calendar, options = [], units }: Worksheet,
  forecast: WorksheetForecast,
  words: OptionWords[],
  mostRows: number,
): Timeline {
  const { boxes } = scenario ?? problem;
  const used = forecast.boxes
    .flatMap(({ usualRound, ...rest }, index) =>
      usualRound === null ? [] : { ...rest, usualRound, box: boxes[index] },
    )
    .sort((a, b) => a.usualRound - b.usualRound)
    .slice(0, mostRows);
  const perDay = calendar?.perDay ?? 1;
  const dayOf = (round: number): number => Math.ceil(round / perDay);
  const first = dayOf(scenario ? (position?.round ?? 1) : (state.round ?? 0) + 1);
  const planned = used.map(({ usualRound }) => dayOf(usualRound));
  const last = Math.max(first, ...planned, ...used.map(({ box }) => dayOf(box.deadline ?? 0)));
  const days = new Set(planned);
  for (let day = first; day <= last && days.size < MOST_COLUMNS; day++) days.add(day);
  const shown = [...days].sort((a, b) => a - b);
  const label = (day: number): string => {
    if (!calendar) return String(day);
    if (!scenario) return calendar.dateOf(day * perDay);
    return new Date(Date.parse(calendar.today) + (day - 1) * DAY).toISOString().slice(0, 10);
  };
  return {
    columns: shown.map(label),
    hasDates: calendar !== undefined,
    hidden: words.length - used.length,
    rows: used.map(({ box, opened, takeAt }, index) => ({
      ...words[index],
      isInspected: opened > 0,
      stop: takeAt,
      isWorth: !units?.pointWorth && options.some(({ name, pays }) => name === box.name && pays),
      cells: shown.map((day) => ({
        isAvailable: isAvailable(box, (day - 1) * perDay + 1, day * perDay),
        isPlanned: day === planned[index],
        isDeadline: box.deadline !== undefined && dayOf(box.deadline) === day,
      })),
    })),
  };
}

function isAvailable(
  { slots, deadline = Infinity }: Pick<Box, "slots" | "deadline">,
  from: number,
  to: number,
): boolean {
  const overlaps = (slot: number | [number, number]): boolean =>
    typeof slot === "number" ? from <= slot && slot <= to : slot[0] <= to && from <= slot[1];
  return from <= deadline && (slots?.some(overlaps) ?? true);
}
