import { createEvents, type DateTime, type EventAttributes } from "ics";
import { dayOf, isoOf } from "../../search/days.js";
import type { Hours } from "./clock.js";

/** One event of a file. Its ends are days, `20270131`, or times in no zone, `20270131T100000`. */
export interface Entry {
  readonly uid: string;
  readonly title: string;
  readonly description?: string;
  readonly start: string;
  readonly end: string;
  readonly sequence: number;
  readonly isCancelled?: boolean;
}

const MAX_LINE_BYTES = 75;
const DAY_MINUTES = 24 * 60;
const MOMENT = /^\d{8}(?:T\d{6})?$/;

/** The ends of an event on an ISO date, which lasts all day unless it has hours. */
export function endsOf(date: string, hours?: Hours): Pick<Entry, "start" | "end"> {
  const day = (later: number): string => isoOf(dayOf(date) + later).replaceAll("-", "");
  const two = (part: number): string => String(Math.floor(part)).padStart(2, "0");
  const moment = (minutes: number): string =>
    `${day(Math.floor(minutes / DAY_MINUTES))}T${two((minutes % DAY_MINUTES) / 60)}${two(minutes % 60)}00`;
  return hours ? { start: moment(hours.start), end: moment(hours.end) } : { start: day(0), end: day(1) };
}

/** The text of an iCalendar file (RFC 5545). */
export function writeCalendar(entries: readonly Entry[], productId: string, stamp: Date): string {
  const attributes = entries.map(({ start, end, isCancelled, ...entry }) => ({
    ...entry,
    start: dateTimeOf(start),
    end: dateTimeOf(end),
    timestamp: stamp.getTime(),
    transp: "TRANSPARENT" as const,
    ...(isCancelled && { status: "CANCELLED" as const }),
  })) satisfies EventAttributes[];
  const { error, value } = createEvents(attributes, { productId });
  if (error || !value) throw new Error("The calendar file could not be made", { cause: error });
  // The library folds lines by characters, but the format's limit is in bytes. Its method would need an organizer (RFC 5546).
  return value
    .replaceAll("\r\n\t", "")
    .split("\r\n")
    .filter((line) => line !== "METHOD:PUBLISH")
    .map(fold)
    .join("\r\n");
}

/** The events of a file that {@link writeCalendar} wrote. It is no reader of other files. */
export function readEntries(text: string): Entry[] {
  const [, ...events] = text.replace(/\r?\n[ \t]/g, "").split(/\nBEGIN:VEVENT\r?\n/);
  return events.flatMap((event) => {
    const [uid, summary, start, end, sequence, description, status] = [
      "UID",
      "SUMMARY",
      "DTSTART",
      "DTEND",
      "SEQUENCE",
      "DESCRIPTION",
      "STATUS",
    ].map((name) => new RegExp(`^${name}(?:;[^:]*)?:(.*)`, "m").exec(event)?.[1] ?? "");
    if (!MOMENT.test(start) || !MOMENT.test(end)) return [];
    const plain = (text: string): string =>
      text.replace(/\\([\\,;n])/g, (_, sign: string) => (sign === "n" ? "\n" : sign));
    return [
      {
        uid,
        title: plain(summary),
        description: plain(description),
        start,
        end,
        sequence: parseInt(sequence) || 0,
        isCancelled: status === "CANCELLED",
      },
    ];
  });
}

/** The library writes a text as it is, and three numbers as a whole day. */
function dateTimeOf(moment: string): DateTime {
  if (moment.includes("T")) return moment;
  return [Number(moment.slice(0, 4)), Number(moment.slice(4, 6)), Number(moment.slice(6))];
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
