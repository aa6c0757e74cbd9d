import { dayName } from "../draft/dates.js";
import type { PageDraft } from "../draft/page-draft.js";
import { kindOf } from "../kinds/kinds.js";
import { isFromLink, startOf } from "../search/ids.js";
import type { Kept } from "../search/store.js";

export const titleOf = (draft: PageDraft): string => draft.title.trim() || "Untitled search";

/** What tells a stored search from others with its title. */
export function detailOf({ id, draft }: Kept): string {
  const count = draft.rows.filter((cells) => cells.some(Boolean)).length;
  const { option, options } = kindOf(draft).nouns;
  return `${count} ${count === 1 ? option : options} · ${isFromLink(id) ? "from a link, opened" : "started"} ${dayName(startOf(id))}`;
}
