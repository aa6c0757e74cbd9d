/** What stands between a number's whole part and its fraction. */
export type DecimalMark = "." | ",";

/** A number as it is written: `-85k` is the digits "-85" and the power 3. */
export interface Amount {
  /** The sign and the digits, as `Number` reads them. */
  readonly digits: string;
  /** The power of ten that a suffix gives; 0 without one. */
  readonly power: number;
}

const CODES =
  "usd|eur|gbp|chf|jpy|cny|rmb|inr|cad|aud|nzd|sek|nok|dkk|isk|pln|czk|huf|ron|bgn|rub|uah|try|ils|aed|sar|zar|ngn|kes|" +
  "egp|brl|mxn|ars|clp|cop|hkd|sgd|twd|krw|thb|idr|myr|php|vnd|pkr|euros?|dollars?|pounds?|zł|kč|ft|lei|rp|rm|tl|грн|лв|円|元|원";
/** The source of a pattern for a currency's sign or code, for use with the flags `i` and `u`. */
export const CURRENCY = String.raw`(?:(?:(?:us|ca|au|nz|hk|nt|mx) ?|[acrs])?\p{Sc}|${CODES}|(?:kr|s?fr|rs|руб)\.?|r(?= ?\d))`;

/** The power of ten for each suffix, in lower case. */
export const POWERS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    "%": -2,
    k: 3,
    thousand: 3,
    lakh: 5,
    m: 6,
    mn: 6,
    mio: 6,
    million: 6,
    crore: 7,
    b: 9,
    bn: 9,
    billion: 9,
  }),
);

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const DRESSED = new RegExp(
  String.raw`^([(+-])? ?(${CURRENCY})? ?([(+-])? ?([.,]?\d(?:[\d.,' ]*\d)?(?:[.,]--?|\.)?)(e[+-]?\d+)? ?` +
    String.raw`(${[...POWERS.keys()].join("|")})? ?(\))? ?(${CURRENCY})? ?(\))?$`,
  "iu",
);
/** Whether tax is included changes no number. */
const TAX = / (?:ht|ttc|netto|brutto|(?:ex|excl?|inc|incl)\.? (?:vat|gst|tax|mwst\.?))$/i;
/** Ledgers write -40.00 as 40.00-. Without the cents it is more often a range that lacks its end. */
const TRAILING_MINUS = /^(.*\d[.,]\d\d)-$/;
/** Groups of three with one separator throughout, or India's groups of two before the last three. */
const GROUPED = /^(?:[1-9]\d{0,2}([.,' ])\d{3}(?:\1\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})$/;
/** Nobody dresses up a longer number, and the limit bounds the work on any text. */
export const MAX_DRESSED_LENGTH = 100;

/** Turns full-width forms and typographic dashes, spaces and apostrophes into plain ones. Linear time. */
export function plainCharacters(text: string): string {
  if (!/[^ -~]| {2}/.test(text)) return text;
  // Unicode's own normalisation would turn 10² into 102.
  return text
    .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/[\u2010-\u2015\u2212\ufe63]/g, "-")
    .replace(/[\u2018\u2019\u02bc]/g, "'")
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** Takes a number apart, given its {@link plainCharacters}; undefined if it is no number under this mark. */
export function amountOf(text: string, mark: DecimalMark): Amount | undefined {
  if (PLAIN.test(text) && (mark === "." || !text.includes("."))) return { digits: text, power: 0 };
  if (text.length > MAX_DRESSED_LENGTH) return undefined;
  const parts = DRESSED.exec(text) ?? DRESSED.exec(text.replace(TAX, "").replace(TRAILING_MINUS, "-$1"));
  if (!parts) return undefined;
  const [, outer = "", before, inner = "", body, exponent = "", suffix = "", early = "", after, late = ""] = parts;
  const sign = outer + inner;
  if (sign.length > 1 || early + late !== (sign === "(" ? ")" : "")) return undefined;
  // "$5 CAD" names one currency, but "$5 €" names two.
  if (before && after && after.length !== 3) return undefined;
  const [whole, fraction = "", ...more] = body.split(mark);
  if (more.length > 0 || !/^(?:\d*|--?)$/.test(fraction)) return undefined;
  if (/\D/.test(whole) && (exponent || !GROUPED.test(whole))) return undefined;
  const power = suffix ? POWERS.get(suffix.toLowerCase()) : 0;
  if (power === undefined || (exponent && suffix)) return undefined;
  const minus = sign === "-" || sign === "(" ? "-" : "";
  return {
    digits: `${minus}${whole.replace(/\D/g, "")}.${fraction.startsWith("-") ? "" : fraction}${exponent}`,
    power,
  };
}

/** The double nearest to an amount, so 1.1k is 1100 exactly. Infinite if it is too large; never −0. */
export function sizeOf({ digits, power }: Amount): number {
  return Number(power === 0 ? digits : `${digits}e${power}`) + 0;
}
