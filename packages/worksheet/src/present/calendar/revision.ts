import { printable } from "../../search/printable.js";
import type { Verbs } from "../words/verbs.js";
import { titleOf, type PlanEvent } from "./calendar-events.js";
import { endsOf, readEntries, type Entry } from "./icalendar.js";

/** A revision counts the seconds since this moment, and so fits the format's 32 bits until 2088. */
const FIRST_REVISION = Date.UTC(2020, 0, 1);
const MOST_NAMES = 2000;
const DOMAIN = "@pandora-search";

/** Which search a file is for, when it is made, and the text of the file that it replaces. */
export interface Edition {
  readonly title: string;
  readonly today: string;
  readonly stamp: Date;
  readonly id?: string;
  readonly previous?: string;
  readonly isShared?: boolean;
  readonly verbs?: Verbs;
  /** Its options, and a few of its dates, which tell it from a search of the same title. */
  readonly names: readonly string[];
  readonly dates: readonly unknown[];
}

/** The entries of a file: the events, under the ids that they had before, and a cancellation of each that is gone. */
export function revise(events: readonly PlanEvent[], edition: Edition): Entry[] {
  const { title, today, stamp, id, previous = "", isShared, verbs } = edition;
  const earlier = readEntries(previous).filter(({ uid }) => uid.endsWith(DOMAIN));
  const { mark, own } = isShared ? ownShare(earlier, edition) : { mark: undefined, own: earlier };
  const revision = Math.max(0, Math.floor((stamp.getTime() - FIRST_REVISION) / 1000));
  const after = (old?: Entry): number => Math.max(revision, old ? old.sequence + 1 : 0);
  const uidOf = ({ kind, name }: PlanEvent): string =>
    mark
      ? `${kind}-${fingerprint(name)}.${mark}${DOMAIN}`
      : `${kind}-${fingerprint(JSON.stringify(id === undefined ? [title, name] : [title, name, id]))}${DOMAIN}`;
  const headed = (text: string): string => (title ? `${printable(title)}\n${text}` : text);

  const unclaimed = new Map(own.map((old) => [old.uid, old]));
  // The format forbids a file with nothing in it.
  const done: PlanEvent = { kind: "done", name: "", date: today, text: "The plan has no more dates to keep." };
  const listed = events.length > 0 || unclaimed.size > 0 ? events : [done];
  const uids = listed.map(uidOf);
  const current = new Set(uids);
  const byTitle = new Map(
    [...unclaimed.values()].flatMap((old) => (current.has(old.uid) ? [] : [[old.title, old.uid]])),
  );
  const entries = listed.map((event, index): Entry => {
    const old =
      unclaimed.get(uids[index]) ??
      unclaimed.get(byTitle.get(titleOf(event, verbs)) ?? byTitle.get(titleOf(event)) ?? "");
    if (old) unclaimed.delete(old.uid);
    return {
      uid: old?.uid ?? uids[index],
      title: titleOf(event, verbs),
      description: headed(event.text),
      ...endsOf(event.date, event.hours),
      sequence: after(old),
    };
  });
  // A cancellation is repeated in every later file, since the one that first had it may never have been imported.
  const description = headed("This is no longer in the plan.");
  const dropped = [...unclaimed.values()].map((old) => ({
    ...old,
    description,
    sequence: after(old),
    isCancelled: true,
  }));
  return [...entries, ...dropped, ...earlier.filter((old) => !own.includes(old))];
}

/** This search's events among those of a file. The ids of one that began with no title end in a `mark`, which tells it from others. */
function ownShare(
  earlier: readonly Entry[],
  { title, id = "", names, dates }: Edition,
): { mark?: string; own: Entry[] } {
  const markOf = ({ uid }: Entry): string | undefined => /\.(\w+)@/.exec(uid)?.[1];
  const headingOf = ({ description = "" }: Entry): string =>
    description.slice(0, Math.max(0, description.indexOf("\n")));
  const source = fingerprint(id).slice(0, 6);
  const endings = names.slice(0, MOST_NAMES).map((name) => ` ${printable(name)}`);
  const searches = new Map<string, Entry[]>();
  for (const old of earlier) {
    const key = markOf(old) ?? ` ${headingOf(old)}`;
    searches.set(key, [...(searches.get(key) ?? []), old]);
  }
  const isOurs = (events: Entry[]): boolean => {
    const named = events.filter(({ uid }) => !/^(end|done)-/.test(uid));
    const known = named.filter((old) => endings.some((ending) => old.title.endsWith(ending))).length;
    const hasTitle = headingOf(events[0]) === printable(title);
    if (hasTitle && title !== "") return true;
    const isSameSource = markOf(events[0])?.startsWith(source) ?? true;
    return named.length === 0 ? isSameSource && hasTitle : 2 * known >= named.length && (isSameSource || known >= 3);
  };
  const own = [...searches.values()].filter(isOurs).flat();
  const fresh =
    title === "" ? source + fingerprint(JSON.stringify([names.slice(0, 3), dates])).slice(0, 10) : undefined;
  const mark = own.map(markOf).find(Boolean) ?? fresh;
  return { mark, own: earlier.filter((old) => own.includes(old) || (mark !== undefined && markOf(old) === mark)) };
}

/** The 64-bit FNV-1a hash. Calendars know their events by it, so it must never change. */
function fingerprint(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, "0");
}
