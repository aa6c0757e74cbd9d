import { quote } from "../../search/printable.js";
import { plainCharacters } from "../cells/amount.js";
import { CellMistake } from "../cells/cell-mistake.js";
import { numberOf, readCost, withoutHedge, type DecimalMark } from "../cells/number.js";
import { splitPeriods } from "../cells/periods.js";
import { readRange, splitRange } from "../cells/range.js";
import { splitUnit } from "../columns/header-unit.js";
import { listHeaders } from "../columns/mapping.js";
import { simplify } from "../columns/spelling.js";

/**
 * The indices of the columns that `you pay` names.
 *
 * @param further - The cells after the setting's own. A list that was not quoted goes on in them, as may a comment.
 */
export function findPaidColumns(text: string, further: readonly string[], headers: readonly string[]): number[] {
  const keys = headers.map((header) => ({ full: simplify(header), bare: bareName(header) }));
  const find = (name: string): number[] => {
    const [full, bare] = [simplify(name), bareName(name)];
    const exact = [...keys.keys()].filter((index) => full !== "" && keys[index].full === full);
    return exact.length > 0 ? exact : [...keys.keys()].filter((index) => bare !== "" && keys[index].bare === bare);
  };
  const namesIn = (list: string): string[] =>
    find(list).length > 0 ? [list] : list.split(/[,;+&|]|\band\b/i).filter((name) => name.trim() !== "");
  const names = [...namesIn(text), ...further.filter((name) => find(name).length > 0)];
  const indices = (names.length > 0 ? names : [text]).map((name) => {
    const found = find(name);
    if (found.length === 1) return found[0];
    throw new CellMistake(
      found.length === 0
        ? `there is no column ${quote(name.trim())}: name the one with what you pay on taking an option. The headers are ${listHeaders(headers)}`
        : `${quote(name.trim())} fits several columns: give each its own header, and name those that you pay`,
    );
  });
  return [...new Set(indices)];
}

function bareName(header: string): string {
  return simplify(splitUnit(splitPeriods(splitUnit(header.trim()).label).rest).label);
}

/** What may follow an asking price, and changes no number: that offers are heard, or what it includes. */
const TERMS =
  / \(?(?:o\.?(?:v\.?n|n|b)\.?o\.?|neg(?:otiable|\.)?|firm|all[ -]in(?:c\w*)?|inc(?:l\w*)?\b[a-z .,&]*)\)?$/i;

/** Reads what is paid: one amount, which is negative for money that comes back. */
export function readPaid(text: string, mark: DecimalMark, notes: string[] = []): number {
  const asked = numberOf(text, mark) ?? numberOf(text.slice(0, 100).replace(TERMS, ""), mark);
  if (asked !== undefined) return asked;
  const least = /^from (.{1,20})$|^(.{1,20}?) ?(?:\+|plus)[ a-z]{0,20}$/i.exec(text)?.slice(1).find(Boolean);
  if (least !== undefined && numberOf(least, mark) !== undefined) {
    notes.push(`${quote(text)} is read as just ${quote(least)}: if you would pay more, write the whole amount`);
    return numberOf(least, mark)!;
  }
  const ends = text.length < 40 ? splitRange(plainCharacters(text)) : undefined;
  if (ends?.every((end) => numberOf(end, mark) !== undefined)) {
    const [low, high] = readRange(ends, mark);
    notes.push(`${quote(text)} is read as its middle`);
    return (low + high) / 2;
  }
  if (/\d\D{0,2}(?: to |\||±|[-–]) ?\D?\d/.test(withoutHedge(text).slice(0, 100))) {
    const cure = "write one amount here, and put what is uncertain in the value";
    throw new CellMistake(`${quote(text)} is not one amount: ${cure}`);
  }
  return readCost(text, mark);
}
