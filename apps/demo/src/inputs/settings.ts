import type { Draft } from "@pandora-search/worksheet";
import { grouped } from "../draft/amounts.js";
import { settingOf } from "../draft/cells.js";
import { CURRENCIES, currencyOf, withCurrency } from "../draft/currency.js";
import { formatDate, isDate } from "../draft/dates.js";
import { withSetting } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import type { Setting } from "../kinds/field.js";
import { kindOf } from "../kinds/kinds.js";
import { fieldsFromRecords } from "./record-fields.js";
import { arrivalsOf, withArrivals } from "./rows.js";

/** The usual fields, in their order under "More". Three are not the worksheet's settings, and read and write their own way. */
const USUAL = fieldsFromRecords<Partial<Setting>>("setting", {
  "inspection cost": { label: "What does a look cost, in money or hours?" },
  "learn from results": {
    label: "Should each result move your other guesses?",
    choices: { "": "No", "30%": "Yes, a little", "50%": "Yes" },
  },
  "hourly rate": { label: "What is an hour of your time worth?" },
  "per day": { label: "How many can you look at in a day?", placeholder: "1" },
  workdays: {
    label: "On which days can you look?",
    needsOne: true,
    read: ({ settings }) => settings.workdays || "Mon-Fri",
  },
  "inspection budget": {
    label: "What is the most that you would spend on looking?",
    placeholder: "no limit",
  },
  "inspections at once": { label: "How many can be under way at a time?", placeholder: "no limit" },
  "days off": { placeholder: "e.g. 8-12 Mar" },
  picks: { label: "How many do you want?", placeholder: "1" },
  "waiting cost": {
    label: "What does each further day cost you?",
    placeholder: "0",
    brief: (_, money) => `waiting costs ${money} a day`,
  },
  arrivals: {
    label: "How often do new ones appear?",
    choices: {
      "": "Don't count on any",
      "every day": "Every day",
      "every 3 days": "Every 3 days",
      "every week": "Every week",
    },
    read: arrivalsOf,
    write: withArrivals,
    brief: (text) => `a new one ${text}`,
  },
  "usually gone in": {
    label: "How soon are half of them gone?",
    placeholder: "e.g. 1 week",
    brief: (text) => `half are gone in ${text}`,
  },
  "accept chance": { label: "The usual chance of a yes", placeholder: "100%" },
  "result takes": { label: "How long does a result usually take?", placeholder: "no time" },
  "offer lasts": { label: "How long does an offer usually last?", placeholder: "until its deadline" },
  "pass chance": { label: "The usual chance of passing a screen", placeholder: "no screen" },
  "screen cost": { label: "The usual cost of a screen", placeholder: "0" },
  "take unseen": { label: "Would you take one unseen?" },
  goal: {
    label: "Which is better?",
    choices: { max: "High value", min: "Low price" },
    read: ({ settings }) => settings.goal || "max",
    write: withGoal,
    brief: (text) => (text === "min" ? "Low price is better" : "High value is better"),
  },
  fallback: { label: "What is taking none worth?", placeholder: "0, or “none” if you must take one" },
  "fallback price": { label: "What would you pay if you took none?", placeholder: "0" },
  "you pay": { label: "Which columns hold what you pay?", placeholder: "e.g. rent + deposit" },
  "point worth": { label: "If values are scores, what is a point worth?" },
  "values per": { label: "Amounts are for", choices: { "": "Once", week: "A week", month: "A month", year: "A year" } },
  lasts: { label: "How long will you keep it?", placeholder: "e.g. 18 months" },
  today: { label: "A fixed date for today (empty for the real one)" },
  "date order": {
    label: "In a date such as 03/04, which comes first?",
    choices: { "": "Work it out", dmy: "The day", mdy: "The month" },
  },
  decimal: {
    label: "Which mark comes before decimals?",
    choices: { "": "Work it out", point: "A point: 1,234.50", comma: "A comma: 1.234,50" },
  },
  "decide by": {
    label: "When must you decide?",
    brief: (text) => `Decide by ${isDate(text) ? formatDate(text, { day: "numeric", month: "short" }) : text}`,
  },
  "must take": {
    label: "Must you take one?",
    choices: { yes: "Yes", no: "No" },
    read: ({ settings }) => (settings.fallback === "none" ? "yes" : "no"),
    write: (draft, text) => withSetting(draft, "fallback", text === "yes" ? "none" : ""),
    brief: (text) => (text === "yes" ? "you must take one" : "you may take none"),
  },
  currency: {
    label: "Currency",
    choices: { "": "None", ...Object.fromEntries(CURRENCIES.map((sign) => [sign, sign])) },
    read: currencyOf,
    write: withCurrency,
  },
});

/** Changing the goal also changes a fallback that would make no sense: among prices, no option can beat one of 0. */
function withGoal(draft: Draft, goal: string): Draft {
  const fallback = settingOf(draft, "fallback").trim();
  const next = withSetting(draft, "goal", goal === "max" ? "" : goal);
  if (goal === "min") return /^\D?0*$/.test(fallback) ? withSetting(next, "fallback", "none") : next;
  return fallback === "none" ? withSetting(next, "fallback", "") : next;
}

/** A setting in the words of a search's kind. */
export function settingNamed(draft: Partial<PageDraft>, name: string): Setting {
  const own = kindOf(draft).questions[name] as Partial<Setting> | undefined;
  return {
    read: (old) => settingOf(old, name),
    write: (old, text) => withSetting(old, name, text),
    ...USUAL[name],
    name,
    ...own,
    ...own?.variant?.(draft as PageDraft),
  };
}

/** The settings that the search's kind asks for first, and all the others. */
export function settingsOf(draft: PageDraft): { asked: Setting[]; more: Setting[] } {
  const questions: Record<string, Partial<Setting>> = { ...kindOf(draft).questions, currency: {} };
  const hasNoFallback = "must take" in questions && draft.settings.fallback === "none";
  const asked = Object.keys(questions).filter(
    (name) => (name !== "fallback" || !hasNoFallback) && (questions[name].when?.(draft) ?? true),
  );
  // "must take" is another way to set the fallback, so only a kind that asks for it has it.
  const more = Object.keys(USUAL).filter(
    (name) => !asked.includes(name) && !(name === "fallback" && hasNoFallback) && name !== "must take",
  );
  const settingAt = (name: string): Setting => settingNamed(draft, name);
  return { asked: asked.map(settingAt), more: more.map(settingAt) };
}

export function summaryOf(draft: PageDraft): string {
  const sign = currencyOf(draft);
  const parts = settingsOf(draft).asked.flatMap(({ read, brief }) => {
    const text = read(draft);
    return brief && text ? brief(text, asMoney(draft, text, sign)) : [];
  });
  return parts.join(" · ").replace(/^./, (first) => first.toUpperCase());
}

function asMoney(draft: Draft, text: string, sign: string): string {
  if (!/^[\d.,]+k?$/.test(text)) return text;
  return `${sign}${sign.length > 1 ? " " : ""}${/^\d{4,}$/.test(text) ? grouped(draft, Number(text)) : text}`;
}
