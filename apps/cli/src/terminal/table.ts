import { bold, screenWidth } from "./output.js";
import { breakLines, widthOf } from "./width.js";

/** A column of a table. Right-aligned ones hold numbers, which are never broken. */
export interface TableColumn<Row> {
  /** Its heading. */
  header: string;
  /** A row's text. A column in which no row has any is left out. */
  cell: (row: Row) => string | undefined;
  /** Left by default. */
  align?: "right";
}

const GAP = "  ";
const NARROWEST_TEXT = 10;

/**
 * Lays rows out under their headers, wrapping the widest columns to fit `width`. Where even that is too wide, each row
 * becomes a list of its cells. No rows give no lines.
 */
export function layOutTable<Row>(rows: Row[], offered: TableColumn<Row>[], width = screenWidth()): string[] {
  if (rows.length === 0) return [];
  const columns = offered.filter(({ cell }) => rows.some((row) => cell(row)));
  const cells = rows.map((row) => columns.map(({ cell }) => cell(row) ?? ""));
  const widths = fitWidths(cells, columns, width);
  if (totalWidth(widths) > width) return layOutLists(cells, columns, width);
  const layOutRow = (texts: string[]): string[] => {
    const broken = texts.map((text, index) => breakLines(text, widths[index]));
    const height = Math.max(...broken.map((lines) => lines.length));
    return Array.from({ length: height }, (_, line) =>
      broken
        .map((lines, index) => pad(lines[line] ?? "", widths[index], columns[index].align))
        .join(GAP)
        .trimEnd(),
    );
  };
  return [...layOutRow(columns.map(({ header }) => header)).map(bold), ...cells.flatMap(layOutRow)];
}

function layOutLists<Row>(cells: string[][], columns: TableColumn<Row>[], width: number): string[] {
  const layOutCell = (text: string, index: number): string[] =>
    breakLines(`${columns[index].header}: ${text}`, width - GAP.length).map((line, at) => (at > 0 ? GAP + line : line));
  return cells
    .flatMap((texts) => ["", ...texts.flatMap((text, index) => (text ? layOutCell(text, index) : []))])
    .slice(1);
}

function totalWidth(widths: number[]): number {
  return widths.reduce((sum, width) => sum + width, GAP.length * (widths.length - 1));
}

function fitWidths<Row>(cells: string[][], columns: TableColumn<Row>[], width: number): number[] {
  const longest = columns.map((_, index) => cells.reduce((most, row) => Math.max(most, widthOf(row[index])), 0));
  const widths = columns.map(({ header }, index) => Math.min(width, Math.max(header.length, longest[index])));
  const least = columns.map(({ header, align }, index) =>
    Math.max(align ? longest[index] : NARROWEST_TEXT, ...header.split(" ").map((word) => word.length)),
  );
  for (let excess = totalWidth(widths) - width; excess > 0; excess--) {
    const spare = widths.map((columnWidth, index) => columnWidth - least[index]);
    if (Math.max(...spare) <= 0) break;
    widths[spare.indexOf(Math.max(...spare))]--;
  }
  return widths;
}

function pad(text: string, width: number, align?: "right"): string {
  const space = " ".repeat(Math.max(0, width - widthOf(text)));
  return align ? space + text : text + space;
}
