import { opensWithNumber } from "../columns/guess.js";
import { quote } from "../../search/printable.js";
import type { Findings } from "../../search/remarks.js";
import { holdsSomething } from "./other-rows.js";
import type { Sheet } from "./notation.js";
import { sampleColumn } from "./unused-columns.js";

const FOR_WORDS = /^$|note|comment|remark|descr|detail/i;
const ONLY_NUMBERS = /^(?=.*\d)(?:[^\p{L}]|to|k){1,60}$/iu;
const CURE = "put a cell that has commas in double quotes, and leave out thousands separators";

/**
 * Returns a check for the cells of a row that are out of place: under no header, or pushed along by a comma. The check
 * says whether the row can still be read.
 */
export function strayCellCheck(sheet: Sheet, { mistakes, warnings }: Findings): (index: number) => boolean {
  const { table, headerIndex, columns } = sheet;
  const header = table.rows[headerIndex].map((text) => text.trim());
  const hasCommas = (table.delimiter ?? ",") === "," && !table.stored;
  const used = new Set([...columns.values()].map(({ column }) => column - 1));
  const wordy = hasCommas ? [...header.keys()].filter((i) => !used.has(i) && isForWords(sheet, i)) : [];
  const deadline = (columns.get("deadline")?.column ?? 0) - 1;
  const needsLast = (["name", "value"] as const).some((role) => columns.get(role)?.column === header.length);
  const noted = new Set<number>();

  /** In a row that is no longer than the header, `10,100` is most often two cells, so a split needs a further sign. */
  const findSplit = (cells: readonly string[]): number => {
    const pushed = wordy.find((i) => i < cells.length && ONLY_NUMBERS.test(cells[i])) ?? -1;
    const isSuspect = (i: number): boolean =>
      i <= pushed || cells[i][0] === "0" || (i === deadline && /\p{Sc}/u.test(cells[i - 1]));
    const splits = (_: string, i: number): boolean =>
      isSuspect(i) && splitsNumber(cells, i) && used.has(i - 1) && i !== columns.get("name")?.column;
    return cells.findIndex(splits);
  };

  return (index) => {
    const cells = table.rows[index];
    const row = index + 1;
    if (hasCommas && isTooLong(cells, header.length, needsLast)) {
      const message = `the row has ${cells.length} cells and the header has ${header.length}: ${CURE}`;
      mistakes.push({ row, column: header.length + 1, code: "split-cell", message });
      return false;
    }
    const split = hasCommas && cells.some(opensWithGroup) ? findSplit(cells) : -1;
    if (split > 0) {
      const message = `a comma may have split ${quote(`${cells[split - 1]},${cells[split]}`)} into two cells: ${CURE}`;
      warnings.push({ row, column: split, header: header[split - 1], code: "split-cell", message });
    }
    for (let i = 0; i < cells.length; i++) {
      if (header[i] || noted.has(i) || !holdsSomething(cells[i])) continue;
      noted.add(i);
      const message = "this column has no header, so it is not used";
      warnings.push({ row: headerIndex + 1, column: i + 1, code: "unused-column", message });
    }
    return true;
  };
}

function isForWords({ table, headerIndex }: Sheet, index: number): boolean {
  if (FOR_WORDS.test(table.rows[headerIndex][index].trim())) return true;
  const cells = sampleColumn(table, headerIndex, index + 1);
  return cells.filter(opensWithNumber).length <= cells.length / 2;
}

/** Whether a comma inside a cell has pushed the others past the header. A mere trailing comma has not, nor one that would leave a needed cell empty. */
function isTooLong(cells: readonly string[], width: number, needsLast: boolean): boolean {
  if (cells.length <= width) return false;
  return (
    cells.slice(width).some((cell) => cell.trim() !== "") ||
    (!needsLast &&
      cells.some(
        (_, i) =>
          splitsNumber(cells, i) &&
          /^\D{0,4}\d+$/.test(cells[i - 1].trim().split(" ").at(-1)!) &&
          (/^\d{3}\D?$/.test(cells[i]) || i >= width - 1),
      ))
  );
}

function opensWithGroup(cell: string): boolean {
  return /^\d{3}(?!\d)/.test(cell);
}

function splitsNumber(cells: readonly string[], index: number): boolean {
  return index > 0 && opensWithGroup(cells[index]) && /(^|[^\d.])\d{1,3}$/.test(cells[index - 1]);
}
