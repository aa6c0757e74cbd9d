import { RECORDS, type ExtraSettingName } from "../../fields/fields.js";
import type { Findings, Remark } from "../../search/remarks.js";
import { readByKind, type CellContext } from "../cells/by-kind.js";
import { CellMistake } from "../cells/cell-mistake.js";
import { simplify } from "../columns/spelling.js";
import { readAsShown } from "./as-shown.js";
import type { Sheet } from "./notation.js";

/** An extra setting as the caller or else the sheet gives it. The caller's has no place. */
export function extraSetting(
  { settings, given }: Sheet,
  name: ExtraSettingName,
): { text: string; place: Pick<Remark, "row" | "column"> } | undefined {
  const text = given?.get(simplify(name));
  return text === undefined ? settings.get(simplify(name)) : { text, place: {} };
}

/** What `reader` makes of such a setting; undefined if it is absent, or after a mistake. */
export function readExtraSetting<T>(
  sheet: Sheet,
  { mark }: { mark: "." | "," },
  findings: Findings,
  name: ExtraSettingName,
  reader: (text: string, mark: "." | ",") => T,
): T | undefined {
  const cell = extraSetting(sheet, name);
  if (!cell) return undefined;
  const { row = 0, column = 0 } = cell.place;
  try {
    const own = row > 0 && sheet.table.stored?.(row - 1, column - 1) ? "." : mark;
    return readAsShown(sheet.table, cell.place, cell.text, (text) => reader(text, own), findings);
  } catch (error) {
    if (!(error instanceof CellMistake)) throw error;
    findings.mistakes.push({
      ...cell.place,
      ...error.reworded((words) => (row > 0 ? words : `for "${name}", ${words}`)).statement,
    });
    return undefined;
  }
}

/** Such a setting, read as its record's kind says. */
export function settingByKind(
  sheet: Sheet,
  settings: Pick<CellContext, "mark" | "hourlyRate">,
  findings: Findings,
  name: ExtraSettingName,
): ReturnType<typeof readByKind> {
  return readExtraSetting(sheet, settings, findings, name, (text, mark) =>
    readByKind(RECORDS[name], text, { ...settings, mark, unit: "", notes: [] }),
  );
}
