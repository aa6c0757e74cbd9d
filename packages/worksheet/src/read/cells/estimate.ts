import { distribution, type DistributionSpec } from "@pandora-search/distributions";
import { quote } from "../../search/printable.js";
import { amountOf, MAX_DRESSED_LENGTH, sizeOf, type DecimalMark } from "./amount.js";
import { CellMistake } from "./cell-mistake.js";
import { numberOf, readNumber } from "./number.js";
import { parseDate } from "./written-date.js";

/** Reads `1350 ± 100` or `1350 +/- 10%` as a normal that is 90% likely to be so near. Undefined for any other shape. */
export function readMargin(text: string, mark: DecimalMark): DistributionSpec | undefined {
  const sides = text.split(/±|\+ ?\/? ?-/).map((side) => side.trim());
  if (sides.length !== 2) return undefined;
  const [mean, written] = sides.map((side) => readNumber(side, mark));
  const [centre, spread] = sides.map((side) => amountOf(side, mark));
  if (written < 0) throw new CellMistake("the margin is negative: write it like 1350 ± 100");
  const isRelative = spread?.power === -2 && centre?.power !== -2;
  const margin = isRelative ? Math.abs(mean) * written : written;
  if (centre && spread && !isRelative && margin > 0) {
    const onlyOnMargin = centre.power === 0 && spread.power > 0 && margin > Math.abs(mean);
    const onlyOnCentre =
      spread.power === 0 && (centre.power < 0 || (centre.power > 0 && margin < Math.abs(Number(centre.digits))));
    if (onlyOnMargin || onlyOnCentre) {
      throw new CellMistake(
        "it is not clear whether the suffix serves both numbers: write each in full, as in 80k ± 5k",
      );
    }
  }
  return giveOrTake(mean, margin);
}

/** The normal that is 90% likely to be within a margin of its mean. */
export function giveOrTake(mean: number, margin: number): DistributionSpec {
  if (margin === 0) return { type: "constant", value: mean };
  return { type: "normal", mean, sd: margin / distribution({ type: "normal", mean: 0, sd: 1 }).quantile(0.95) };
}

/** Reads `10 to 14 to 20`, `10-14-20` or `10 / 14 / 20` as low, likely and high. Undefined for any other shape. */
export function readThreeInOne(text: string, mark: DecimalMark, notes: string[]): DistributionSpec | undefined {
  if (text.length > 3 * MAX_DRESSED_LENGTH || parseDate(text)) return undefined;
  const points = [/\bto\b/i, "/", "-"]
    .map((sign) => text.split(sign).map((point) => point.trim()))
    .find((each) => each.length === 3 && each.every((point) => numberOf(point, mark) !== undefined));
  if (!points) return undefined;
  const [min, mode, max] = readList(points, mark, notes);
  if (min > mode || mode > max)
    throw new CellMistake("the three points fall: write the low, the likely, then the high");
  return min === max ? { type: "constant", value: min } : { type: "pert", min, mode, max };
}

/** Reads a list of numbers. A suffix on the last alone serves all, with a note, if the list then rises. */
export function readList(items: string[], mark: DecimalMark, notes: string[]): number[] {
  const numbers = items.map((item) => readNumber(item, mark));
  const last = items.at(-1)!;
  const power = /\d$/.test(last) ? 0 : amountOf(last, mark)?.power;
  if (!power) return numbers;
  const others = items.slice(0, -1).map((item) => amountOf(item, mark));
  if (others.some((amount) => amount?.power !== 0 || /e/i.test(amount.digits))) return numbers;
  const shared = [...others.map((amount) => sizeOf({ ...amount!, power })), numbers.at(-1)!];
  const changed = shared.findIndex((number, index) => number !== numbers[index]);
  if (changed < 0 || shared.some((number, index) => index > 0 && number < shared[index - 1])) return numbers;
  notes.push(
    `the suffix of ${quote(last)} is taken to serve the whole list, so ${quote(items[changed])} is ${shared[changed]}: if not, write each in full`,
  );
  return shared;
}
