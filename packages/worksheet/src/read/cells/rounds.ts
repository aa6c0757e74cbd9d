import { quote } from "../../search/printable.js";
import { CellMistake } from "./cell-mistake.js";

export const LAST_ROUND = 1e9;

/** Reads a round: a whole number from 1. */
export function readRound(text: string): number {
  const round = /^\d+([.,]0{1,2})?$/.test(text) ? parseInt(text, 10) : 0;
  if (round >= 1 && round <= LAST_ROUND) return round;
  throw new CellMistake(`${quote(text)} is not a round: write a whole number from 1 to ${LAST_ROUND}, in digits only`);
}

/** Reads `3`, `3 to 5` or `3-5` as a first and a last round. Undefined for any other shape. */
export function readRounds(item: string): [number, number] | undefined {
  const ends = /^(-?\d+(?:\.\d+)?)(?:(?: to | ?- ?)(\d+(?:\.\d+)?))?$/i.exec(item);
  if (!ends || /^\d{4}-(0\d|1[0-2])$/.test(item)) return undefined;
  const [first, last] = [readRound(ends[1]), readRound(ends[2] ?? ends[1])];
  if (first > last) throw new CellMistake(`${quote(item)} runs backwards: write "${last} to ${first}"`);
  return [first, last];
}

/** Refuses a list of rounds in which a comma may well be a thousands separator. */
export function refuseGroupedRounds(list: string): void {
  // In 1,100,200 all commas are alike. In "1,500, 2000" they are not, and nobody lists a round such as 000.
  if (/\d,0\d\d/.test(list) || (/\d,\d{3}(?!\d)/.test(list) && /,\s|[;|]/.test(list))) {
    const cure = "leave out thousands separators, and put a space after each comma of the list";
    throw new CellMistake(`${quote(list)} can be read in two ways: ${cure}`);
  }
}
