import stringWidth from "string-width";
import { bold, breakLines, screenWidth } from "./output.js";

/** A column of a table. Right-aligned ones hold numbers, which are never broken. */
export interface TableColumn<Row> {
  header: string;
  cell: (row: Row) => string;
  align?: "right";
}

const GAP = "  ";
const NARROWEST_TEXT = 9;

/** Lays rows out under their headers, wrapping the widest columns to fit `width`. No rows give no lines. */
export function layOutTable<Row>(rows: Row[], columns: TableColumn<Row>[], width = screenWidth()): string[] {
  if (rows.length === 0) return [];
  const cells = rows.map((row) => columns.map(({ cell }) => cell(row)));
  const widths = fitWidths(cells, columns, width);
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

function fitWidths<Row>(cells: string[][], columns: TableColumn<Row>[], width: number): number[] {
  const longest = columns.map((_, index) => cells.reduce((most, row) => Math.max(most, stringWidth(row[index])), 0));
  const widths = columns.map(({ header }, index) => Math.min(width, Math.max(header.length, longest[index])));
  const least = columns.map(({ header, align }, index) =>
    Math.max(align ? longest[index] : NARROWEST_TEXT, ...header.split(" ").map((word) => word.length)),
  );
  const total = widths.reduce((sum, columnWidth) => sum + columnWidth, GAP.length * (columns.length - 1));
  for (let excess = total - width; excess > 0; excess--) {
    const spare = widths.map((columnWidth, index) => columnWidth - least[index]);
    if (Math.max(...spare) <= 0) break;
    widths[spare.indexOf(Math.max(...spare))]--;
  }
  return widths;
}

function pad(text: string, width: number, align?: "right"): string {
  const space = " ".repeat(Math.max(0, width - stringWidth(text)));
  return align ? space + text : text + space;
}
