import { dayOf, isoOf } from "../search/days.js";
import { templateRows, type SearchKind } from "./templates.js";
import { writeCsv } from "./write-csv.js";

/**
 * Returns the text of a CSV worksheet to fill in, whose invented rows plan as they stand. Given `today`, an ISO date,
 * its deadlines are dates in the following weeks; otherwise they are rounds. It has no `today` setting, so that it
 * keeps up with the calendar. With a `kind`, it has the settings and columns of such a search, and help for each setting.
 *
 * @throws RangeError for an unknown `kind`, or one without `today`.
 */
export function blankWorksheet({ today, kind }: { today?: string; kind?: SearchKind | "job" } = {}): string {
  if (kind !== undefined) return writeCsv(templateRows(kind, today));
  const due = (weeks: number): string => (today === undefined ? String(weeks) : isoOf(dayOf(today) + 7 * weeks));
  const week = [
    ["per day", "1"],
    ["workdays", "Mon-Fri"],
  ];
  const header = ["name", "cost", "value", "deadline", "available", "result", "inspected", "withdrawn"];
  const rows = [
    ["My search"],
    ["goal", "max"],
    ["fallback", "0"],
    ...(today === undefined ? [] : week),
    [],
    header,
    ["Invented example A", "5", "60 to 140", due(1)],
    ["Invented example B", "8", "20%: 240 | 80%: 50", due(2), today === undefined ? "1 to 2" : "Tue, Thu"],
    ["Invented example C", "3", "70 | 95 | 130", due(3)],
  ];
  return writeCsv(rows.map((cells) => header.map((_, column) => cells[column] ?? "")));
}
