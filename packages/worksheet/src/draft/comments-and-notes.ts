import { simplify } from "../read/columns/spelling.js";
import type { Remark } from "../search/remarks.js";
import { isSettingName, type SettingCell } from "../read/rows/setting-cells.js";
import type { Table } from "../read/files/table.js";
import { SETTINGS, type Draft, type DraftNote } from "./draft.js";
import { EXTRA_SETTING_NAMES } from "../fields/fields.js";

/** What stands above the header besides the title and the settings' values, given the remarks on those rows. */
export function commentsAndNotes(
  table: Table,
  entries: ReadonlyMap<string, SettingCell>,
  remarks: readonly Remark[],
): Pick<Draft, "comments" | "notes"> {
  const starts = new Set(remarks.map(({ row, column }) => `${row},${column}`));
  /** A cell and the filled ones after it, up to the next that is accounted for. */
  const phraseAt = (row: number, column: number): string[] => {
    const cells = table.rows[row - 1].slice(column - 1).map((text) => text.trim());
    const end = cells.findIndex((text, i) => i > 0 && (starts.has(`${row},${column + i}`) || isSettingName(text)));
    return cells.slice(0, end < 0 ? undefined : end).filter(Boolean);
  };
  const comments = [...SETTINGS, ...EXTRA_SETTING_NAMES].flatMap((name): [string, string][] => {
    const cell = entries.get(simplify(name));
    const rest = cell ? phraseAt(cell.place.row, cell.place.column).slice(1) : [];
    const comment = rest.filter((text) => !cell!.text.includes(text)).join(", ");
    return comment ? [[name, comment]] : [];
  });
  const unused = remarks.filter(({ code }) => code === "unused-text");
  const notes = [
    ...(table.warnings ?? []).map(noteOf),
    ...unused.map((remark) => ({ ...noteOf(remark), cells: phraseAt(remark.row!, remark.column!) })),
  ];
  return { ...(comments.length > 0 && { comments: Object.fromEntries(comments) }), ...(notes.length > 0 && { notes }) };
}

function noteOf({ message, code, fault, cure, prominent }: Remark): DraftNote {
  return { message, code, ...(fault && { fault }), ...(cure && { cure }), ...(prominent && { prominent }) };
}
