import { systemDate } from "../draft/dates.js";
import type { PageDraft } from "../draft/page-draft.js";
import { KIND_NAMES, KINDS, type KindName } from "../kinds/kinds.js";
import { saveDraft } from "./saved-form.js";
import { keptSearches, newId } from "./store.js";

export const EXAMPLE_KINDS = KIND_NAMES.filter((kind) => KINDS[kind].example);

/** An example is not stored until it is changed, so its id says how to make it again. */
export const newExampleId = (kind: KindName): string => newId(`-example-${kind}`);

export const exampleKindOf = (id: string): KindName | undefined =>
  EXAMPLE_KINDS.find((kind) => id.endsWith(`-example-${kind}`));

/** Nor is a new search. */
export const newSearchId = (kind: KindName): string => newId(`-new-${kind}`);

export const newKindOf = (id: string): KindName | undefined => KIND_NAMES.find((kind) => id.endsWith(`-new-${kind}`));

/** The day, on the visitor's calendar, on which an id was made. */
export function startOf(id: string): string {
  const time = new Date(id.slice(0, 22).replace(/T(\d\d)(\d\d)/, "T$1:$2:"));
  return Number.isNaN(time.getTime()) ? id.slice(0, 10) : systemDate(time);
}

export const isFromLink = (id: string): boolean => id.includes("-link-");

/** The id for a link's search: that of its stored copy, which may have been changed since, or else a new one. */
export function idOfLinked(draft: PageDraft): { id: string; state: "new" | "same" | "changed" } {
  const text = textOf(draft);
  const mark = `-link-${fingerprint(text)}`;
  const kept = keptSearches();
  const same = kept.find((other) => textOf(other.draft) === text);
  if (same) return { id: same.id, state: "same" };
  const changed = kept.find(({ id }) => id.endsWith(mark));
  return changed ? { id: changed.id, state: "changed" } : { id: newId(mark), state: "new" };
}

const textOf = (draft: PageDraft): string => JSON.stringify(saveDraft(draft));

/** FNV-1a. The browser's own digests are missing from a page that is served over plain HTTP. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36);
}
