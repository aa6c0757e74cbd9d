import { WorksheetError } from "../../search/remarks.js";
import type { Search } from "../../search/search.js";
import type { Verbs } from "../words/verbs.js";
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
  /**
   * Whether `previous` may hold other searches, whose events are then left as they are. This search's are known by its
   * options' names, so they keep their identity though it is renamed.
   */
  isShared?: boolean;
  /** The words for its moves. */
  verbs?: Verbs;
}

/** The text of an iCalendar file. The events are worked out only once the arguments have been checked. */
export async function writeEvents(
  search: Search,
  events: () => PlanEvent[],
  options: CalendarOptions,
): Promise<string> {
  const { stamp } = options;
  if (!search.calendar) {
    const message = "a calendar file needs a worksheet with dates: write the deadlines as dates, such as 2027-01-31";
    throw new WorksheetError([{ code: "calendar-needs-dates", message }]);
  }
  if (!(stamp instanceof Date) || Number.isNaN(stamp.getTime())) {
    throw new TypeError(`stamp must be a valid Date, got ${String(stamp)}`);
  }
  // The library is slow to load, and few runs need it.
  const [{ writeCalendar }, { revise }] = await Promise.all([import("./icalendar.js"), import("./revision.js")]);
  const { boxes, horizon } = search.scenario;
  const dates = [
    horizon && search.calendar.dateOf(horizon),
    ...(search.options ?? []).slice(0, 3).map(({ deadline }) => deadline),
  ];
  const edition = {
    ...options,
    title: search.title ?? "",
    today: search.calendar.today,
    names: boxes.map(({ name }) => name),
    dates,
  };
  return writeCalendar(revise(withTimes(search, events()), edition), PRODUCT, stamp);
}

/** Whether {@link calendarFile} made this text, so that it may be replaced. Only its head is read. */
export function isOwnCalendarFile(text: string): boolean {
  const head = text.slice(0, 200).split(/\r?\n/);
  return head[0] === "BEGIN:VCALENDAR" && head.includes(`PRODID:${PRODUCT}`);
}
