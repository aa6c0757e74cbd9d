import { plainCharacters } from "../cells/amount.js";
import { attempt } from "../cells/cell-mistake.js";
import { parseWeekdays } from "../cells/date-list.js";
import { readMoment } from "../cells/date.js";
import { inEnglish } from "../cells/languages.js";
import { numberOf } from "../cells/number.js";
import { scoreOf } from "../cells/score.js";
import { saysGone, yesOrNo } from "../cells/terms.js";
import { MAX_DATE_LENGTH } from "../cells/written-date.js";
import { likelyExtraColumn, roleOf, type Role } from "./columns.js";

/** A column that nothing uses yet: its header, and its first few filled cells. */
export interface Stranger {
  readonly header: string;
  readonly cells: readonly string[];
}

const PAYMENT =
  /\b(prices?|rents?|rental|salary|wages?|(?:hourly|daily|day) rate|premium|deposit|asking|pay|comp(?:ensation)?|quot(?:e|ed|ation)|bid|tuition|(?:weekly|monthly|annual|yearly|total|purchase) (?:fees?|costs?|charges?)|pcm|preis|miete|prix|loyer|precio)\b/;
/** A price that is returned, that is for a part, or that is no longer asked. */
const NOT_PAID =
  /\b(deposit|per (sq|m2|m²|room|bed|person|head|unit)\w*|sq ?(ft|m)|original|previous|old|was|current|drop|budget)\b/;
/** What a seeker of work receives, and an employer pays. */
const SALARY = /\b(salary|wages?|pay|comp(ensation)?)\b/;
const LAST_DAY = /\b(ends?|ending|until|till|expir\w*|clos(es?|ing)|last (day|date)|by|due|valid|cut ?off|\w*frist)\b/;
const DECISION = /\b(deci\w+|respon\w+|reply|answer)\b/;
const OTHER_DAY =
  /\b(listed|added|posted|created|updated|applied|received|sent|born|birth|built|start\w*|from|since|mov(e|ing)|lease|tenancy|mot|warranty|follow)\b/;
const INSPECTION =
  /\b(view\w*|visit\w*|survey\w*|inspect\w*|interview\w*|test\w*|trial|pilot|(?:getting|get|for) (?:an? )?quot\w+|call ?out|travel|appointment)\b/;
/** With any other word, as in "Parking cost", it is the cost of something else. */
const COST = /^(costs?|fees?|charges?|fares?)( to (look|see|check))?\W*$/;
const QUOTED = /^(quot(e|ed|ation)|bid|offer)\b/;
const SCORE = /\b(score|rating|rated|stars?|overall)\b/;
const WORTH = /\b(value|worth|benefit|profit|savings?)\b/;
const ESTIMATE = /\b(estimated?|ballpark|guess\w*|rough|approx\w*|expected|range)\b/;
/** What the low and the high of an estimate may be of, as against a temperature or a number of guests. */
const AMOUNT = new RegExp(
  [PAYMENT, SCORE, WORTH, ESTIMATE, /\b(cost|end|case)\b|^\w+\W*$/].map(({ source }) => source).join("|"),
);

type Sign = (words: string, cells: readonly string[]) => boolean;
const endOf =
  (pattern: RegExp): Sign =>
  (words, cells) =>
    AMOUNT.test(words) && amountsUnder(pattern)(words, cells);
const isPayment: Sign = (words, cells) =>
  !INSPECTION.test(words) && !/^(days|weeks|time) /.test(words) && amountsUnder(PAYMENT)(words, cells);

/** The roles that a column may have, each with its signs, in the order in which they are given out. */
const SIGNS: [Role, Sign][] = [
  [
    "deadline",
    (words, cells) =>
      LAST_DAY.test(words) && !OTHER_DAY.test(words) && mostly(cells, (text) => isDay(text) || /^\d\d?$/.test(text)),
  ],
  [
    "inspected",
    (words, cells) =>
      /^(viewed|seen|met|visited|interviewed|inspected|tested|toured)\b/.test(words) &&
      mostly(cells, (text) => yesOrNo(text) !== undefined || isDate(text)),
  ],
  [
    "result",
    (words, cells) =>
      INSPECTION.test(words) &&
      (mostly(cells, (text) => scoreOf(text) !== undefined) || looksLikeScores({ header: words, cells })) &&
      !/date|day|when/.test(words),
  ],
  ["available", (words, cells) => (INSPECTION.test(words) || /\bavailab/.test(words)) && areDays(words, cells)],
  ["deadline", (words, cells) => DECISION.test(words) && mostly(cells, isDate)],
  [
    "withdrawn",
    (words, cells) =>
      !/note|comment|remark|descr|address|name|link|url|pros|cons/.test(words) &&
      cells.some((text) => saysGone(text) && (text.length < 25 || /status|stage/.test(words))),
  ],
  [
    "cost",
    (words, cells) =>
      !SCORE.test(words) &&
      !/\b(time|days|weeks|length|duration|takes|mins?|minutes|distance|miles|km|rounds?|stage)\b/.test(words) &&
      amountsUnder(INSPECTION)(words, cells),
  ],
  ["low", endOf(/\b(low\w*|min|minimum)\b/)],
  ["likely", endOf(/\b(likely|typical|mid|middle)\b/)],
  ["high", endOf(/\b(high\w*|max|maximum)\b/)],
  ["cost", amountsUnder(COST)],
  ["value", amountsUnder(WORTH)],
  [
    "value",
    (words, cells) =>
      !PAYMENT.test(words) &&
      !SCORE.test(words) &&
      amountsUnder(ESTIMATE)(words, cells) &&
      AMOUNT.test(
        words
          .replace(ESTIMATE, "")
          .replace(/\P{L}+/gu, " ")
          .trim() || words,
      ),
  ],
  [
    "value",
    (words, cells) => /\b(my|our|overall|total|gut|final)\b/.test(words) && looksLikeScores({ header: words, cells }),
  ],
  ["value", (header, cells) => looksLikeScores({ header, cells })],
  ["value", (words, cells) => !NOT_PAID.test(words) && isPayment(words, cells)],
  ["result", amountsUnder(/\b(actual|final|written|firm|outcome)\b/)],
];

/** Gives unused columns the roles that their headers and cells suggest, each role once, and only if it is `open`. */
export function guessRoles<T extends Stranger>(unused: readonly T[], open: (role: Role) => boolean): Map<T, Role> {
  // "Discount ends" is no deadline: it resembles a column of its own.
  const strangers = unused.filter(({ header }) => likelyExtraColumn(header) !== "worth extra until");
  const guesses = new Map<T, Role>();
  for (const [role, fits] of SIGNS) {
    const given = [...guesses.values()];
    const isSpread = given.includes("likely") || (given.includes("low") && given.includes("high"));
    if (!open(role) || given.includes(role) || (role === "value" && isSpread)) continue;
    const stranger = strangers.find((other) => !guesses.has(other) && fits(wordsOf(other.header), other.cells));
    if (stranger) guesses.set(stranger, role);
  }
  // A sum of money is no result of a score.
  const holding = (role: Role): T | undefined => [...guesses].find(([, given]) => given === role)?.[0];
  const [value, result] = [holding("value"), holding("result")];
  if (value && result && looksLikeScores(value) && isMoney(result)) guesses.delete(result);
  // Beside guesses at the price, a column of quotes that is mostly empty holds those that have come.
  const most = Math.max(...strangers.map(({ cells }) => cells.length));
  const quotes = strangers.find(
    (other) =>
      !guesses.has(other) &&
      other.cells.length < 0.7 * most &&
      (other.cells.length === 0
        ? QUOTED.test(wordsOf(other.header))
        : amountsUnder(QUOTED)(wordsOf(other.header), other.cells)),
  );
  if (quotes && open("result") && ![...guesses.values()].includes("result") && !strangers.some(looksLikeScores))
    guesses.set(quotes, "result");
  // One end alone is no estimate.
  const ends = [...guesses].filter(([, role]) => role === "low" || role === "high");
  if (ends.length === 1 && open("low") && open("high")) guesses.delete(ends[0][0]);
  return guesses;
}

/** Whether a column seems to hold scores or stars. */
export function looksLikeScores({ header, cells }: Stranger): boolean {
  if (mostly(cells, (text) => /[★⭐]|out of|stars?$/u.test(text) && scoreOf(text) !== undefined)) return true;
  const words = wordsOf(header);
  const isScaled = /\b(out of |1 (to )?)(5|10)\b|\/ ?(5|10)\b/.test(words);
  const isScore = (text: string): boolean => scoreOf(text) !== undefined || opensWithNumber(text);
  return (
    ((SCORE.test(words) || isScaled) &&
      !/\b(walk|epc|energy|credit|transit)\b/.test(words) &&
      mostly(cells, isScore)) ||
    mostly(cells, (text) => /^\d(\.\d)?\/(5|10)$/.test(text) && !/bed|bath|date|day/.test(words))
  );
}

/** Whether a header names a price, so that lower is better. A salary is one only in a list of candidates. */
export function namesPrice(header: string, headers: readonly string[]): boolean {
  const words = wordsOf(header);
  if (WORTH.test(words) || SCORE.test(words)) return false;
  return SALARY.test(words) ? !seeksWork(headers) : PAYMENT.test(words) || /\b(costs?|fees?)\b/.test(words);
}

/** Whether headers are those of a list of jobs, and not of the people who might do one. */
export function seeksWork(headers: readonly string[]): boolean {
  const words = headers.map(wordsOf);
  if (
    !words.some((text) => SALARY.test(text)) ||
    words.some((text) => /\b(candidate|applicant|notice|expect\w*|asking)\b/.test(text))
  )
    return false;
  return (
    words.some((text) => /^(company|employer|organi[sz]ation|firm|job|offer)\b/.test(text)) ||
    !words.some((text) => SCORE.test(text))
  );
}

/** Whether a column seems to hold what is paid on taking an option, all of it. */
export function looksLikePrice(stranger: Stranger): boolean {
  return (looksLikePayment(stranger) || isMoney(stranger)) && !NOT_PAID.test(wordsOf(stranger.header));
}

/** Whether a column's cells are sums of money, whatever its header calls them. */
export function isMoney({ header, cells }: Stranger): boolean {
  return (
    !INSPECTION.test(wordsOf(header)) && mostly(cells, (text) => /\p{Sc} ?\d|\d ?\p{Sc}|^\d\d(\.\d)?k$/u.test(text))
  );
}

/** The most words in one of a sheet's first rows that are, or suggest, the headers of a list of options. */
export function signsOfOptions(rows: readonly (readonly string[])[]): number {
  const signs = [PAYMENT, SCORE, WORTH, INSPECTION, LAST_DAY, /\bstatus\b/];
  const isSign = (text: string): boolean =>
    text.length < 40 &&
    (roleOf(text) !== undefined ||
      likelyExtraColumn(text) !== undefined ||
      signs.some((sign) => sign.test(wordsOf(text))));
  return Math.max(0, ...rows.slice(0, 20).map((cells) => cells.slice(0, 100).filter(isSign).length));
}

/** Whether a column seems to hold what is paid on taking an option. */
export function looksLikePayment({ header, cells }: Stranger): boolean {
  return isPayment(wordsOf(header), cells);
}

/** Whether a column's cells could name the options. */
export function looksLikeNames({ cells }: Stranger): boolean {
  return (
    new Set(cells).size >= Math.max(Math.min(2, cells.length), 0.7 * cells.length) &&
    mostly(cells, (text) => /\p{L}{2}|^\p{L}/u.test(text) && !isDate(text))
  );
}

/** Whether text is one amount, with either decimal mark. */
export function isAmount(text: string): boolean {
  return attempt([], {}, () => numberOf(text, ".") ?? numberOf(text, ",")) !== undefined;
}

/** Whether text opens with a number, perhaps after a sign or a currency. */
export function opensWithNumber(text: string): boolean {
  return /^[^\p{L}\d]{0,4}\d/u.test(text);
}

function amountsUnder(pattern: RegExp): (words: string, cells: readonly string[]) => boolean {
  return (words, cells) =>
    pattern.test(words) && mostly(cells, (text) => isAmount(text) || (/\d|^free$/i.test(text) && !isDay(text)));
}

function areDays(words: string, cells: readonly string[]): boolean {
  return !OTHER_DAY.test(words) && mostly(cells, isDay);
}

function isDay(text: string): boolean {
  const english = inEnglish(text.slice(0, MAX_DATE_LENGTH));
  const opening = english.split(/[ ,;]/)[0];
  return /^((eod|next|this) )?(mon|tue|wed|thu|fri|sat|sun)/i.test(english) || !!parseWeekdays(opening) || isDate(text);
}

/** Any year will do, to tell a date from other text. */
const SOME_DAY = 20_000;

function isDate(text: string): boolean {
  if (isAmount(text)) return false;
  const withoutWeekday = text.replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i, "");
  return (["dmy", "mdy"] as const).some(
    (order) => "day" in (attempt([], {}, () => readMoment(withoutWeekday, { order, near: SOME_DAY })) ?? {}),
  );
}

function mostly(cells: readonly string[], test: (text: string) => boolean): boolean {
  return cells.length > 0 && cells.filter(test).length >= cells.length / 2;
}

function wordsOf(header: string): string {
  return plainCharacters(header.slice(0, 100))
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .replace(/[_-]/g, " ")
    .toLowerCase();
}
