import type { Box } from "@pandora-search/solver";
import { quote } from "../printable.js";
import { CellMistake } from "./cell-mistake.js";
import { splitAtCommas } from "./number.js";

const LAST_ROUND = 1e9;
const DATE =
  /\d[-/.]\d+[-/.]\d|\d\/\d|\b\d{4}-(0\d|1[0-2])\b|\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun)/i;

/** Reads a round: a whole number from 1. */
export function readRound(text: string): number {
  const round = /^\d+(\.0{1,2})?$/.test(text) ? Number(text) : 0;
  if (round >= 1 && round <= LAST_ROUND) return round;
  refuseDate(text);
  throw new CellMistake(`${quote(text)} is not a round: write a whole number from 1 to ${LAST_ROUND}, in digits only`);
}

/** Reads a list of rounds and ranges, such as `1, 3 to 5, 8-9`. */
export function readSlots(text: string): NonNullable<Box["slots"]> {
  refuseDate(text);
  const items = splitAtCommas(text.replace(/[;|]/g, ", ")).filter((item) => item !== "");
  if (items.length === 0) throw new CellMistake(`${quote(text)} lists no round: leave the cell empty for any time`);
  return items.map((item) => {
    const ends = item.split(/\bto\b|-/i).map((end) => end.trim());
    if (ends.length !== 2 || ends.includes("")) return readRound(item);
    const [first, last] = ends.map(readRound);
    if (first > last) throw new CellMistake(`${quote(item)} runs backwards: write "${last} to ${first}"`);
    return [first, last];
  });
}

function refuseDate(text: string): void {
  if (!DATE.test(text)) return;
  const cure = "dates are not read, so count in rounds, where 1 is the first inspection";
  throw new CellMistake(`${quote(text)} looks like a date or a weekday: ${cure}`);
}
