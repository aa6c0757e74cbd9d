import { readDraft } from "@pandora-search/worksheet";
import { localCurrency, withCurrency } from "../draft/currency.js";
import type { PageDraft } from "../draft/page-draft.js";
import { kindOf } from "../kinds/kinds.js";

/** An invented search whose dates start today. It is made in the worker, which has the large reader already. */
export async function exampleOf({ kind }: PageDraft, today: string): Promise<PageDraft> {
  const { title, csv } = kindOf({ kind }).example!;
  const draft = await readDraft(csv(today));
  return withCurrency(
    { ...draft, settings: { ...draft.settings, decimal: "point" }, kind, title: `${title} (an invented example)` },
    localCurrency(),
  );
}
