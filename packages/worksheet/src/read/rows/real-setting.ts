import { CellMistake } from "../cells/cell-mistake.js";
import type { RealSetting } from "../columns/setting-names.js";
import { simplify } from "../columns/spelling.js";
import type { Findings, Remark } from "../../search/remarks.js";
import type { Sheet } from "./notation.js";

/** A setting of a real search as the caller or else the sheet gives it. The caller's has no place. */
export function realSetting(
  { settings, given }: Sheet,
  name: RealSetting,
): { text: string; place: Pick<Remark, "row" | "column"> } | undefined {
  const text = given?.get(simplify(name));
  return text === undefined ? settings.get(simplify(name)) : { text, place: {} };
}

/** What `reader` makes of such a setting; undefined if it is absent, or after a mistake. */
export function readRealSetting<T>(
  sheet: Sheet,
  { mark }: { mark: "." | "," },
  { mistakes }: Findings,
  name: RealSetting,
  reader: (text: string, mark: "." | ",") => T,
): T | undefined {
  const cell = realSetting(sheet, name);
  if (!cell) return undefined;
  const { row = 0, column = 0 } = cell.place;
  try {
    return reader(cell.text, row > 0 && sheet.table.stored?.(row - 1, column - 1) ? "." : mark);
  } catch (error) {
    if (!(error instanceof CellMistake)) throw error;
    mistakes.push({
      ...cell.place,
      ...error.reworded((words) => (row > 0 ? words : `for "${name}", ${words}`)).statement,
    });
    return undefined;
  }
}
