import { csvOfDraft } from "@pandora-search/worksheet";
import type { PageDraft } from "../draft/page-draft.js";
import { completeRowsOf } from "../kinds/complete-rows.js";
import { withOrigin } from "../kinds/origin.js";

/**
 * A search as a worksheet that the command plans as the page does. Options that are not finished stand under it as notes, and
 * its kind and its own headers in the comment of its first setting.
 */
export function exportedCsv(whole: PageDraft): string {
  const { draft, unfinished } = completeRowsOf(whole);
  const notes = unfinished.map((cells) => [`Note: not finished, so left out: ${cells.filter(Boolean).join("; ")}`]);
  const rows = [...draft.rows.filter(({ length }) => length > 0), ...(notes.length > 0 ? [[], ...notes] : [])];
  const [setting] = Object.entries({ ...draft.settings, ...draft.search }).find(([, text]) => text) ?? [];
  const comment = setting && withOrigin(draft.comments?.[setting] ?? "", draft);
  return csvOfDraft({ ...draft, rows, comments: { ...draft.comments, ...(comment && { [setting]: comment }) } });
}
