import { searchOfTable, tableOfDraft, WorksheetError, type Draft, type Search } from "@pandora-search/worksheet";
import { markOf } from "../draft/amounts.js";
import { locale } from "../draft/locale.js";
import { usesStars } from "../kinds/stars.js";
import { placed } from "./answer-of.js";
import type { Results } from "./messages.js";

/** A draft's search, which shows dates in the visitor's locale and numbers with the draft's own marks. */
export function searchOfDraft(draft: Draft, systemDate: string): Search {
  const search = searchOfTable(tableOfDraft(draft), { systemDate });
  const units = search.units && usesStars(draft) ? { ...search.units, pointName: "stars" } : search.units;
  return {
    ...search,
    units,
    decimal: markOf(draft),
    calendar: search.calendar && { ...search.calendar, locale: locale() },
  };
}

/** Each cell such as "next Friday", with the dates that it may mean today. The reader refuses such a phrase, and names them. */
export function driftingDatesIn(draft: Draft, systemDate: string): Results["dates"] {
  try {
    searchOfTable(tableOfDraft(draft), { systemDate });
    return [];
  } catch (error) {
    if (!(error instanceof WorksheetError)) throw error;
    return error.mistakes.flatMap((mistake) => {
      const { row, column, cure } = placed(mistake, draft);
      const text = draft.rows[row ?? -1]?.[column ?? -1];
      return mistake.code === "drifting-date" && cure?.values && cure.replaces === text?.trim()
        ? { row: row!, column: column!, text, dates: cure.values }
        : [];
    });
  }
}
