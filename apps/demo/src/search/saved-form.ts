import type { DraftNote } from "@pandora-search/worksheet";
import type { PageDraft } from "../draft/page-draft.js";
import { isKind } from "../kinds/kinds.js";

/** The form in which a search is stored and shared. Every later release must open every earlier version. */
const VERSION = 3;

/** A search that needs nothing of version 3 is saved as version 2, which a tab with an older page can still open. */
export function saveDraft(draft: PageDraft): object {
  const { kind, title, settings, search, header, rows, comments, notes, guessed, usualValue, ownHeaders } = draft;
  const version = (guessed ?? usualValue ?? ownHeaders) === undefined ? 2 : VERSION;
  return { version, kind, title, settings, search, header, rows, comments, notes, guessed, usualValue, ownHeaders };
}

/** Checks a saved search. The error's message ends a sentence about it. */
export function openDraft(saved: unknown): PageDraft {
  const fields = (saved ?? {}) as Record<string, unknown>;
  const { version, kind, title, settings, search, header, rows, comments, notes, guessed, usualValue, ownHeaders } =
    fields;
  if (typeof version === "number" && version > VERSION) throw new Error("it was made by a newer version of this page");
  // Each version only adds fields, so an earlier search is one that has none of them.
  const isWhole =
    (version === 1 || version === 2 || version === VERSION) &&
    (guessed === undefined || isTextList(guessed)) &&
    (usualValue === undefined || typeof usualValue === "string") &&
    (ownHeaders === undefined || isTextRecord(ownHeaders)) &&
    typeof title === "string" &&
    isTextRecord(settings) &&
    (search === undefined || isTextRecord(search)) &&
    (comments === undefined || isTextRecord(comments)) &&
    (notes === undefined || (Array.isArray(notes) && notes.every(isNote))) &&
    isTextList(header) &&
    Array.isArray(rows) &&
    rows.every(isTextList);
  if (!isWhole) throw new Error("it is damaged");
  return {
    ...(isKind(kind) && { kind }),
    title,
    settings,
    ...(search && { search }),
    header,
    rows,
    ...(comments && { comments }),
    ...(notes && { notes }),
    ...(guessed && { guessed }),
    ...(usualValue && { usualValue }),
    ...(ownHeaders && { ownHeaders }),
  };
}

function isNote(note: unknown): note is DraftNote {
  const { message, cells = [] } = (note ?? {}) as Record<string, unknown>;
  return typeof message === "string" && isTextList(cells);
}

function isTextRecord(record: unknown): record is Record<string, string> {
  return typeof record === "object" && record !== null && isTextList(Object.values(record));
}

function isTextList(list: unknown): list is string[] {
  return Array.isArray(list) && list.every((item) => typeof item === "string");
}
