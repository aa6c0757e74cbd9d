// The settings to ask for in place of the advice.

import { planWorksheet, WorksheetError, type Draft, type WorksheetPlan } from "@pandora-search/worksheet";
import { cellOf, settingOf } from "../draft/cells.js";
import { withSetting } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import { kindOf } from "../kinds/kinds.js";
import { searchOfDraft } from "./search-of-draft.js";

/** Enough to tell which option comes first. */
const EFFORT = 0.02;
/** A longer search is not planned again to test a guess. */
const MOST_OPTIONS = 40;
/** What may be to blame where nothing is worth a look, in the order of asking. */
const SUSPECTS = [["point worth"], ["fallback price", "fallback"], ["inspection cost"]];

/** Those without which a search of this kind, begun on the page, has no advice. */
export function missingSettings(draft: PageDraft): string[] {
  const lacksValue = (): boolean =>
    draft.rows.some((cells, row) => cells.some(Boolean) && !cellOf(draft, row, "value"));
  const isMissing = (name: string): boolean =>
    name === "usual value" ? !draft.usualValue && lacksValue() : !settingOf(draft, name);
  return draft.guessed ? (kindOf(draft).required ?? []).filter(isMissing) : [];
}

/** The first guesses that decide the advice: another figure that is just as plausible gives another first move. */
export function decisiveGuesses(draft: PageDraft, systemDate: string, move: WorksheetPlan["move"]): string[] {
  const guessed = (names: string[]): string[] => names.filter((name) => draft.guessed?.includes(name));
  const rows = draft.rows.filter((cells) => cells.some(Boolean));
  if (
    draft.rows.some((_, row) =>
      ["result", "withdrawn", "I took it", "I applied"].some((name) => cellOf(draft, row, name)),
    )
  )
    return [];
  if (move.action === "leave") return SUSPECTS.map(guessed).find(({ length }) => length > 0) ?? [];
  if (rows.length < 2 || rows.length > MOST_OPTIONS) return [];
  const moveOn = (other: Draft): string => {
    try {
      // Nothing has been learnt yet, and the plan is far quicker without.
      return JSON.stringify(
        planWorksheet(searchOfDraft(withSetting(other, "learn from results", ""), systemDate), { effort: EFFORT }).move,
      );
    } catch (error) {
      if (error instanceof WorksheetError) return "";
      throw error;
    }
  };
  let own: string | undefined;
  const doubt = kindOf(draft).doubts?.find(
    ({ settings, others }) =>
      guessed(settings).length > 0 && others(draft).some((other) => moveOn(other) !== (own ??= moveOn(draft))),
  );
  return doubt?.settings ?? [];
}
