import { dayName } from "../draft/dates.js";
import { kindOf, type PageDraft } from "../kinds/kinds.js";
import type { Kept } from "../search/store.js";

export const titleOf = (draft: PageDraft): string => draft.title.trim() || "Untitled search";

/** What tells a stored search from others with its title. */
export function detailOf({ id, draft }: Kept): string {
  const count = draft.rows.filter((cells) => cells.some(Boolean)).length;
  const { option, options } = kindOf(draft).nouns;
  return `${count} ${count === 1 ? option : options} · started ${dayName(id.slice(0, 10))}`;
}
