import { curable, type Statement } from "../../search/remarks.js";
import { plainCharacters } from "./amount.js";
import { CellMistake } from "./cell-mistake.js";
import { numberOf, type DecimalMark } from "./number.js";
import { quote } from "../../search/printable.js";
import type { Units } from "../../search/search.js";

export type Period = NonNullable<Units["period"]>;
/** How often an amount counts. */
export type Recurrence = Period | "once";

const IN_A_YEAR: Record<Period, number> = { week: 52, month: 12, year: 1 };
const PER = String.raw`(?:\/ ?|(?:per|an?|each|every) )`;
const NAMES: [Recurrence, string][] = [
  ["week", String.raw`${PER}(?:week|wk|w)|weekly|p[./]?w\.?`],
  ["month", String.raw`${PER}(?:calendar month|month|mth|mo)|\/ ?m|monthly|p\.?c\.?m\.?|p[./]?m\.?`],
  ["year", String.raw`${PER}(?:year|annum|yr|y)|yearly|annual(?:ly)?|p[./]?a\.?`],
  ["once", String.raw`once|one[- ]?(?:off|time)|up[- ]?front`],
];
/** A name may follow a digit or the k of 85k directly, but no other letter. */
const NAMED = new RegExp(
  String.raw` ?\(?(?:(?<!\p{L})|(?<=\dk)|(?=\/))(?:${NAMES.map(([, name]) => `(${name})`).join("|")})(?!\p{L})`,
  "giu",
);

/** States a fault that comes of a period, where nothing says how many of them count. */
export function needsLasts(fault: string): Statement {
  const words = 'add a row such as "lasts,1 year" above the header, with how long you would keep it';
  return curable("missing-setting", fault, words, { setting: "lasts" });
}

/** Parts a cell or a header, such as `£1,450 pcm` or `Rent (per month)`, from the periods that it names. Linear time. */
export function splitPeriods(text: string): { rest: string; periods: Recurrence[] } {
  if (!/[a-z].?[a-z]|\/ ?[a-z]/i.test(text) || text.startsWith("{")) return { rest: text, periods: [] };
  const plain = plainCharacters(text);
  const periods = new Set<Recurrence>();
  let rest = "";
  let from = 0;
  for (const match of plain.matchAll(NAMED)) {
    periods.add(NAMES[match.slice(1).findIndex(Boolean)][0]);
    rest += plain.slice(from, match.index);
    from = match.index + match[0].length;
    if (match[0].includes("(") && plain[from] === ")") from++;
  }
  return { rest: periods.size > 0 ? (rest + plain.slice(from)).trim() : text, periods: [...periods] };
}

/** Like {@link splitPeriods}, for a cell, which may name only one. */
export function splitPeriod(text: string): { rest: string; period?: Recurrence } {
  const { rest, periods } = splitPeriods(text);
  if (!/\d/.test(rest)) return { rest: text };
  if (periods.length > 1) throw new CellMistake(`${quote(text)} names several periods: write all of it for one`);
  return { rest, period: periods.at(0) };
}

/** The mistake of a cell that names a period, in a sheet with no `lasts`. */
export function lacksLasts(text: string, period: Period): CellMistake {
  return new CellMistake(needsLasts(`${quote(text)} is an amount a ${period}, and nothing says for how long`));
}

/** Reads `values per`. */
export function readPeriod(text: string): Period {
  const [period] = [text, `per ${text.replace(/s$/i, "")}`].flatMap((each) => {
    const { rest, periods } = splitPeriods(each);
    return rest === "" ? periods : [];
  });
  if (period && period !== "once") return period;
  throw new CellMistake(`${quote(text)} is not a period: write "week", "month" or "year"`);
}

/** Reads `lasts`, as the number of times that an amount of each period counts. */
export function readLasts(text: string, mark: DecimalMark): Record<Recurrence, number> {
  const [, digits = "", unit = ""] =
    /^(an? |one |[\d.,]{1,20}) ?(d|w|m|y)(?:ays?|eeks?|ks?|onths?|ths?|os?|ears?|rs?)?$/i.exec(plainCharacters(text)) ??
    [];
  const count = /^[ao]/i.test(digits) ? 1 : numberOf(digits, mark);
  if (count === undefined || count <= 0)
    throw new CellMistake(`${quote(text)} is not a length of time: write it like "1 year", "18 months" or "6 weeks"`);
  const inYear = { d: 7 * IN_A_YEAR.week, w: IN_A_YEAR.week, m: IN_A_YEAR.month }[unit.toLowerCase()] ?? 1;
  const times = (period: Period): number => (count * IN_A_YEAR[period]) / inYear;
  return { week: times("week"), month: times("month"), year: times("year"), once: 1 };
}
