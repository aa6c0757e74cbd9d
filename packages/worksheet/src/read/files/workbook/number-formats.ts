import { isTrue, visit, type Attributes } from "./xml.js";

/** What a cell's format makes of the number in it. */
export interface Format {
  readonly kind: "number" | "percent" | "date" | "date and time" | "time";
  /** What it shows on either side of a number, such as `£` and ` pw`. */
  readonly before?: string;
  readonly after?: string;
  readonly isStruck?: boolean;
}

/** The formats that a workbook need not spell out, as ranges of identifiers (ECMA-376 part 1, 18.8.30). */
const BUILT_IN: [first: number, last: number, Format["kind"]][] = [
  [9, 10, "percent"],
  [14, 17, "date"],
  [18, 21, "time"],
  [22, 22, "date and time"],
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
  const struckFonts: boolean[] = [];
  const used: [format: number, font: number][] = [];
  visit(styles, {
    open(name, attributes, parent) {
      const { numFmtId = "0", fontId = "0", formatCode = "" } = attributes;
      if (name === "numFmt" && parent === "numFmts") custom.set(Number(numFmtId), formatOf(formatCode));
      if (name === "font" && parent === "fonts") struckFonts.push(false);
      // Conditional formats have fonts too, which come after the cells' own.
      if (parent === "font" && used.length === 0 && strikes(name, attributes))
        struckFonts[struckFonts.length - 1] = true;
      if (name === "xf" && parent === "cellXfs") used.push([Number(numFmtId), Number(fontId)]);
    },
  });
  return used.map(([id, font]) => ({
    kind: BUILT_IN.find(([first, last]) => first <= id && id <= last)?.[2] ?? "number",
    ...custom.get(id),
    isStruck: struckFonts[font],
  }));
}

/** Whether an element of a font strikes its text through. */
export function strikes(name: string, { val = "1" }: Attributes): boolean {
  return name === "strike" && isTrue(val);
}

/** What a format code such as `d mmm`, `0%` or `"£"0" pw"` makes of a number. */
export function formatOf(code: string): Format {
  // Quoted text, escapes, padding, colours and currencies say nothing of the number.
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^[\]]*\]|general/gi, "");
  if (symbols.includes("%")) return { kind: "percent" };
  if (/[#?]|(?<![s.0])0/i.test(symbols) || !/[dyhsm]/i.test(symbols)) return { kind: "number", ...unitsOf(code) };
  if (/[dy]/i.test(symbols)) return { kind: /h/i.test(symbols) ? "date and time" : "date" };
  return { kind: /[hs]/i.test(symbols) ? "time" : "date" };
}

/** The text around the digits in a code's first section, which is that of positive numbers. */
function unitsOf(code: string): Pick<Format, "before" | "after"> {
  const sides = ["", ""];
  let [side, isScaled] = [0, false];
  for (const [token] of code.matchAll(/"[^"]*"|[\\_*].|\[[^\]]*\]|general|[#?0][#?0.,/]*(?:e[+-]0+)?|./gis)) {
    if (token === ";") break;
    if (/^(general|[#?0])/i.test(token)) {
      [side, sides[1], isScaled] = [1, "", token.endsWith(",")];
    } else if (!/^[_*@]/.test(token)) {
      sides[side] += /^\[/.test(token) ? (/^\[\$([^-\]]*)/.exec(token)?.[1] ?? "") : token.replace(/^\\|^"|"$/g, "");
    }
  }
  // A comma after the digits shows thousands, so the "k" that follows it is already in the number.
  return around(sides[0], isScaled ? sides[1].replace(/^ ?(k|mn?|bn?)\b/i, "") : sides[1]);
}

/** The same from a number as it was shown, for a file that keeps no code. */
export function unitsShown(shown: string): Pick<Format, "before" | "after"> {
  const [, before = "", after = ""] = /^(\D*)\d(?:[\d.,'\s]*\d)?(\D*)$/.exec(shown) ?? [];
  return around(before.replace(/[.,]$/, ""), after.replace(/^ ?(k|mn?|bn?)\b/i, ""));
}

function around(before: string, after: string): Pick<Format, "before" | "after"> {
  const tidy = (text: string): string => text.replace(/[()+%-]/g, "").replace(/\s+/g, " ");
  return { before: tidy(before).trimStart(), after: tidy(after).trimEnd() };
}

/** A stored number as text that is the same in every country, with any unit that its format shows. */
export function formatNumber(value: number, { kind, before = "", after = "" }: Format, from1904: boolean): string {
  if (kind === "percent") return `${significant(value * 100)}%`;
  if (kind === "number" || value < 0 || value > 2_900_000) return before + significant(value) + after;
  // The 1900 system counts a 29 February 1900 that never was.
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, value < 61 ? 31 : 30);
  const seconds = Math.round(value * SECONDS_A_DAY);
  const moment = new Date(epoch + seconds * 1000).toISOString();
  // A length of time may pass 24 hours. A larger number is a date whose time alone is shown.
  if (kind === "time")
    return value < 1 || value > 366 ? moment.slice(11, 19) : Math.floor(seconds / 3600) + moment.slice(13, 19);
  const hasTime = kind === "date and time" && seconds % SECONDS_A_DAY > 0;
  return moment.slice(0, hasTime ? 16 : 10).replace("T", " ");
}

/** Spreadsheets show 15 digits, which hides the rounding in a sum such as 0.1 + 0.2. */
function significant(value: number): string {
  return String(Number(value.toPrecision(15)));
}
