import { curable } from "../../search/remarks.js";
import { quote } from "../../search/printable.js";
import { MAX_DRESSED_LENGTH, plainCharacters } from "./amount.js";
import { CellMistake } from "./cell-mistake.js";
import { numberOf, readCost, withoutHedge, type DecimalMark } from "./number.js";

const COUNT = String.raw`\d+(?:[.,]\d+)?|[.,]\d+`;
const MINUTES = String.raw`min(?:ute)?s?\.?`;
const HOURS = new RegExp(String.raw`^(${COUNT}) ?(?:h|hrs?|hours?)\.?(?: ?(\d\d?) ?(?:m|${MINUTES})?)?$`, "i");
const MINUTES_ALONE = new RegExp(String.raw`^(${COUNT}) ?${MINUTES}$`, "i");
const PER_HOUR = / ?(?:(?:\/|per |an? ) ?(?:h|hr|hour)|p\/?h|hourly)$/i;

/** Reads a cost that may be a time, or a sum of money and times: `2h`, `30 min`, `£10 + 2h`. */
export function readCostWithHours(
  text: string,
  mark: DecimalMark,
  hourlyRate: number | undefined,
  notes: string[] = [],
): number {
  if (!/[hm+]/i.test(text) || text.length > MAX_DRESSED_LENGTH) return readCost(text, mark, notes);
  const terms = plainCharacters(text)
    .split(/(?<!\de)\+/i)
    .map((term) => term.trim());
  if (hourlyRate !== undefined && terms.some((term) => /^\d+ ?m$/.test(term)))
    throw new CellMistake(`${quote(text)} may be minutes or millions: write "30 min", or the amount in full`);
  const hours = terms.map((term) => hoursIn(withoutHedge(term), mark));
  if (terms.includes("") || hours.every((time) => time === undefined)) return readCost(text, mark, notes);
  if (hourlyRate === undefined) {
    const cure = 'add a row such as "hourly rate,20" above the header, or write the cost as money';
    const fault = `${quote(text)} is a time, and nothing says what an hour costs you`;
    throw new CellMistake(curable("missing-setting", fault, cure, { setting: "hourly rate" }));
  }
  const amounts = hours.map((time, i) => (time === undefined ? readCost(terms[i], mark, notes) : time * hourlyRate));
  const cost = amounts.reduce((sum, amount) => sum + amount);
  if (!Number.isFinite(cost)) throw new CellMistake(`${quote(text)} is too large: use a larger unit`);
  return Number(cost.toPrecision(15));
}

/** Reads what an hour costs: `20`, `£20/h` or `20 an hour`. */
export function readHourlyRate(text: string, mark: DecimalMark): number {
  const rate = numberOf(plainCharacters(text).replace(PER_HOUR, ""), mark);
  if (rate !== undefined && rate >= 0) return rate;
  throw new CellMistake(`${quote(text)} is not an hourly rate: write what an hour of your time is worth, such as 20`);
}

function hoursIn(term: string, mark: DecimalMark): number | undefined {
  const [, hours, minutes = MINUTES_ALONE.exec(term)?.[1]]: (string | undefined)[] = HOURS.exec(term) ?? [];
  if (hours === undefined && minutes === undefined) return undefined;
  // People write 1.5h whatever the sheet's decimal mark is.
  const count = (digits = "0"): number => numberOf(digits, mark) ?? Number(digits.replace(",", "."));
  return count(hours) + count(minutes) / 60;
}
