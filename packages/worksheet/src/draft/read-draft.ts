import { problemOf } from "@pandora-search/planner";
import { EXTRA_SETTING_NAMES } from "../fields/fields.js";
import { splitPeriods } from "../read/cells/periods.js";
import { likelyMeanings, roleOf, type Columns } from "../read/columns/columns.js";
import { splitUnit } from "../read/columns/header-unit.js";
import { mappingOf, mistakesInMapping } from "../read/columns/mapping.js";
import { simplify } from "../read/columns/spelling.js";
import type { Table } from "../read/files/table.js";
import { looksLikeJson, readJsonProblem } from "../read/json-problem.js";
import { readTable } from "../read/read-table.js";
import { withOneHeader } from "../read/rows/find-header.js";
import { readHeader } from "../read/rows/header.js";
import { settleDateOrder, settleDecimalMark } from "../read/rows/notation.js";
import { filledRows, OtherRows } from "../read/rows/other-rows.js";
import { readSettingCells } from "../read/rows/setting-cells.js";
import type { ReadOptions } from "../search/read-options.js";
import { WorksheetError, type Findings, type Remark } from "../search/remarks.js";
import { commentsAndNotes } from "./comments-and-notes.js";
import { draftOfProblem, draftOfScenario } from "./draft-of-json.js";
import { SETTINGS, type Draft } from "./draft.js";

/**
 * Reads any worksheet or JSON problem for editing. Mistakes in a worksheet's cells are kept, to be shown in place. Where
 * the file leaves the decimal mark open, that setting is "?", which is a mistake until someone chooses. `columns` says what
 * the sheet's own headers mean, as for `readWorksheet`; the draft has those columns under their usual names.
 *
 * @throws {@link WorksheetError} if there is no table to edit, or a draft could not keep what the file says.
 */
export async function readDraft(
  file: Uint8Array | string,
  options: { sheet?: string; columns?: Readonly<Record<string, string>> } = {},
): Promise<Draft> {
  if (!looksLikeJson(file)) return draftOfTable(await readTable(file, options), options.columns);
  const { scenario } = readJsonProblem(file, {});
  const problem = problemOf(scenario);
  return problem ? draftOfProblem(problem) : draftOfScenario(scenario);
}

function draftOfTable(file: Table, given: ReadOptions["columns"]): Draft {
  const { table, headerIndex } = withOneHeader(file, given);
  const findings: Findings = { mistakes: [], warnings: [] };
  const { title = "", entries } = readSettingCells(table, headerIndex, findings);
  if (entries.has("horizon"))
    findings.mistakes.push({
      code: "unknown-setting",
      message: 'a worksheet has no setting "horizon": remove that row',
    });
  findings.mistakes.push(...mistakesInMapping(given, table.rows[headerIndex]));
  const margins = commentsAndNotes(table, entries, findings.warnings);
  if (findings.mistakes.length > 0) throw new WorksheetError(findings.mistakes);
  const sheet = { table, headerIndex, columns: readHeader(table, headerIndex, findings, given), settings: entries };

  // A draft has no separator or cell types to go by, so what they settled is written down.
  const open: Remark[] = [];
  const proven = entries.get("decimal")?.text ?? settleDecimalMark(sheet, { mistakes: open, warnings: [] });
  const isComma = /^(,|comma)$/i.test(proven);
  const spelled = (text: string, row: number, column: number): string =>
    isComma && table.stored?.(row, column) ? text.replace(/(?<=\d)\.(?=\d)/, ",") : text;
  const textsOf = (names: readonly string[]): Record<string, string> =>
    Object.fromEntries(
      names.flatMap((name) => {
        const cell = entries.get(simplify(name));
        return cell ? [[name, spelled(cell.text, cell.place.row - 1, cell.place.column - 1)]] : [];
      }),
    );
  const settings: Draft["settings"] = textsOf(SETTINGS);
  const search = textsOf(EXTRA_SETTING_NAMES);
  if (open.length > 0 || isComma) settings.decimal = isComma ? "comma" : "?";
  const unordered: Remark[] = [];
  const order = settleDateOrder(sheet, unordered);
  if (order && unordered.length === 0) settings["date order"] ??= order;

  const filled = filledRows(sheet);
  const { footer } = new OtherRows(sheet, filled);
  const rows = filled.flatMap((row) => {
    const cells = table.rows[row].map((text, column) => spelled(text, row, column));
    // An empty row is what sets a footnote apart from an option that is half typed.
    return row === footer ? [[], cells] : [cells];
  });
  const width = rows.reduce(
    (most, cells) => Math.max(most, cells.findLastIndex(Boolean) + 1),
    table.rows[headerIndex].findLastIndex(Boolean) + 1,
  );
  if (width > table.rows[headerIndex].length && table.delimiter === ",") {
    throw new WorksheetError([
      {
        code: "split-cell",
        message: "a row has more cells than the header: put a cell that has commas in double quotes",
      },
    ]);
  }
  const header = Array.from({ length: width }, (_, column) => table.rows[headerIndex][column] ?? "");
  return {
    title,
    settings,
    ...(Object.keys(search).length > 0 && { search }),
    ...margins,
    header: renamed(header, sheet.columns, given),
    rows: rows.map((cells) => cells.slice(0, width)),
  };
}

/** A draft keeps no mapping, so a mapped column takes the name of its role, and one that gave up a role loses its own. */
function renamed(header: string[], columns: Columns, given: ReadOptions["columns"]): string[] {
  const mapping = mappingOf(given);
  const claimed = new Set(header.map(mapping));
  const roles = new Map([...columns].map(([role, { column }]) => [column - 1, role]));
  return header.map((text, column) => {
    const role = roles.get(column);
    // Its unit and its period still count. Statuses keep their own header as a unit, which says that they are such.
    const { rest, periods } = splitPeriods(text);
    const unit =
      role === "withdrawn"
        ? "status"
        : [splitUnit(rest).unit, ...periods.map((period) => (period === "once" ? period : `per ${period}`))]
            .filter(Boolean)
            .join(" ");
    if (role) return mapping(text) && roleOf(text) !== role ? `${role}${unit && ` (${unit})`}` : text;
    const own = roleOf(text);
    if (mapping(text) !== "unused" && !(own && claimed.has(own))) return text;
    return likelyMeanings(`unused ${text}`).length > 0 ? "unused" : `unused ${text}`;
  });
}
