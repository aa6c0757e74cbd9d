// A list as it is kept in a notes app or a message: a line for each option, with its name and then its figures.

const AMOUNT = String.raw`(?:\p{Sc} ?)?\d+(?:[.,]\d{3})*(?:\.\d\d?)?k?(?: ?\p{Sc}(?! ?\d))?`;
const FIGURE = String.raw`${AMOUNT}(?:(?:[-–]| to )${AMOUNT})?(?: ?(?:pcm|pw|stars?|\/ ?(?:5|10)))?|[★☆½]+|free|tb[acd]|poa`;
const LAST_FIGURE = new RegExp(String.raw`(?:[,;:|] *|(?: [-–—])? +)(${FIGURE})$`, "iu");
/** A sum of money among other words, which a sign or a k sets apart. */
const SUM = new RegExp(
  String.raw`(?<![\p{L}\d])(?=\p{Sc} ?\d|[\d.,–-]+ ?(?:k\b|\p{Sc}(?! ?\d)))${AMOUNT}(?:(?:[-–]| to )${AMOUNT})?(?: ?(?:pcm|pw)\b)?`,
  "iu",
);
/** What stands between a name and its figure. */
const LEAD_IN = /(?: [-–—] .*|[ ,;:|–—-]+(?:(?:quoted|offered|about|around|maybe|probably|asking) *)?)$/i;
const TITLE = /:$|\b(?:quotes|jobs|houses|homes|flats|options|candidates|(?:short)?list|to (?:see|view|try))$/i;
const BULLET = /^(?:[-*•–]|\d{1,2}[.)]) +/;
const LONGEST_LINE = 200;

/** Whether a figure is one that no name ends in, as "Flat 2" does in 2. */
const isPrice = (figure: string): boolean => /\p{Sc}|\d{3}|\dk|^0$|^\D/iu.test(figure);

function cellsOf(line: string): string[] {
  const cells: string[] = [];
  const text = line.trim().replace(BULLET, "");
  let rest = text;
  for (let match; rest.length < LONGEST_LINE && (match = LAST_FIGURE.exec(rest));) {
    if (cells.some(isPrice) && !/^[,;:|]/.test(match[0]) && !/\p{Sc}/u.test(match[1])) break;
    cells.unshift(match[1].trim().replace(/^free$/i, "0"));
    rest = rest.slice(0, match.index);
  }
  const sum = text.length < LONGEST_LINE ? SUM.exec(text) : null;
  if (sum && sum.index < rest.length) return [text.slice(0, sum.index).replace(LEAD_IN, ""), sum[0].trim()];
  return cells.some(isPrice) ? [rest.replace(LEAD_IN, ""), ...cells] : [text.replace(/ [-–—] .*/, "")];
}

/** The cells of such a list, with any header above them, and without a title or remarks. Undefined unless most lines end in a price. */
export function cellsOfList(lines: readonly string[]): string[][] | undefined {
  const all = lines.filter((line) => line.trim() !== "").map(cellsOf);
  const rows = all[0]?.length === 1 && TITLE.test(all[0][0]) ? all.slice(1) : all;
  const priced = rows.filter(({ length }) => length > 1).length;
  if (priced < 2 || 2 * priced <= rows.length) return undefined;
  return rows[0].length === 1 ? rows.with(0, rows[0][0].split(/ *[,;|] */)) : rows;
}
