import { Runs, type Content, type Span } from "./grid.js";
import { visit } from "./xml.js";

/** What SheetJS does not tell of an .ods sheet. */
export interface Layout {
  hidden: boolean;
  hiddenRows: Span[];
  hiddenColumns: Span[];
  /** The cells up to the last filled one of each row, once repeats are written out. */
  cells: number;
  /** By row and column, from 1: the cells with text struck through, and the formulas that gave an empty text. */
  texts: Map<string, Content>;
}

/** The layout of each sheet in the `content.xml` of an .ods file, by name. */
export function readLayouts(xml: string): Map<string, Layout> {
  const layouts = new Map<string, Layout>();
  const hiddenStyles = new Set<string | undefined>();
  let layout: Layout | undefined;
  let style: string | undefined;
  let [rows, columns, height, reach, counted] = [0, 0, 1, 0, 0];
  const struckStyles = new Set<string | undefined>();
  /** The open cell's text, and whether each open element of it is struck through. */
  let cell: { runs: Runs; struck: boolean[]; isFormula: boolean; hasText: boolean } | undefined;
  visit(xml, {
    text: (piece) => cell?.runs.add(piece, cell.struck.at(-1)!),
    close(name) {
      if (name === "span") cell?.struck.pop();
      if (name !== "table-cell" || !cell) return;
      const content = cell.runs.content();
      if (content.struck || (cell.isFormula && cell.hasText && content.text === ""))
        layout?.texts.set(`${rows - height + 1} ${reach}`, content);
      cell = undefined;
    },
    open(name, attributes) {
      if (name === "style") style = attributes["style:name"];
      if (name === "table-properties" && attributes["table:display"] === "false") hiddenStyles.add(style);
      if ((attributes["style:text-line-through-style"] ?? "none") !== "none") struckStyles.add(style);
      if (name === "table-cell") {
        const struck = [struckStyles.has(attributes["table:style-name"] ?? "")];
        cell = { runs: new Runs(), struck, isFormula: "table:formula" in attributes, hasText: false };
      }
      if (name === "span") cell?.struck.push(struckStyles.has(attributes["text:style-name"] ?? "") || cell.struck[0]);
      if (name === "s") cell?.runs.add(" ", false);
      if (name === "p" && cell) cell.hasText = true;
      if (name === "table") {
        const hidden = hiddenStyles.has(attributes["table:style-name"]);
        layouts.set(
          attributes["table:name"] ?? "",
          (layout = { hidden, hiddenRows: [], hiddenColumns: [], cells: 0, texts: new Map() }),
        );
        rows = columns = 0;
      }
      if (!layout) return;
      const isHidden = (attributes["table:visibility"] ?? "visible") !== "visible";
      const width = Math.max(1, Number(attributes["table:number-columns-repeated"]) || 1);
      if (name === "table-column") {
        if (isHidden) layout.hiddenColumns.push([columns + 1, columns + width]);
        columns += width;
      } else if (name === "table-row") {
        height = Math.max(1, Number(attributes["table:number-rows-repeated"]) || 1);
        if (isHidden) layout.hiddenRows.push([rows + 1, rows + height]);
        rows += height;
        reach = counted = 0;
      } else if (name.endsWith("table-cell")) reach += width;
      if (name === "p" || attributes["office:value-type"]) {
        layout.cells += (reach - counted) * height;
        counted = reach;
      }
    },
  });
  return layouts;
}
