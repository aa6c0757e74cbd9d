import { cellOf, settingOf } from "../draft/cells.js";
import { currencyInRows, currencyOf, withCurrency } from "../draft/currency.js";
import { withField, withSetting } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import { kindOf } from "./kinds.js";

const HOURLY_RATE = "20";

/** Changes a draft, and brings up to date all that the page guesses from its options. */
export function withGuesses(old: PageDraft, change: (draft: PageDraft) => PageDraft): PageDraft {
  let draft = change(old);
  if (draft === old) return old;
  const { questions, defaults } = kindOf(draft);
  const isNew = (row: number): boolean => draft.rows[row].some(Boolean) && !old.rows[row]?.some(Boolean);
  const added = draft.rows.length >= old.rows.length ? [...draft.rows.keys()].filter(isNew) : [];
  for (const [name, text] of Object.entries(draft.guessed ? (defaults.cells ?? {}) : {}))
    for (const row of added) if (!cellOf(draft, row, name)) draft = withField(draft, row, name, text);
  if (
    added.some((row) => !cellOf(draft, row, "cost")) &&
    !settingOf(draft, "inspection cost") &&
    !questions["inspection cost"]?.guess
  ) {
    const costs = draft.rows.slice(0, 100).map((_, row) => cellOf(draft, row, "cost"));
    draft = guessing(draft, "inspection cost", costs.find(Boolean) ?? defaults.settings["inspection cost"]);
  }
  if (added.length > 0 && !settingOf(draft, "inspection cost") && questions["inspection cost"]?.guess)
    draft = guessing(draft, "inspection cost", "");
  if (
    /\d ?(h|min)/i.test(settingOf(draft, "inspection cost")) &&
    !settingOf(draft, "hourly rate") &&
    !settingOf(old, "hourly rate")
  )
    draft = guessing(draft, "hourly rate", HOURLY_RATE);
  for (const name of draft.guessed ?? []) {
    const text = questions[name]?.guess?.(draft);
    if (text !== undefined && text !== settingOf(draft, name)) draft = withSetting(draft, name, text);
  }
  // The first currency that is typed wins over the one that the page guessed.
  const typed = currencyInRows(draft);
  return typed && !currencyInRows(old) && typed !== currencyOf(draft) ? withCurrency(draft, typed) : draft;
}

function guessing(draft: PageDraft, name: string, text: string): PageDraft {
  return { ...withSetting(draft, name, text), guessed: [...new Set([...(draft.guessed ?? []), name])] };
}
