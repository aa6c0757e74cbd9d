import type { Span } from "./grid.js";
import { visit } from "./xml.js";

/** What SheetJS does not tell of an .ods sheet. */
export interface Layout {
  hidden: boolean;
  hiddenRows: Span[];
  hiddenColumns: Span[];
  /** The cells up to the last filled one of each row, once repeats are written out. */
  cells: number;
}

/** The layout of each sheet in the `content.xml` of an .ods file, by name. */
export function readLayouts(xml: string): Map<string, Layout> {
  const layouts = new Map<string, Layout>();
  const hiddenStyles = new Set<string | undefined>();
  let layout: Layout | undefined;
  let style: string | undefined;
  let [rows, columns, height, reach, counted] = [0, 0, 1, 0, 0];
  visit(xml, {
    open(name, attributes) {
      if (name === "style") style = attributes["style:name"];
      if (name === "table-properties" && attributes["table:display"] === "false") hiddenStyles.add(style);
      if (name === "table") {
        const hidden = hiddenStyles.has(attributes["table:style-name"]);
        layouts.set(attributes["table:name"] ?? "", (layout = { hidden, hiddenRows: [], hiddenColumns: [], cells: 0 }));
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
