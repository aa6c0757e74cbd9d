import { settingOf } from "../draft/cells.js";
import { localCurrency, withCurrency } from "../draft/currency.js";
import { addDays } from "../draft/dates.js";
import { withSetting } from "../draft/edits.js";
import { localMarks } from "../draft/locale.js";
import type { PageDraft } from "../draft/page-draft.js";
import { kindOf, type KindName } from "../kinds/kinds.js";

/** A search with no options, and a guess at each setting that its kind needs. */
export function newDraft(kind: KindName | undefined, today: string): PageDraft {
  const { defaults, questions, isGeneral } = kindOf({ kind });
  const { title, header, days, settings } = defaults;
  let draft: PageDraft = {
    kind,
    title,
    settings: localMarks(),
    search: { "decide by": addDays(today, days) },
    header,
    rows: [],
  };
  for (const [name, text] of Object.entries(settings)) draft = withSetting(draft, name, text);
  if (isGeneral) return draft;
  const guessed = Object.keys(questions).filter((name) => questions[name].guess ?? settingOf(draft, name));
  for (const name of guessed) draft = withSetting(draft, name, settingOf(draft, name));
  return withCurrency({ ...draft, guessed }, localCurrency());
}
