import type { Day } from "../../search/days.js";
import type { Place, Remark } from "../../search/remarks.js";
import { dayOfNumber, MOST_ROWS_WITH_NUMBERS, noteOnNumber } from "../cells/date-as-number.js";
import type { Role } from "../columns/columns.js";
import { MOMENTS, type Availability, type Entry, type Moment } from "../rows/entry.js";
import { extraSetting } from "../rows/extra-setting.js";
import type { Sheet } from "../rows/notation.js";
import type { SearchTerms } from "../rows/search-terms.js";

const MAX_DAYS_AWAY = 731;

/**
 * The rows and the terms with dates for their rounds, each with a note, if every round is a number that stands for a date
 * within two years of today. Otherwise they are returned as they are.
 */
export function withNumbersAsDates(
  entries: readonly Entry[],
  terms: SearchTerms,
  sheet: Sheet,
  today: Day | undefined,
  warnings: Remark[],
): { entries: readonly Entry[]; terms: SearchTerms } {
  if (today === undefined || entries.length > MOST_ROWS_WITH_NUMBERS) return { entries, terms };
  const notes: Remark[] = [];
  let fits = true;
  const dated = (round: number, place?: Place): { day: Day } => {
    const day = dayOfNumber(round) ?? Infinity;
    fits &&= Math.abs(day - today) <= MAX_DAYS_AWAY;
    if (fits) notes.push({ ...place, ...noteOnNumber(round) });
    return { day };
  };
  const moment = (when: Moment | undefined, place?: Place): Moment | undefined =>
    when && "round" in when ? dated(when.round, place) : when;
  const list = (items: Availability | undefined, place?: Place): Availability | undefined =>
    items?.map((item) => {
      if (!("rounds" in item)) return item;
      fits &&= item.rounds[0] === item.rounds[1];
      return dated(item.rounds[0], place);
    });
  const converted = {
    entries: entries.map((entry) => {
      const at = (role: Role): Place => ({ row: entry.facts.row, ...sheet.columns.get(role) });
      return {
        ...entry,
        ...Object.fromEntries(MOMENTS.map(([member, role]) => [member, moment(entry[member], at(role))])),
        available: list(entry.available, at("available")),
      };
    }),
    terms: {
      ...terms,
      decideBy: moment(terms.decideBy, extraSetting(sheet, "decide by")?.place),
      daysOff: list(terms.daysOff, extraSetting(sheet, "days off")?.place),
    },
  };
  if (!fits) return { entries, terms };
  warnings.push(...notes);
  return converted;
}
