import { DistributionError, fitInterval, validateSpec, type DistributionSpec } from "@pandora-search/distributions";
import { quote } from "../printable.js";
import { CellMistake } from "./cell-mistake.js";
import { familyParameters } from "./families.js";
import { fromPercent, readNumber, splitAtCommas } from "./number.js";

/** Reads a `value` cell, in any of its forms, as a valid spec. */
export function readValue(text: string): DistributionSpec {
  return checked(parse(text), quote(text));
}

/** Returns a spec that the distributions accept, or words their complaint as one about `subject`. */
export function checked(spec: DistributionSpec, subject: string): DistributionSpec {
  blaming(subject, () => validateSpec(spec));
  return spec;
}

function blaming<T>(subject: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof DistributionError ? new CellMistake(`in ${subject}, ${error.message.trim()}`) : error;
  }
}

function parse(text: string): DistributionSpec {
  if (/^[a-z]+\s*\(/i.test(text)) return readFamily(text);
  if (text.includes(":")) return readOutcomes(text);
  if (text.includes("|")) return { type: "samples", values: split(text, "|").map(readNumber) };
  const ends = split(text, /\bto\b/i);
  if (ends.length === 2) return readInterval(text, ends);
  if (/\d/.test(text) && !/\d\s*[-–]\s*\d/.test(text)) return { type: "constant", value: readNumber(text) };
  const forms = '"12", "10 to 20", "20%: 240 | 80%: 0", "3 | 5 | 9" or "normal(70, 8)"';
  throw new CellMistake(`${quote(text)} is not a value: write it like ${forms}`);
}

function readInterval(text: string, ends: string[]): DistributionSpec {
  const [low, high] = ends.map(readNumber);
  if (low > high) throw new CellMistake(`${quote(text)} runs backwards: write ${quote(`${ends[1]} to ${ends[0]}`)}`);
  return blaming(quote(text), () => fitInterval(low, high));
}

function readOutcomes(text: string): DistributionSpec {
  const values: number[] = [];
  const percents: number[] = [];
  for (const outcome of split(text, "|")) {
    const parts = split(outcome, ":");
    if (parts.length !== 2 || !parts[0].endsWith("%")) {
      throw new CellMistake(`${quote(outcome)} is not a chance and a value: write it like "20%: 240 | 80%: 0"`);
    }
    const percent = readNumber(parts[0].slice(0, -1).trim());
    if (percent < 0 || percent > 100) throw new CellMistake(`${quote(parts[0])} is not a chance from 0% to 100%`);
    percents.push(percent);
    values.push(readNumber(parts[1]));
  }
  const total = percents.reduce((sum, percent) => sum + percent, 0);
  if (Math.abs(total - 100) > 1e-4) {
    const sum = Number(total.toPrecision(10));
    throw new CellMistake(`the chances in ${quote(text)} add up to ${sum}%: make them add up to 100%`);
  }
  return { type: "discrete", values, probabilities: percents.map(fromPercent) };
}

function readFamily(text: string): DistributionSpec {
  const bracket = text.indexOf("(");
  const type = text.slice(0, bracket).trim().toLowerCase();
  const forms = familyParameters.get(type);
  if (!forms) {
    throw new CellMistake(
      `${quote(type)} is not a distribution: use one of ${[...familyParameters.keys()].join(", ")}`,
    );
  }
  if (!text.endsWith(")")) {
    throw new CellMistake(
      `${quote(text)} does not end in ")": in a CSV file, put a cell that has commas in double quotes`,
    );
  }
  const inside = text.slice(bracket + 1, -1).trim();
  const items = inside === "" ? [] : splitAtCommas(inside);
  const names = forms.find((form) => form.length === items.length);
  if (!names) {
    const fault =
      items.length < forms[0].length
        ? `lacks its ${forms[0].slice(items.length).join(" and ")}`
        : "has the wrong count of numbers";
    throw new CellMistake(
      `${quote(text)} ${fault}: write ${forms.map((form) => `${type}(${form.join(", ")})`).join(" or ")}`,
    );
  }
  return {
    type,
    ...Object.fromEntries(names.map((name, index) => [name, readNumber(items[index])])),
  } as DistributionSpec;
}

function split(text: string, separator: string | RegExp): string[] {
  return text.split(separator).map((part) => part.trim());
}
