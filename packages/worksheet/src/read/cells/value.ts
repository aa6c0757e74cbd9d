import { DistributionError, fitInterval, validateSpec, type DistributionSpec } from "@pandora-search/distributions";
import { quote } from "../../search/printable.js";
import { amountOf, plainCharacters } from "./amount.js";
import { CellMistake } from "./cell-mistake.js";
import { readList, readMargin, readThreeInOne } from "./estimate.js";
import { readFamily } from "./families.js";
import { fromPercent, numberOf, plainNumber, readNumber, withoutHedge, type DecimalMark } from "./number.js";
import { readRange, splitRange } from "./range.js";
import { withoutScale } from "./score.js";
import { parseDate } from "./written-date.js";

/** Reads a `value` cell, in any of its forms, as a valid spec. A mistake quotes the cell. Linear time. */
export function readValue(text: string, mark: DecimalMark = ".", notes: string[] = []): DistributionSpec {
  const value = plainNumber(text, mark, 0, text.length);
  if (value !== undefined) return { type: "constant", value };
  try {
    const spec =
      plainInterval(text, mark) ?? writtenSpec(text) ?? parseCasual(withoutScale(plainCharacters(text)), mark, notes);
    validateSpec(spec);
    return spec;
  } catch (error) {
    if (error instanceof CellMistake && error.message.startsWith(quote(text))) throw error;
    throw blame(quote(text), error);
  }
}

/** Whether a cell says only that its value is not known. */
export function isUnknown(text: string): boolean {
  return /^(?:[-–—?]*|n\/?a|tb[acd]|poa|unknown|unrated|not (?:yet|rated|seen)(?: yet)?|#n\/a)$/i.test(text);
}

/** Returns a spec that the distributions accept, or words their complaint as one about `subject`. */
export function checked(spec: DistributionSpec, subject: string): DistributionSpec {
  try {
    validateSpec(spec);
    return spec;
  } catch (error) {
    throw blame(subject, error);
  }
}

function blame(subject: string, error: unknown): unknown {
  const mistake = error instanceof DistributionError ? new CellMistake(error.message) : error;
  return mistake instanceof CellMistake ? mistake.reworded((words) => `in ${subject}, ${words.trim()}`) : error;
}

/** A distribution's JSON spec, for those such as mixtures that have no shorter form. The caller checks it. */
function writtenSpec(text: string): unknown {
  if (!text.startsWith("{")) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    throw new CellMistake('the JSON is not valid: write it like {"type": "normal", "mean": 70, "sd": 8}');
  }
}

/** The commonest form, read without a pattern or a copy. */
function plainInterval(text: string, mark: DecimalMark): DistributionSpec | undefined {
  const to = text.indexOf(" to ");
  if (to < 0) return undefined;
  const low = plainNumber(text, mark, 0, to);
  const high = plainNumber(text, mark, to + " to ".length, text.length);
  return low !== undefined && high !== undefined && low <= high ? fitInterval(low, high) : undefined;
}

function parseCasual(text: string, mark: DecimalMark, notes: string[]): DistributionSpec {
  if (/^[\d$€£].*\d$/.test(text)) return parse(text, mark, notes);
  const firm = withoutHedge(text) || text;
  const range = /^between /i.test(firm)
    ? firm.slice("between ".length).replace(/ (?:and|&) /i, " to ")
    : firm.replace(/^from (?=.* to )/i, "");
  const spec = parse(range, mark, notes);
  if (firm !== text && spec.type === "constant") {
    notes.push(`${quote(text)} is read as exactly ${spec.value}: if it is uncertain, give a range, with "to" or "±"`);
  }
  return spec;
}

function parse(text: string, mark: DecimalMark, notes: string[]): DistributionSpec {
  if (text.includes(":")) return readOutcomes(text, mark);
  if (text.includes("|"))
    return {
      type: "samples",
      values: readList(
        text.split("|").map((item) => item.trim()),
        mark,
        notes,
      ),
    };
  // A currency's code may stand before a bracket too, as in "USD (5)", but it is shorter than any family's name.
  if (/^[a-z]{4,} ?\(/i.test(text)) return readFamily(text, mark);
  const value = numberOf(text, mark);
  if (value !== undefined) return { type: "constant", value };
  const estimate = readMargin(text, mark) ?? readThreeInOne(text, mark, notes);
  if (estimate) return estimate;
  const ends = splitRange(text);
  if (ends) return fitInterval(...readRange(ends, mark));
  const isNumberLike = /^[\d.,' ]+$/.test(text) || amountOf(text, ".") || amountOf(text, ",");
  if (isNumberLike) return { type: "constant", value: readNumber(text, mark) };
  if (parseDate(text)) {
    throw new CellMistake(
      `${quote(text)} is a date, not a value: a spreadsheet turns a range such as 2-5 into a date, so write it like "2 to 5"`,
    );
  }
  if (isUnknown(text) || /^(from|over|under|up to|at least|[<>≤≥]) ?\D{0,3}\d|[\dk] ?\+$/i.test(text))
    throw new CellMistake(
      `${quote(text)} does not say how low and how high it may be: write a range, such as "1900 to 2400"`,
    );
  const forms = '"12", "10 to 20", "20%: 240 | 80%: 0", "3 | 5 | 9" or "normal(70, 8)"';
  throw new CellMistake(`${quote(text)} is not a value: write it like ${forms}`);
}

function readOutcomes(text: string, mark: DecimalMark): DistributionSpec {
  const values: number[] = [];
  const probabilities: number[] = [];
  let total = 0;
  for (let start = 0, end = 0; end < text.length; start = end + 1) {
    end = text.indexOf("|", start);
    if (end < 0) end = text.length;
    const colon = text.indexOf(":", start);
    const sign = text[colon - 1] === " " ? colon - 2 : colon - 1;
    if (colon < 0 || colon > end || text[sign] !== "%") {
      const outcome = quote(text.slice(start, end).trim());
      throw new CellMistake(`${outcome} is not a chance and a value: write it like "20%: 240 | 80%: 0"`);
    }
    const percent = readStretch(text, mark, start, sign);
    if (percent < 0 || percent > 100) {
      throw new CellMistake(`${quote(text.slice(start, colon).trim())} is not a chance: write one from 0% to 100%`);
    }
    total += percent;
    probabilities.push(fromPercent(percent));
    values.push(readStretch(text, mark, colon + 1, end));
  }
  if (Math.abs(total - 100) > 1e-4) {
    throw new CellMistake(`the chances add up to ${Number(total.toPrecision(10))}%: make them add up to 100%`);
  }
  return { type: "discrete", values, probabilities };
}

function readStretch(text: string, mark: DecimalMark, start: number, end: number): number {
  return plainNumber(text, mark, start, end) ?? readNumber(text.slice(start, end).trim(), mark);
}
