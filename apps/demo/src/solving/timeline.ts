import type { Box } from "@pandora-search/solver";
import type { Search, WorksheetForecast, WorksheetPlanDescription } from "@pandora-search/worksheet";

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
const FEWEST_COLUMNS = 7;

/** `words` describes the options that the forecast uses, in order of their usual round. */
export function timelineOf(
  { scenario: { boxes }, position, calendar, options = [], units }: Search,
  forecast: WorksheetForecast,
  words: OptionWords[],
  mostRows: number,
): Timeline {
  const used = forecast.boxes
    .flatMap(({ usualRound, ...rest }, index) =>
      usualRound === null ? [] : { ...rest, usualRound, box: boxes[index] },
    )
    .sort((a, b) => a.usualRound - b.usualRound || b.opened - a.opened)
    .slice(0, mostRows);
  const perDay = calendar?.perDay ?? 1;
  const dayOf = (round: number): number => Math.ceil(round / perDay);
  const first = dayOf(position.round ?? 1);
  const planned = used.map(({ usualRound }) => dayOf(usualRound));
  const last = Math.max(first + FEWEST_COLUMNS - 1, ...planned, ...used.map(({ box }) => dayOf(box.deadline ?? 0)));
  const days = new Set(planned);
  for (let day = first; day <= last && days.size < MOST_COLUMNS; day++) days.add(day);
  const shown = [...days].sort((a, b) => a - b);
  return {
    columns: shown.map((day) => calendar?.dateOf(day * perDay) ?? String(day)),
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
