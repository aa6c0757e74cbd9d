import { quote } from "../../search/printable.js";
import { amountOf, MAX_DRESSED_LENGTH, sizeOf, type DecimalMark } from "./amount.js";
import { CellMistake } from "./cell-mistake.js";
import { readNumber } from "./number.js";

/** The two ends of `10 to 20` or `10-20`, given in plain characters; undefined for any other text. */
export function splitRange(text: string): string[] | undefined {
  const ends = text.split(/\bto\b|~| (?:à|bis|tot) /i);
  if (ends.length === 2) return ends.map((end) => end.trim());
  if (text.length > 2 * MAX_DRESSED_LENGTH) return undefined;
  // A dash may also be a minus or part of an exponent: the one that parts the range has a number on each side.
  for (let dash = text.indexOf("-", 1); dash > 0; dash = text.indexOf("-", dash + 1)) {
    const sides = [text.slice(0, dash).trim(), text.slice(dash + 1).trim()];
    if (sides.every((side) => amountOf(side, ".") ?? amountOf(side, ","))) return sides;
  }
  return undefined;
}

/** Reads the ends of a range, lowest first. In `80-95k` the suffix serves both; a doubtful case is a mistake. */
export function readRange(ends: string[], mark: DecimalMark): [low: number, high: number] {
  const [low, high] = ends.map((end) => readNumber(end, mark));
  const [first, last] = ends.map((end) => amountOf(end, mark)!);
  const doubt = "it is not clear whether the suffix serves both ends: write each in full, as in 80k to 95k";
  if (first.power === 0 && last.power !== 0 && low !== 0 && Math.abs(low) < 1000) {
    const written = Number(last.digits);
    if (low <= written && (low > 0 || written < 0 || -low <= written) && !/e/i.test(first.digits)) {
      return [sizeOf({ ...first, power: last.power }), high];
    }
    // Only hundreds up to a few thousand, as in "500 to 2k", plainly mean what they say.
    if (last.power !== 3 || Math.abs(low) < 100 || written >= 100) throw new CellMistake(doubt);
  }
  if (low <= high) return [low, high];
  if (first.power !== 0 && last.power === 0) throw new CellMistake(doubt);
  throw new CellMistake(`the range runs backwards: write ${quote(`${ends[1]} to ${ends[0]}`)}`);
}
