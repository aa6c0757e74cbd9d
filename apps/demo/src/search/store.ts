import type { PageDraft } from "../kinds/kinds.js";
import { openDraft, saveDraft } from "./saved-form.js";

/** Each search has a key of its own, so that opening another, here or in a second tab, never writes over it. */
const SEARCH = "pandora-search:search:";
const CURRENT = "pandora-search:current";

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
  localStorage.setItem(SEARCH + id, JSON.stringify(saveDraft(draft)));
  localStorage.setItem(CURRENT, id);
}

export function forget(id: string): void {
  localStorage.removeItem(SEARCH + id);
}

/** Throws if the search is damaged, and leaves it in the store. */
export function recall(id: string): PageDraft {
  let saved: unknown;
  try {
    saved = JSON.parse(localStorage.getItem(SEARCH + id) ?? "null");
  } catch {
    throw new Error("it is damaged");
  }
  return openDraft(saved);
}

export function isKept(id: string): boolean {
  return keptIds().includes(id);
}

export function currentId(): string | undefined {
  const id = keptIds().length > 0 ? localStorage.getItem(CURRENT) : null;
  return id !== null && isKept(id) ? id : undefined;
}

/** The searches that can be opened, the newest first. */
export function keptSearches(): Kept[] {
  return keptIds().flatMap((id) => {
    try {
      return [{ id, draft: recall(id) }];
    } catch {
      return [];
    }
  });
}

/** Whether a storage event says that another tab has changed this search. */
export function isAbout(event: StorageEvent, id: string): boolean {
  return event.key === SEARCH + id && event.newValue !== null;
}

function keptIds(): string[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(SEARCH));
    return keys
      .map((key) => key.slice(SEARCH.length))
      .sort()
      .reverse();
  } catch {
    // A browser that forbids storage has nothing kept; saving is what reports it.
    return [];
  }
}
