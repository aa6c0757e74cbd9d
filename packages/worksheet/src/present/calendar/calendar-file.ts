import { WorksheetError } from "../../search/remarks.js";
import type { Search } from "../../search/search.js";
import { withTimes, type PlanEvent } from "./calendar-events.js";

const PRODUCT = "-//Pandora Search//Plan//EN";

/** What tells one calendar file from another. */
export interface CalendarOptions {
  /** When the file is made: on import, a later file's events replace an earlier's. */
  stamp: Date;
  /** Tells searches apart. An event's identity depends on it, the title, the option's name and the kind of event. */
  id?: string;
  /** The text of the file that this one replaces. Its events keep their identity, or are cancelled. */
  previous?: string;
}

/** The text of an iCalendar file. The events are worked out only once the arguments have been checked. */
export async function writeEvents(
  search: Search,
  events: () => PlanEvent[],
  { stamp, id, previous }: CalendarOptions,
): Promise<string> {
  if (!search.calendar) {
    const message = "a calendar file needs a worksheet with dates: write the deadlines as dates, such as 2027-01-31";
    throw new WorksheetError([{ code: "calendar-needs-dates", message }]);
  }
  if (!(stamp instanceof Date) || Number.isNaN(stamp.getTime())) {
    throw new TypeError(`stamp must be a valid Date, got ${String(stamp)}`);
  }
  // The library is slow to load, and few runs need it.
  const [{ writeCalendar }, { revise }] = await Promise.all([import("./icalendar.js"), import("./revision.js")]);
  const edition = { title: search.title ?? "", today: search.calendar.today, stamp, id, previous };
  return writeCalendar(revise(withTimes(search, events()), edition), PRODUCT, stamp);
}

/** Whether {@link calendarFile} made this text, so that it may be replaced. Only its head is read. */
export function isOwnCalendarFile(text: string): boolean {
  const head = text.slice(0, 200).split(/\r?\n/);
  return head[0] === "BEGIN:VCALENDAR" && head.includes(`PRODID:${PRODUCT}`);
}
