import { localCurrency, withCurrency } from "../draft/currency.js";
import { addDays } from "../draft/dates.js";
import { withSetting } from "../draft/edits.js";
import { kindOf, type KindName, type PageDraft } from "../kinds/kinds.js";

/** A search with no options, and a guess at each setting that its kind needs. */
export function newDraft(kind: KindName | undefined, today: string): PageDraft {
  const { defaults, isGeneral } = kindOf({ kind });
  const { title, header, days, settings } = defaults;
  let draft: PageDraft = { kind, title, settings: {}, search: { "decide by": addDays(today, days) }, header, rows: [] };
  for (const [name, text] of Object.entries(settings)) draft = withSetting(draft, name, text);
  return isGeneral ? draft : withCurrency(draft, localCurrency());
}
