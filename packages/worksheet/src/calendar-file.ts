import type { Plan } from "@pandora-search/solver";
import type { WorksheetPlan } from "./advise/plan-worksheet.js";
import { stepEvents } from "./compat/step-events.js";
import { eventsOf } from "./present/calendar/calendar-events.js";
import { writeEvents, type CalendarOptions } from "./present/calendar/calendar-file.js";
import { searchOf, type Worksheet } from "./search/worksheet.js";
import type { Search } from "./search/search.js";

/**
 * Returns the text of an iCalendar file: the plan's inspections, and the decide-by dates of the planned options and of
 * the offers in hand. From a `WorksheetPlan` it has the inspections that a forecast finds likely, the results that are
 * due, and a move to screen or to take. An inspection with an exact time of day has that local time; the rest last all day.
 *
 * @throws {@link WorksheetError} if the worksheet has no dates, or goes beyond the paper's model and the plan is the solver's.
 */
export async function calendarFile(
  sheet: Search | Worksheet,
  plan: Plan | WorksheetPlan,
  options: CalendarOptions,
): Promise<string> {
  const search = searchOf(sheet);
  return writeEvents(
    search,
    () => ("move" in plan ? eventsOf(search, plan, options.verbs) : stepEvents(search, plan)),
    options,
  );
}
