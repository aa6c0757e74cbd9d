// What an exported worksheet says of where it came from, so that the page opens it as it was.
import type { Draft } from "@pandora-search/worksheet";
import type { PageDraft } from "../draft/page-draft.js";
import { isKind } from "./kinds.js";

const ORIGIN = / ?\[page: (.*)\]$/s;

/** A setting's comment, with the search's kind and own headers after it. */
export function withOrigin(comment: string, { kind, ownHeaders }: PageDraft): string {
  const plain = comment.replace(ORIGIN, "");
  return kind || ownHeaders ? `${plain} [page: ${JSON.stringify({ kind, ownHeaders })}]`.trim() : plain;
}

/** What such a comment says, if a draft has one. */
export function originOf({ comments = {} }: Draft): Pick<PageDraft, "kind" | "ownHeaders"> {
  const text = Object.values(comments).flatMap((comment) => ORIGIN.exec(comment)?.[1] ?? [])[0];
  try {
    const { kind, ownHeaders } = JSON.parse(text) as Record<string, unknown>;
    const headers = Object.entries(ownHeaders ?? {}).filter(([, own]) => typeof own === "string");
    return { ...(isKind(kind) && { kind }), ...(headers.length > 0 && { ownHeaders: Object.fromEntries(headers) }) };
  } catch {
    // There is none, or a person has edited it.
    return {};
  }
}
