import { curable, type Statement } from "../../search/remarks.js";
import { quote } from "../../search/printable.js";
import { amountOf, CURRENCY, plainCharacters, sizeOf, type DecimalMark } from "./amount.js";
import { CellMistake } from "./cell-mistake.js";

export type { DecimalMark };

/** Up to this many digits make a whole number that a double holds exactly. */
const EXACT_DIGITS = 15;
const SIGNS = ["$", "€", "£"];
/** The accounting format shows 0 as a currency and a dash. */
const ACCOUNTING_ZERO = new RegExp(`^(?:${CURRENCY} ?--?|--? ?${CURRENCY})$`, "iu");
const FREE = /^(?:free(?: of charge)?|no (?:charge|cost|fee)|none|nothing|nil|zero|gratis|gratuit|kostenlos)$/i;
const SLANG = /(?<=\d) ?(?:bucks?|quid)$/i;
const ROUGHLY =
  /^(?:[~≈∼]|(?:about|around|roughly|approximately|approx\.?|circa|ca?\.|ca(?= )) ?) ?|(?<=\w)(?: ?-?ish| or so| ?\?)$/gi;

/** Takes "~", "about" and the like off a text in plain characters. */
export function withoutHedge(text: string): string {
  return text.replace(ROUGHLY, "");
}

/** Reads a finite number, with any currency, grouping, suffix such as `k` or `%`, or brackets for a negative. */
export function readNumber(text: string, mark: DecimalMark = "."): number {
  const number = numberOf(text, mark);
  if (number === undefined) throw noNumber(text, mark);
  return number;
}

/** Like {@link readNumber}, but undefined in place of a mistake. */
export function numberOf(text: string, mark: DecimalMark): number | undefined {
  const plain = plainNumber(text, mark, 0, text.length);
  if (plain !== undefined) return plain;
  const characters = plainCharacters(text);
  const amount = amountOf(characters, mark);
  if (!amount && ACCOUNTING_ZERO.test(characters)) return 0;
  const number = amount && sizeOf(amount);
  return Number.isFinite(number) ? number : undefined;
}

/**
 * The number in a stretch of text that holds only a common currency sign or a minus, and a few digits with the mark and
 * perhaps in groups of three; else undefined. This is the quick way for ordinary cells, and allocates nothing.
 */
export function plainNumber(text: string, mark: DecimalMark, start: number, end: number): number | undefined {
  while (start < end && text[start] === " ") start++;
  while (start < end && text[end - 1] === " ") end--;
  if (SIGNS.includes(text[start])) start++;
  else if (SIGNS.includes(text[end - 1])) end -= text[end - 2] === " " ? 2 : 1;
  if (start >= end || end - start > EXACT_DIGITS) return undefined;
  const isNegative = text[start] === "-";
  const first = isNegative ? start + 1 : start;
  if (first === end) return undefined;
  let digits = 0;
  let divisor = 0;
  const separator = mark === "." ? "," : ".";
  let groupEnd = -1;
  for (let index = first; index < end; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) {
      if (index === groupEnd) return undefined;
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (divisor !== 0 || (groupEnd >= 0 && index !== groupEnd)) return undefined;
    else if (text[index] === mark && index < end - 1) divisor = 1;
    else if (text[index] !== separator || text[first] === "0" || index === first) return undefined;
    else if (groupEnd < 0 && index - first > 3) return undefined;
    else groupEnd = index + 4;
  }
  if (groupEnd > end) return undefined;
  // Both terms are exact, so the quotient is the double nearest to the decimal.
  const size = divisor === 0 ? digits : digits / divisor;
  return isNegative ? 0 - size : size;
}

/** States a fault that setting "decimal" to one of the `marks` would cure. */
export function needsDecimalMark(fault: string, words: string, marks: DecimalMark[]): Statement {
  const cure = { setting: "decimal", values: marks.map((mark) => (mark === "." ? "point" : "comma")) };
  return { ...curable("decimal-mark", fault, words, cure), curedBy: { option: "decimal", values: marks } };
}

function noNumber(text: string, mark: DecimalMark): CellMistake {
  const example = `write one such as 1500, 2${mark}5 or 85k`;
  if (text === "") return new CellMistake(`a number is missing: ${example}`);
  const plain = plainCharacters(text);
  if (amountOf(plain, mark)) return new CellMistake(`${quote(text)} is too large: use a larger unit`);
  const other = mark === "." ? "," : ".";
  if (amountOf(plain, other)) {
    const cure = `write it with "${mark}" before the fraction, or set "decimal" to ${other === "," ? "comma" : "point"}`;
    const fault = `${quote(text)} does not fit the file's decimal mark, which is "${mark}"`;
    return new CellMistake(needsDecimalMark(fault, cure, [other]));
  }
  if (/^[\d.,' ]+$/.test(plain) && /\d\D\d/.test(plain)) {
    return new CellMistake(`${quote(text)} is not a number: group its digits in threes, or leave out the separators`);
  }
  return new CellMistake(`${quote(text)} is not a number: ${example}`);
}

/** Reads a number of at least 0, which may be rough, or a word such as `free`. */
export function readCost(text: string, mark: DecimalMark = ".", notes: string[] = []): number {
  if (text === "")
    throw new CellMistake({
      code: "empty-cell",
      message: "the cost is missing: write what inspecting costs, or 0 if it is free",
    });
  const cost = numberOf(text, mark) ?? readCasualCost(plainCharacters(text), mark, notes);
  if (cost < 0) throw new CellMistake(`${quote(text)} is negative: a cost is 0 or more`);
  return cost;
}

function readCasualCost(text: string, mark: DecimalMark, notes: string[]): number {
  if (text === "-") notes.push("the dash is read as a cost of 0: if inspecting is not free, write what it costs");
  return text === "-" || FREE.test(text) ? 0 : readNumber(withoutHedge(text).replace(SLANG, "") || text, mark);
}

/** Splits a list at its commas, unless one of them may well be a thousands separator. */
export function splitAtCommas(list: string): string[] {
  // In 0,100,200 all commas are alike. In "1,500, 2000" they are not, and nobody lists a number such as 000.
  if (/\d,0\d\d/.test(list) || (/\d,\d{3}(?!\d)/.test(list) && /,\s/.test(list))) {
    const cure = "leave out thousands separators, and put a space after each comma of the list";
    throw new CellMistake(`${quote(list)} can be read in two ways: ${cure}`);
  }
  return list.split(",").map((item) => item.trim());
}

/** A percentage as a probability, free of the stray last digit that dividing by 100 can leave. */
export function fromPercent(percent: number): number {
  if (Number.isInteger(percent) && Math.abs(percent) <= 100) return percent / 100;
  return Number((percent / 100).toPrecision(15));
}
