import { maxFileBytes } from "./decode.js";
import { refusal } from "./refusal.js";

/** Even an empty cell takes eight bytes of memory. */
export const MAX_CELLS: number = maxFileBytes / 8;
/** The most options, and room for titles, settings and notes. */
const MAX_FILLED_ROWS = 1_100_000;
const MAX_ROWS = 4_000_000;

const [QUOTE, SPACE, CR, LF] = Array.from('" \r\n', (character) => character.charCodeAt(0));

/** Refuses separated text with too many rows or cells, before any memory is spent on them. */
export function checkExtent(text: string, delimiter: string): void {
  if (text.length <= MAX_CELLS && hasFew(text, "\n") && hasFew(text, "\r")) return;
  const separator = delimiter.charCodeAt(0);
  let [rows, filledRows, cells, isFilled, opensCell] = [0, 0, 0, false, true];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === separator) {
      opensCell = true;
      if (++cells > MAX_CELLS)
        throw refusal("the file is past the limit of 33 million cells: leave out some columns", "too-large");
    } else if (code === LF || code === CR) {
      if (code === CR && text.charCodeAt(at + 1) === LF) at++;
      if (isFilled && ++filledRows > MAX_FILLED_ROWS)
        throw refusal("the file is past the limit of 1,000,000 options: leave out the least promising", "too-large");
      if (++rows > MAX_ROWS)
        throw refusal("the file is past the limit of 4,000,000 rows: delete the empty ones", "too-large");
      isFilled = false;
      opensCell = true;
    } else if (code === QUOTE && opensCell) {
      // A doubled quote closes the cell and opens it again.
      const close = text.indexOf('"', at + 1);
      if (close < 0) return;
      isFilled ||= close > at + 1;
      at = close;
    } else {
      isFilled ||= code !== SPACE;
      opensCell = false;
    }
  }
}

/** Whether a line break is too rare in the text for its rows to pass a limit. This is far quicker than counting them. */
function hasFew(text: string, lineBreak: string): boolean {
  let count = 0;
  for (let at = text.indexOf(lineBreak); at >= 0; at = text.indexOf(lineBreak, at + 1)) {
    if (++count > MAX_FILLED_ROWS / 2) return false;
  }
  return true;
}
