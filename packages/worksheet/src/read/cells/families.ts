import type { DistributionSpec } from "@pandora-search/distributions";
import { quote } from "../../search/printable.js";
import { CellMistake } from "./cell-mistake.js";
import { numberOf, readNumber, splitAtCommas, type DecimalMark } from "./number.js";

/** The families that a cell can name, as in `normal(70, 8)`, each with the lists of parameters that it takes. */
const familyParameters: ReadonlyMap<string, string[][]> = new Map([
  ["normal", [["mean", "sd"]]],
  ["lognormal", [["mu", "sigma"]]],
  ["uniform", [["min", "max"]]],
  ["triangular", [["min", "mode", "max"]]],
  ["pert", [["min", "mode", "max"]]],
  ["exponential", [["rate"]]],
  ["gamma", [["shape", "scale"]]],
  [
    "beta",
    [
      ["alpha", "beta"],
      ["alpha", "beta", "min", "max"],
    ],
  ],
  ["pareto", [["scale", "shape"]]],
  ["constant", [["value"]]],
]);

/** Reads a family's name and its bracketed parameters, given in plain characters. Does not check their ranges. */
export function readFamily(text: string, mark: DecimalMark): DistributionSpec {
  const bracket = text.indexOf("(");
  const type = text.slice(0, bracket).trim().toLowerCase();
  const forms = familyParameters.get(type);
  if (!forms) {
    throw new CellMistake(
      `${quote(type)} is not a distribution: use one of ${[...familyParameters.keys()].join(", ")}`,
    );
  }
  if (!text.endsWith(")")) {
    throw new CellMistake('the closing ")" is missing: in a CSV file, put a cell that has commas in double quotes');
  }
  const items = splitParameters(text.slice(bracket + 1, -1).trim(), forms, mark);
  const names = forms.find((form) => form.length === items.length);
  if (!names) {
    const fault =
      items.length < forms[0].length
        ? `lacks its ${forms[0].slice(items.length).join(" and ")}`
        : "has the wrong count of numbers";
    const cure = forms.map((form) => `${type}(${form.join(mark === "," ? "; " : ", ")})`).join(" or ");
    throw new CellMistake(`the distribution ${fault}: write ${cure}`);
  }
  const spec: Record<string, string | number> = { type };
  for (let index = 0; index < names.length; index++) spec[names[index]] = readNumber(items[index].trim(), mark);
  return spec as unknown as DistributionSpec;
}

/** A comma may part the parameters, group digits or mark a fraction. Semicolons, spaces and the count tell which. */
function splitParameters(list: string, forms: string[][], mark: DecimalMark): string[] {
  if (list === "") return [];
  if (list.includes(";")) return list.split(";");
  const spaced = list.split(", ");
  if (!spaced.some((item) => item.includes(","))) return spaced;
  const fits = (items: string[]): boolean => forms.some((form) => form.length === items.length);
  if (mark === "," && spaced.length > 1) return spaced;
  if (fits(spaced) && (spaced.every((item) => numberOf(item, mark) !== undefined) || !fits(list.split(","))))
    return spaced;
  return splitAtCommas(list);
}
