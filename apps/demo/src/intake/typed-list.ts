// A list as it is kept in a notes app or a message: a line for each option, with its name and then its figures.

const AMOUNT = String.raw`(?:\p{Sc} ?)?\d+(?:[.,]\d{3})*(?:\.\d\d?)?k?(?: ?\p{Sc})?`;
const FIGURE = String.raw`${AMOUNT}(?:(?:[-–]| to )${AMOUNT})?(?: ?(?:pcm|pw|stars?|\/ ?(?:5|10)))?|[★☆½]+|free|tb[acd]|poa`;
const LAST_FIGURE = new RegExp(String.raw`(?:[,;:|] *|(?: [-–—])? +)(${FIGURE})$`, "iu");
const BULLET = /^(?:[-*•–]|\d{1,2}[.)]) +/;
const LONGEST_LINE = 200;

/** Whether a figure is one that no name ends in, as "Flat 2" does in 2. */
const isPrice = (figure: string): boolean => /\p{Sc}|\d{3}|\dk|^0$|^\D/iu.test(figure);

function cellsOf(line: string): string[] {
  const cells: string[] = [];
  let rest = line.trim().replace(BULLET, "");
  for (let match; rest.length < LONGEST_LINE && (match = LAST_FIGURE.exec(rest));) {
    if (cells.some(isPrice) && !/^[,;:|]/.test(match[0]) && !/\p{Sc}/u.test(match[1])) break;
    cells.unshift(match[1].trim().replace(/^free$/i, "0"));
    rest = rest.slice(0, match.index);
  }
  return cells.some(isPrice) ? [rest.replace(/[ ,;:|–—-]+$/, ""), ...cells] : [line.trim().replace(BULLET, "")];
}

/** The cells of such a list, with any header above them. Undefined unless most lines end in a price. */
export function cellsOfList(lines: readonly string[]): string[][] | undefined {
  const rows = lines.filter((line) => line.trim() !== "").map(cellsOf);
  const priced = rows.filter(({ length }) => length > 1).length;
  if (priced < 2 || 2 * priced <= rows.length) return undefined;
  return rows[0].length === 1 ? rows.with(0, rows[0][0].split(/ *[,;|] */)) : rows;
}
