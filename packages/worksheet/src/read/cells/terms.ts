import { quote } from "../../search/printable.js";
import { plainCharacters } from "./amount.js";
import { CellMistake } from "./cell-mistake.js";
import { hoursIn, timeSuffix } from "./hours.js";
import { fromPercent } from "./number.js";

const NUMBER = String.raw`\d+(?:[.,]\d+)?|[.,]\d+|an?|one|two|three|once|twice`;
const WORDS: Record<string, number> = { a: 1, an: 1, one: 1, once: 1, two: 2, twice: 2, three: 3 };
const UNIT = String.raw`h(?:ou)?rs?|h|days?|d|rounds?|w(?:ee)?ks?|w|fortnights?|months?|mo`;
const DAYS_IN: Record<string, number> = { h: 1 / 24, d: 1, r: 1, w: 7, f: 14, m: 30 };
const SPAN = new RegExp(
  `^(?:~|about |around |within )?(${NUMBER})(?: ?(?:-|to) ?(${NUMBER}))? ?(?:calendar |working |business |work ?)?(${UNIT})?$`,
);
const EVERY = new RegExp(`^every (?:(${NUMBER}|other) ?)?(${UNIT})$`);
const RATE = new RegExp(`^(${NUMBER}) ?(?:times |x )?(?:a |per |each |every |/ ?)(${UNIT})$`);
const YES =
  /^(yes|y|x|1|true|wahr|vrai|verdadero|verdadeiro|vero|waar|sant|checked|ja|oui|s[íì]|\[x\]|[✓✔×✗☑✅]\ufe0f?)$/iu;
const NO = /^(no|n|0|nein|nee|non|[-–—])$/i;
/** What spreadsheets write for a checkbox that is not ticked. */
export const UNTICKED = /^(false|falsch|faux|falso|onwaar|falskt?|unchecked|\[ ?\]|☐)$/i;
const GONE =
  /(?<!\b(?:not|to|un|nothing|never)[ -])\b(withdr[ae]wn?|no (?:places?|spaces?|vacanc\w+|good)|(?<!\b(?:in|nearly|almost|half)[ -])full(?![ -]\w)|not for (?:me|us)|said no|too (?:small|far|dear|expensive)|gone|rejected|rejection|declined|sold|let|rented|leased|under offer|off(?: the)? market|unavailable|(?:already|fully) booked|(?:booked|taken) (?:by|elsewhere|up)|no longer|not (?:available|interested|selected|suitable|a fit|proceeding|moving forward)|ruled out|dropped(?: out)?|pulled out|turned down|unsuccessful|disqualified|eliminated|ghosted|filled|closed|cancell?ed|expired|archived)\b(?!')/i;
/** As in "Viewed - no". */
const VERDICT_OF_NO = /\p{L} ?[-–—:,(] ?(?:no|nope)\)?[.!]?$/iu;
/** What parts how often a row repeats from its first date. */
export const FROM = /,? (?:from|starting|since) (?:on |round )?/i;
/** The most days, or rounds, that the planner takes. */
const MAX_DAYS = 1e9;

const numberIn = (text: string): number => WORDS[text] ?? Number(text.replace(",", "."));
const plain = (text: string): string => plainCharacters(text).toLowerCase();

/** Whether a cell says that a risk does not apply, which overrides a default. */
export function saysNone(text: string): boolean {
  return /^(?:-|–|—|none|never|n\/a|no limit)$/i.test(text);
}

/** Reads a length of time in days. A bare number is in `unit`, if that names one, and a range counts as its middle. */
export function readSpan(text: string, unit: string, notes: string[]): number {
  if (/^(?:same day|at once|immediate(?:ly)?|instant|on the spot)$/i.test(text)) return 0;
  if (/^(?:next day|overnight)$/i.test(text)) return 1;
  const hours = /:|min/i.test(text)
    ? hoursIn(text, ".")
    : timeSuffix(unit) === " min"
      ? hoursIn(`${text} min`, ".")
      : undefined;
  if (hours !== undefined) return hours / 24;
  const parts = SPAN.exec(plain(text)) as (string | undefined)[] | null;
  if (!parts)
    throw new CellMistake(
      `${quote(text)} is not a length of time: write calendar days or weeks, such as "5 days" or "2 weeks"`,
    );
  const [, low = "", high = low, named = new RegExp(`\\b(?:${UNIT})\\b`).exec(plain(unit))?.[0] ?? "d"] = parts;
  const days = ((numberIn(low) + numberIn(high)) / 2) * DAYS_IN[named[0]];
  if (days > MAX_DAYS) throw new CellMistake(`${quote(text)} is too long: leave the cell empty if there is no limit`);
  if (high !== low) notes.push(`${quote(text)} is read as its middle`);
  const isWorking = /work|business/.test(plain(parts[3] ? text : `${text} ${unit}`)) && named[0] === "d";
  if (!isWorking) return days;
  const calendarDays = Math.round((days * 7) / 5);
  if (calendarDays !== days) notes.push(`${days} working days are read as ${calendarDays} calendar days`);
  return calendarDays;
}

/** Reads `70%` or `0.7`. A bare number above 1 is a percentage, as every one is under a header with `%`. */
export function readChance(text: string, unit: string, notes: string[]): number {
  if (/^50 ?[/:-] ?50$/.test(text)) return 0.5;
  const parts = /^(?:~|about )?(\d+(?:[.,]\d+)?|[.,]\d+) ?(%)?$/.exec(plain(text));
  const number = parts ? numberIn(parts[1]) : NaN;
  if (!(number <= 100)) throw new CellMistake(`${quote(text)} is not a chance: write one from 0% to 100%`);
  if (parts?.[2]) return fromPercent(number);
  // A workbook stores 70% as 0.7, whatever the header says.
  if (number > 1 && !unit.includes("%")) notes.push(`${quote(text)} is read as ${text}%`);
  return number > 1 ? fromPercent(number) : number;
}

/** Reads `every 3 days`, `2 a week` or `weekly` as the days from one to the next. */
export function readGap(text: string): number {
  const phrase = plain(text).replace(
    /^(dai|week|fortnight|month)ly$/,
    (_, stem: string) => `every ${stem === "dai" ? "day" : stem}`,
  );
  const every = EVERY.exec(phrase) as (string | undefined)[] | null;
  const rate = RATE.exec(phrase);
  const count = every?.[1] === "other" ? 2 : numberIn(every?.[1] ?? "1");
  const gap = every ? count * DAYS_IN[every[2]![0]] : rate ? DAYS_IN[rate[2][0]] / numberIn(rate[1]) : NaN;
  if (gap > 0 && gap < Infinity) return gap;
  throw new CellMistake(`${quote(text)} does not say how often: write it like "every 3 days" or "2 a week"`);
}

/** Reads a whole number from 1 to `most`. `what` says what it counts. */
export function readCount(text: string, most: number, what: string): number {
  const count = /^\d+([.,]0{1,2})?$/.test(text) ? parseInt(text, 10) : 0;
  if (count >= 1 && count <= most) return count;
  throw new CellMistake(`${quote(text)} is not ${what}: write a whole number from 1 to ${most.toLocaleString("en")}`);
}

/** Reads a yes or a no. `cure` says when to write yes. */
export function readYes(text: string, cure: string): boolean {
  if (YES.test(text)) return true;
  if (NO.test(text) || UNTICKED.test(text)) return false;
  throw new CellMistake(`${quote(text)} is neither yes nor no: write "yes" ${cure}, or leave the cell empty`);
}

/** Whether a cell that may hold a date says only yes or no; undefined if it says anything else. */
export function yesOrNo(text: string): boolean | undefined {
  if (/^\d/.test(text)) return undefined;
  if (YES.test(text) || /^(yes\b|(done|seen|viewed|met)$)/i.test(text)) return true;
  return NO.test(text) || UNTICKED.test(text) || /^(no|not yet|to do|tb[acd]|booked|n\/a)\b(?!\.)/i.test(text)
    ? false
    : undefined;
}

/** Whether a status, such as `Rejected` or `Let agreed`, says that an option is out. */
export function saysGone(text: string): boolean {
  return text.length <= 100 && (GONE.test(text) || VERDICT_OF_NO.test(text));
}

/** Whether a status, such as `Viewed` or `Interviewed - liked`, says that an option has been inspected. */
export function saysSeen(text: string): boolean {
  return /^(seen|viewed|visited|toured|interviewed|inspected|tested|test[ -]driven|had (?:an? )?(?:trial|viewing|interview|tour)|(?:trial|viewing|interview|tour) done)\b(?! ?(?:online|\?))/i.test(
    text,
  );
}

/** Reads whether an option has gone. In a column of statuses, any word that does not say so means no. */
export function readGone(text: string, isStatus: boolean): boolean {
  return (
    saysGone(text) ||
    (isStatus ? YES.test(text) || /^(no|nope) ?[-–—:,(]/i.test(text) : readYes(text, "if the option is gone"))
  );
}

/** Reads how a screen went; undefined if it has not been made. */
export function readScreened(text: string): "passed" | "failed" | undefined {
  if (/^(pass(ed)?|ok|clear)$/i.test(text)) return "passed";
  if (/^fail(ed)?$/i.test(text)) return "failed";
  if (/^(no|not yet|[-–—])$/i.test(text)) return undefined;
  throw new CellMistake(
    `${quote(text)} does not say how the screen went: write "passed" or "failed", or leave the cell empty`,
  );
}

/** Reads their answer; undefined if none has come. A date stands for a yes. */
export function readAnswer(text: string): "yes" | "no" | undefined {
  if (/^(waiting|pending|not yet|no (answer|reply|news|word)( yet)?|nothing( yet)?|tb[acd]|[-–—?]+)$/i.test(text))
    return undefined;
  if (saysGone(text) || yesOrNo(text) === false) return "no";
  if (/\d|^(accepted|offer(ed)?)$/i.test(text) || yesOrNo(text)) return "yes";
  throw new CellMistake(
    `${quote(text)} is not an answer: write "yes", "no" or the date of a yes, or leave the cell empty`,
  );
}
