import { visit } from "./xml.js";

/** What a cell's format makes of the number in it. */
export type Format = "number" | "percent" | "date" | "time";

/** The formats that a workbook need not spell out, as ranges of identifiers (ECMA-376 part 1, 18.8.30). */
const BUILT_IN: [first: number, last: number, Format][] = [
  [9, 10, "percent"],
  [14, 17, "date"],
  [18, 21, "time"],
  [22, 22, "date"],
  [27, 31, "date"],
  [32, 33, "time"],
  [34, 36, "date"],
  [45, 47, "time"],
  [50, 58, "date"],
];

const SECONDS_A_DAY = 86_400;

/** The format of each cell style, in the order by which cells refer to them. */
export function readFormats(styles: string): Format[] {
  const custom = new Map<number, Format>();
  const used: number[] = [];
  visit(styles, {
    open(name, { numFmtId = "0", formatCode = "" }, parent) {
      if (name === "numFmt" && parent === "numFmts") custom.set(Number(numFmtId), formatOf(formatCode));
      if (name === "xf" && parent === "cellXfs") used.push(Number(numFmtId));
    },
  });
  return used.map(
    (id) => custom.get(id) ?? BUILT_IN.find(([first, last]) => first <= id && id <= last)?.[2] ?? "number",
  );
}

/** What a format code such as `d mmm` or `0%` makes of a number. */
export function formatOf(code: string): Format {
  // Quoted text, escapes, padding, colours and currencies say nothing of the number.
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^[\]]*\]|general/gi, "");
  if (symbols.includes("%")) return "percent";
  if (/[#?]|(?<![s.0])0/i.test(symbols)) return "number";
  if (/[dy]/i.test(symbols)) return "date";
  if (/[hs]/i.test(symbols)) return "time";
  return /m/i.test(symbols) ? "date" : "number";
}

/** A stored number as text that is the same in every country. A date loses its time of day. */
export function formatNumber(value: number, format: Format, from1904: boolean): string {
  if (format === "percent") return `${significant(value * 100)}%`;
  if (format === "number" || value < 0 || value > 2_900_000) return significant(value);
  // The 1900 system counts a 29 February 1900 that never was.
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, value < 61 ? 31 : 30);
  const moment = new Date(epoch + Math.round(value * SECONDS_A_DAY) * 1000).toISOString();
  return format === "date" ? moment.slice(0, 10) : moment.slice(11, 19);
}

/** Spreadsheets show 15 digits, which hides the rounding in a sum such as 0.1 + 0.2. */
function significant(value: number): string {
  return String(Number(value.toPrecision(15)));
}
