import type { Plan } from "@pandora-search/solver";
import type { WorksheetPlan } from "../../advise/plan-worksheet.js";
import { WorksheetError } from "../../search/remarks.js";
import type { Worksheet } from "../../search/worksheet.js";
import { eventsOf } from "./calendar-events.js";

const PRODUCT = "-//Pandora Search//Plan//EN";

/**
 * Returns the text of an iCalendar file: the plan's inspections, and the decide-by dates of the planned options and of
 * the offers in hand. From a `WorksheetPlan` it has the inspections that a forecast finds likely, the results that are
 * due, and a move to screen or to take. An inspection with an exact time of day has that local time; the rest last all day.
 *
 * @throws {@link WorksheetError} if the worksheet has no dates, or has a `scenario` and the plan is the solver's.
 */
export async function calendarFile(
  worksheet: Worksheet,
  plan: Plan | WorksheetPlan,
  {
    stamp,
    id,
    previous,
  }: {
    /** When the file is made: on import, a later file's events replace an earlier's. */
    stamp: Date;
    /** Tells searches apart. An event's identity depends on it, the title, the option's name and the kind of event. */
    id?: string;
    /** The text of the file that this one replaces. Its events keep their identity, or are cancelled. */
    previous?: string;
  },
): Promise<string> {
  if (!worksheet.calendar) {
    const message = "a calendar file needs a worksheet with dates: write the deadlines as dates, such as 2027-01-31";
    throw new WorksheetError([{ message }]);
  }
  if (!(stamp instanceof Date) || Number.isNaN(stamp.getTime())) {
    throw new TypeError(`stamp must be a valid Date, got ${String(stamp)}`);
  }
  // The library is slow to load, and few runs need it.
  const [{ writeCalendar }, { revise }] = await Promise.all([import("./icalendar.js"), import("./revision.js")]);
  const edition = { title: worksheet.title ?? "", today: worksheet.calendar.today, stamp, id, previous };
  return writeCalendar(revise(eventsOf(worksheet, plan), edition), PRODUCT, stamp);
}

/** Whether {@link calendarFile} made this text, so that it may be replaced. Only its head is read. */
export function isOwnCalendarFile(text: string): boolean {
  const head = text.slice(0, 200).split(/\r?\n/);
  return head[0] === "BEGIN:VCALENDAR" && head.includes(`PRODID:${PRODUCT}`);
}
