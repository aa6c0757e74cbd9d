import { quote } from "../../search/printable.js";
import type { Remark } from "../../search/remarks.js";

/** A separator, as it is written in a regular expression. */
export function patternOf(delimiter: string): string {
  return `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Takes out the spaces around a quoted cell, as in `Ash, "1,200"`, since the parser would take its quotes for text. */
export function closeUpQuotes(text: string, delimiter: string): string {
  if (delimiter === " " || !text.includes(' "')) return text;
  const separator = patternOf(delimiter);
  // A pair of ditto marks, side by side or on two lines, is not a quoted cell.
  const spaced = ` +(?!"${separator} *")((?:"[^"\\r\\n]*")+) *(?![^${separator}\\r\\n])`;
  const cell = new RegExp(`(?<![^${separator}\\r\\n])(?:(?:"[^"]*")+|${spaced})`, "g");
  return text.replace(cell, (whole, quoted?: string) => quoted ?? whole);
}

/** Notes each cell in which two stray quotes, such as ditto marks, seem to have caught a row. */
export function swallowedRows(rows: string[][], delimiter: string): Remark[] {
  const notes: Remark[] = [];
  rows.forEach((cells, row) =>
    cells.forEach((cell, column) => {
      if (!cell.includes("\n") && !cell.includes("\r")) return;
      const lines = cell.split(/[\r\n]+/);
      // A ditto mark is a whole cell, so what a pair of them catches runs from one cell's edge to another's.
      const opensAtEdge = lines[0] === "" || cell.startsWith(delimiter);
      const last = lines.at(-1)!.split(delimiter);
      const isDitto =
        opensAtEdge &&
        last.length === column + 1 &&
        last.at(-1) === "" &&
        [cells[0], last[0]].every((name) => /^\s*[\p{L}\d]/u.test(name));
      const caught = isDitto
        ? lines.at(-1)
        : lines
            .slice(opensAtEdge && column === 0 ? 0 : 1)
            .find((line) => isLikeRow(line.split(delimiter), cells.length));
      if (caught === undefined) return;
      const message = `the cell seems to hold a row, ${quote(caught)}, which is not read as an option: if a " is a ditto mark or a stray, replace it`;
      notes.push({ row: row + 1, column: column + 1, code: "skipped-row", message });
    }),
  );
  return notes;
}

/** An option has a cost, so a line with no amount of its own is prose. */
function isLikeRow(cells: string[], width: number): boolean {
  return cells.length >= Math.max(3, width) && cells.slice(1).some((cell) => /^[^a-z\d]*\d[^a-z]*k?$/i.test(cell));
}
