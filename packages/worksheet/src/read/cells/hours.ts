import { quote } from "../../search/printable.js";
import { curable, type Statement } from "../../search/remarks.js";
import { MAX_DRESSED_LENGTH, plainCharacters } from "./amount.js";
import { CellMistake } from "./cell-mistake.js";
import { numberOf, readCost, withoutHedge, type DecimalMark } from "./number.js";

const COUNT = String.raw`\d+(?:[.,]\d+)?|[.,]\d+`;
const MINUTES = String.raw`min(?:ute)?s?\.?`;
const HOURS = new RegExp(String.raw`^(${COUNT}) ?(?:h|hrs?|hours?)\.?(?: ?(\d\d?) ?(?:m|${MINUTES})?)?$`, "i");
const MINUTES_ALONE = new RegExp(String.raw`^(${COUNT}) ?${MINUTES}$`, "i");
/** As a spreadsheet shows a length of time. */
const CLOCK = /^(\d{1,4}):([0-5]\d)(?::[0-5]\d)?$/;
const PER_HOUR = / ?(?:(?:\/|per |an? ) ?(?:h|hr|hour)|p\/?h|hourly)$/i;

/** Reads a cost that may be a time, or a sum of money and times: `2h`, `30 min`, `£10 + 2h`. */
export function readCostWithHours(
  text: string,
  mark: DecimalMark,
  hourlyRate: number | undefined,
  notes: string[] = [],
): number {
  if (!/[hm+:]/i.test(text) || text.length > MAX_DRESSED_LENGTH) return readCost(text, mark, notes);
  const terms = plainCharacters(text)
    .split(/(?<!\de)\+/i)
    .map((term) => term.trim());
  if (hourlyRate !== undefined && terms.some((term) => /^\d+ ?m$/.test(term)))
    throw new CellMistake(`${quote(text)} may be minutes or millions: write "30 min", or the amount in full`);
  const hours = terms.map((term) => hoursIn(withoutHedge(term), mark));
  if (terms.includes("") || hours.every((time) => time === undefined)) return readCost(text, mark, notes);
  if (hourlyRate === undefined) {
    throw new CellMistake(needsHourlyRate(`${quote(text)} is a time, and nothing says what an hour costs you`));
  }
  const amounts = hours.map((time, i) => (time === undefined ? readCost(terms[i], mark, notes) : time * hourlyRate));
  const cost = amounts.reduce((sum, amount) => sum + amount);
  if (!Number.isFinite(cost)) throw new CellMistake(`${quote(text)} is too large: use a larger unit`);
  return Number(cost.toPrecision(15));
}

/** States a fault that comes of a cost in hours, where nothing prices them. */
export function needsHourlyRate(fault: string): Statement {
  const words = 'add a row such as "hourly rate,20" above the header, or write the cost as money';
  return curable("missing-setting", fault, words, { setting: "hourly rate" });
}

/** What to write after a bare number under a header whose unit is hours or minutes; otherwise "". */
export function timeSuffix(unit: string): string {
  return /^(in )?(h|hrs?|hours?)$/i.test(unit.trim()) ? " h" : /^(in )?min(ute)?s?$/i.test(unit.trim()) ? " min" : "";
}

/** Reads what an hour costs: `20`, `£20/h` or `20 an hour`. */
export function readHourlyRate(text: string, mark: DecimalMark): number {
  const rate = numberOf(plainCharacters(text).replace(PER_HOUR, ""), mark);
  if (rate !== undefined && rate >= 0) return rate;
  throw new CellMistake(`${quote(text)} is not an hourly rate: write what an hour of your time is worth, such as 20`);
}

/** The hours in `2h`, `1h 30`, `45 min` or `02:00:00`; undefined for any other text. */
export function hoursIn(term: string, mark: DecimalMark): number | undefined {
  const [, hours, minutes = MINUTES_ALONE.exec(term)?.[1]]: (string | undefined)[] =
    HOURS.exec(term) ?? CLOCK.exec(term) ?? [];
  if (hours === undefined && minutes === undefined) return undefined;
  // People write 1.5h whatever the sheet's decimal mark is.
  const count = (digits = "0"): number => numberOf(digits, mark) ?? Number(digits.replace(",", "."));
  return count(hours) + count(minutes) / 60;
}
