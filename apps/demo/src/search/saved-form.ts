import type { DraftNote } from "@pandora-search/worksheet";
import { KINDS, type KindName, type PageDraft } from "../kinds/kinds.js";

/** The form in which a search is stored and shared. Every later release must open every earlier version. */
const VERSION = 2;

export function saveDraft({ kind, title, settings, search, header, rows, comments, notes }: PageDraft): object {
  return { version: VERSION, kind, title, settings, search, header, rows, comments, notes };
}

/** Checks a saved search. The error's message ends a sentence about it. */
export function openDraft(saved: unknown): PageDraft {
  const fields = (saved ?? {}) as Record<string, unknown>;
  const { version, kind, title, settings, search, header, rows, comments, notes } = fields;
  if (typeof version === "number" && version > VERSION) throw new Error("it was made by a newer version of this page");
  // Version 2 only adds fields, so a search of version 1 is one that has none of them.
  const isWhole =
    (version === 1 || version === VERSION) &&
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
  };
}

function isKind(kind: unknown): kind is KindName {
  return typeof kind === "string" && Object.hasOwn(KINDS, kind);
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
