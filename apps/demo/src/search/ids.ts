import { KIND_NAMES, KINDS, type KindName, type PageDraft } from "../kinds/kinds.js";
import { saveDraft } from "./saved-form.js";
import { keptSearches, newId } from "./store.js";

export const EXAMPLE_KINDS = KIND_NAMES.filter((kind) => KINDS[kind].example);

/** An example is not stored until it is changed, so its id says how to make it again. */
export const newExampleId = (kind: KindName): string => newId(`-example-${kind}`);

export const exampleKindOf = (id: string): KindName | undefined =>
  EXAMPLE_KINDS.find((kind) => id.endsWith(`-example-${kind}`));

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
