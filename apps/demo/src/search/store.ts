import type { PageDraft } from "../draft/page-draft.js";
import { openDraft, saveDraft } from "./saved-form.js";

/** Each search has a key of its own, so that opening another, here or in a second tab, never writes over it. */
const SEARCH = "pandora-search:search:";
const CURRENT = "pandora-search:current";
const DELETED = "pandora-search:deleted:";
const CALENDAR = "pandora-search:calendar:";
/** So many deleted searches can be brought back. */
const MOST_DELETED = 5;

/** A search in the browser's store. */
export interface Kept {
  readonly id: string;
  readonly draft: PageDraft;
}

/** An id opens with the time at which it was made, and may end in a `mark` of where the search came from. */
export function newId(mark = ""): string {
  return `${new Date().toISOString().replaceAll(":", "")}-${Math.random().toString(36).slice(2, 8)}${mark}`;
}

/** Stores a search as the current one. Throws if the store is full or closed. */
export function keep(id: string, draft: PageDraft): void {
  const text = JSON.stringify(saveDraft(draft));
  try {
    localStorage.setItem(SEARCH + id, text);
  } catch {
    for (const old of idsUnder(DELETED)) localStorage.removeItem(DELETED + old);
    localStorage.setItem(SEARCH + id, text);
  }
  localStorage.removeItem(DELETED + id);
  makeCurrent(id);
}

export function makeCurrent(id: string): void {
  localStorage.setItem(CURRENT, id);
}

/** Deletes a search, and keeps it among the last few that can be brought back if there is room. */
export function discard(id: string): void {
  const text = localStorage.getItem(SEARCH + id);
  forget(id);
  for (const old of idsUnder(DELETED).slice(MOST_DELETED - 1))
    for (const prefix of [DELETED, CALENDAR]) localStorage.removeItem(prefix + old);
  if (text) ifPossible(() => localStorage.setItem(DELETED + id, text));
}

/** The calendar file that was last exported, so that the next can cancel what has left the plan. */
export const lastCalendar = (id: string): string | undefined =>
  ifPossible(() => localStorage.getItem(CALENDAR + id)) ?? undefined;
export const keepCalendar = (id: string, text: string): void =>
  ifPossible(() => localStorage.setItem(CALENDAR + id, text));

/** For what may be done without: a store that is full or closed is reported when the search itself is saved. */
function ifPossible<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

export function forget(id: string): void {
  localStorage.removeItem(SEARCH + id);
}

/** Throws if the search is damaged, and leaves it in the store. */
export function recall(id: string, prefix = SEARCH): PageDraft {
  let saved: unknown;
  try {
    saved = JSON.parse(localStorage.getItem(prefix + id) ?? "null");
  } catch {
    throw new Error("it is damaged");
  }
  return openDraft(saved);
}

export function isKept(id: string): boolean {
  return idsUnder(SEARCH).includes(id);
}

export function currentId(): string | undefined {
  const id = idsUnder(SEARCH).length > 0 ? localStorage.getItem(CURRENT) : null;
  return id !== null && isKept(id) ? id : undefined;
}

/** The searches that can be opened, the newest first. */
export const keptSearches = (): Kept[] => searchesUnder(SEARCH);
export const deletedSearches = (): Kept[] => searchesUnder(DELETED);

function searchesUnder(prefix: string): Kept[] {
  return idsUnder(prefix).flatMap((id) => ifPossible(() => ({ id, draft: recall(id, prefix) })) ?? []);
}

/** Whether a storage event says that another tab has changed this search. */
export function isAbout(event: StorageEvent, id: string): boolean {
  return event.key === SEARCH + id && event.newValue !== null;
}

function idsUnder(prefix: string): string[] {
  const keys = ifPossible(() => Object.keys(localStorage)) ?? [];
  return keys
    .flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []))
    .sort()
    .reverse();
}
