import type { Plan } from "@pandora-search/solver";
import type { EventAttributes } from "ics";
import { dayOf, isoOf } from "../days.js";
import { WorksheetError } from "../remarks.js";
import type { Worksheet } from "../worksheet.js";
import { eventsOf } from "./calendar-events.js";

const PRODUCT = "-//Pandora Search//Plan//EN";
/** A revision counts the seconds since this moment, and so fits the format's 32 bits until 2088. */
const FIRST_REVISION = Date.UTC(2020, 0, 1);
const MAX_LINE_BYTES = 75;

/**
 * Returns the text of an iCalendar file with all-day events: the plan's inspections, and the decide-by dates of the
 * planned options and of the offers in hand. An event's identity depends only on the worksheet's title, the option's
 * name and the kind of event. `stamp` is when the file is made: on import, a later file's events replace an earlier's.
 *
 * @throws {@link WorksheetError} if the worksheet has no dates.
 */
export async function calendarFile(worksheet: Worksheet, plan: Plan, { stamp }: { stamp: Date }): Promise<string> {
  if (!worksheet.calendar) {
    const message = "a calendar file needs a worksheet with dates: write the deadlines as dates, such as 2027-01-31";
    throw new WorksheetError([{ message }]);
  }
  if (!(stamp instanceof Date) || Number.isNaN(stamp.getTime())) {
    throw new TypeError(`stamp must be a valid Date, got ${String(stamp)}`);
  }
  const events = eventsOf(worksheet, worksheet.calendar, plan).map(({ date, ...event }) => ({
    ...event,
    start: partsOf(date),
    end: partsOf(isoOf(dayOf(date) + 1)),
    timestamp: stamp.getTime(),
    sequence: Math.max(0, Math.floor((stamp.getTime() - FIRST_REVISION) / 1000)),
    transp: "TRANSPARENT" as const,
  })) satisfies EventAttributes[];
  const { createEvents } = (await import("ics")).default;
  const { error, value } = createEvents(events, { productId: PRODUCT });
  if (error || !value) throw new Error("The calendar file could not be made", { cause: error });
  // The library folds lines by characters, but the format's limit is in bytes.
  return value.replaceAll("\r\n\t", "").split("\r\n").map(fold).join("\r\n");
}

/** Whether {@link calendarFile} made this text, so that it may be replaced. Only its head is read. */
export function isOwnCalendarFile(text: string): boolean {
  const head = text.slice(0, 200).split(/\r?\n/);
  return head[0] === "BEGIN:VCALENDAR" && head.includes(`PRODID:${PRODUCT}`);
}

function partsOf(date: string): [number, number, number] {
  const [year, month, day] = date.split("-").map(Number);
  return [year, month, day];
}

function fold(line: string): string {
  const encoder = new TextEncoder();
  const room = new Uint8Array(MAX_LINE_BYTES);
  const parts: string[] = [];
  for (let start = 0; start < line.length;) {
    // Every part but the first starts with a space, which counts.
    const { read } = encoder.encodeInto(line.slice(start, start + room.length + 1), room.subarray(start > 0 ? 1 : 0));
    parts.push(line.slice(start, (start += read)));
  }
  return parts.join("\r\n ");
}
