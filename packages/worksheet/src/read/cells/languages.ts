import { MONTHS, WEEKDAYS } from "../../search/days.js";

/** The languages whose short weekdays are read too. Those of the others are mostly two letters, and clash. */
const WITH_SHORT_WEEKDAYS = "de fr es it pt nl sv da nb".split(" ");
const LANGUAGES = [...WITH_SHORT_WEEKDAYS, ..."fi pl cs sk hu ro el ru uk tr ca".split(" ")];
const JOINING_WORDS = new Map(
  Object.entries({
    und: "and",
    et: "and",
    y: "and",
    oder: "or",
    ou: "or",
    bis: "until",
    au: "to",
    al: "to",
    ab: "from",
    na: "after",
    vanaf: "from",
    tot: "until",
  }),
);
const OWN_WORD = /^(?:[a-z]|st|nd|rd|th|[ap]m|to|at|of|or|on|by|and|the|end|from|until|till)$/;
const ENGLISH_NAMES = [...MONTHS, ...WEEKDAYS.map((name) => `${name}s`)].map((name) => name.toLowerCase());
/** "mar" is Tuesday in French, Spanish and Italian, and is read so where it cannot be March. */
const MAR_BEFORE_DATE = new RegExp(
  String.raw`(?<!\d(?:st|nd|rd|th|\.)?(?: of)?[-/ ]?)\bmar(?=\.?,? \d\d? (?:${MONTHS.map((name) => name.slice(0, 3)).join("|")}))`,
  "gi",
);

let foreignNames: Map<string, string | undefined> | undefined;

/** Puts the months and weekdays of the main European languages into English. Other words stay as they are. */
export function inEnglish(text: string): string {
  return text
    .normalize("NFC")
    .replace(/-feira\b|(?<=\b1)(?:er\b|º)/gi, "")
    .replace(/(?<=\d{4}) [гр]\.$|(?<=\p{L},?) den(?= \d)|(?<=\d )d'(?=\p{L})/gu, "")
    .replace(/\p{L}+/gu, (word) => translated(word) ?? word)
    .replace(/ del? (?=\d{4}|[A-Za-z]{3})/g, " ")
    .replace(/^(\d{4})\. (\w+\.? \d\d?)\./, "$1 $2")
    .replace(/^(.*\d{4}|\d{4} .*\d),? ([A-Z][a-z]+day)$/, "$2 $1")
    .replace(MAR_BEFORE_DATE, "Tue");
}

function translated(word: string): string | undefined {
  const key = folded(word);
  if (JOINING_WORDS.has(key)) return JOINING_WORDS.get(key);
  if (OWN_WORD.test(key)) return undefined;
  // "déc" is the start of an English name once its accent is off.
  if (key.length >= 3 && ENGLISH_NAMES.some((name) => name.startsWith(key)))
    return key === word.toLowerCase() ? undefined : key;
  return (foreignNames ??= gatherNames()).get(key);
}

function folded(word: string): string {
  return word
    .toLowerCase()
    .normalize("NFD")
    .replace(/\p{M}|\.$|-feira/gu, "");
}

/** Each name's meaning. A name that means two things has none. */
function gatherNames(): Map<string, string | undefined> {
  const names = new Map<string, string | undefined>([
    ["sonnabend", "Saturday"],
    ["janner", "January"],
    ["mrz", "March"],
  ]);
  const gather = (language: string, options: Intl.DateTimeFormatOptions): void => {
    const format = new Intl.DateTimeFormat(language, { ...options, timeZone: "UTC" });
    for (const [index, english] of (options.month ? MONTHS : WEEKDAYS).entries()) {
      // 2024 began on a Monday.
      const parts = format.formatToParts(options.month ? Date.UTC(2024, index, 1) : Date.UTC(2024, 0, index + 1));
      const key = folded(parts.find(({ type }) => type === (options.month ? "month" : "weekday"))?.value ?? "");
      names.set(key, names.has(key) && names.get(key) !== english ? undefined : english);
    }
  };
  for (const language of LANGUAGES) {
    for (const month of ["long", "short"] as const) {
      gather(language, { month });
      // Many languages inflect a month that follows a day.
      gather(language, { month, day: "numeric" });
    }
    gather(language, { weekday: "long" });
    gather(language, { dateStyle: "full" });
    if (WITH_SHORT_WEEKDAYS.includes(language)) gather(language, { weekday: "short" });
  }
  return names;
}
