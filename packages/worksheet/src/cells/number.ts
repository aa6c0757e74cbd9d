import { quote } from "../printable.js";
import { CellMistake } from "./cell-mistake.js";

const PLAIN_NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Reads a finite number written with a decimal point and no separators. */
export function readNumber(text: string): number {
  if (text === "") throw new CellMistake("a number is missing");
  if (!PLAIN_NUMBER.test(text)) {
    const cure = /\d/.test(text) ? ", with no thousands separator, currency sign or unit" : "";
    throw new CellMistake(`${quote(text)} is not a plain number: write one such as 1500 or 2.5${cure}`);
  }
  const number = Number(text);
  if (!Number.isFinite(number)) throw new CellMistake(`${quote(text)} is too large: use a larger unit`);
  // Adding 0 turns −0 into 0.
  return number + 0;
}

/** Reads a number of at least 0. */
export function readCost(text: string): number {
  if (text === "") throw new CellMistake("the cost is missing: write what inspecting costs, or 0 if it is free");
  const cost = readNumber(text);
  if (cost < 0) throw new CellMistake(`${quote(text)} is negative: a cost is 0 or more`);
  return cost;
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
  return Number((percent / 100).toPrecision(15));
}
