import { RECORDS, type FieldName } from "../../fields/fields.js";
import { quote } from "../../search/printable.js";
import type { ReadOptions } from "../../search/read-options.js";
import { curable, type Findings } from "../../search/remarks.js";
import { findPaidColumns } from "../arithmetic/paid-columns.js";
import { attempt } from "../cells/cell-mistake.js";
import { needsLasts, splitPeriod, splitPeriods, type Recurrence } from "../cells/periods.js";
import { givesValue, missingColumns, roleOf, type Columns, type Role } from "../columns/columns.js";
import { scaleOf, splitUnit } from "../columns/header-unit.js";
import { simplify } from "../columns/spelling.js";
import { extraSetting, readExtraSetting } from "./extra-setting.js";
import { readHeader } from "./header.js";
import type { Sheet } from "./notation.js";

/** A sheet with the periods taken out of its amounts, so that they read as any others do. */
export interface SheetOfAmounts extends Sheet {
  /** The roles of the columns that `you pay` names. */
  readonly paid: readonly Role[];
  /** The period that each column's header names, and those that its cells name, by their rows from 1. */
  readonly periods: ReadonlyMap<Role, { header?: Recurrence; cells: ReadonlyMap<number, Recurrence> }>;
}

/** Finds a sheet's columns, with those that you pay among them, and the periods that its amounts name. */
export function readAmountColumns(
  above: Omit<Sheet, "columns">,
  options: ReadOptions,
  findings: Findings,
): SheetOfAmounts {
  const { columns, paid } = readColumns({ ...above, columns: new Map() }, options, findings);
  const sheet = { ...above, columns, paid };
  const { table, headerIndex } = sheet;
  const hasLasts = extraSetting(sheet, "lasts") !== undefined;
  const rows = hasLasts ? [...table.rows] : [];
  const periods = new Map<Role, { header?: Recurrence; cells: Map<number, Recurrence> }>();
  for (const [role, place] of columns) {
    if (role !== "cost" && role !== "result" && role !== "worth extra" && !givesValue(role) && !paid.includes(role))
      continue;
    const header = splitPeriods(place.header).periods.at(0);
    if (header && header !== "once" && (role === "cost" || !hasLasts)) {
      const fault = `${quote(place.header)} is for a ${header}, but its amounts count only once`;
      const words = 'if you pay it on taking an option, name it under "you pay"';
      const cure = { setting: "you pay", values: [place.header] };
      const statement = role === "cost" ? curable("recurring-cost", fault, words, cure) : needsLasts(fault);
      findings.warnings.push({ row: headerIndex + 1, column: place.column, ...statement, prominent: true });
    }
    if (role === "cost" || !hasLasts) continue;
    const cells = new Map<number, Recurrence>();
    periods.set(role, { header, cells });
    for (let index = headerIndex + 1; index < rows.length; index++) {
      const text = rows[index][place.column - 1] ?? "";
      const cell = attempt(findings.mistakes, { row: index + 1, ...place }, () => splitPeriod(text));
      if (cell && !cell.period) continue;
      if (cell?.period) cells.set(index + 1, cell.period);
      rows[index] = rows[index].with(place.column - 1, cell?.rest ?? splitPeriods(text).rest);
    }
  }
  return { ...sheet, table: hasLasts ? { ...table, rows } : table, periods };
}

function readColumns(sheet: Sheet, options: ReadOptions, findings: Findings): { columns: Columns; paid: Role[] } {
  const { table, headerIndex } = sheet;
  const setting = extraSetting(sheet, "you pay");
  const given = options.columns;
  const isSet = (name: FieldName): boolean => {
    const { option } = RECORDS[name];
    return (
      sheet.settings.has(simplify(name)) ||
      (option ? options[option] !== undefined : sheet.given?.has(simplify(name)) === true)
    );
  };
  if (!setting) return { columns: readHeader(table, headerIndex, findings, given, isSet), paid: [] };
  const headers = table.rows[headerIndex].map((text) => text.trim());
  const { row, column } = setting.place;
  const further = row === undefined ? [] : table.rows[row - 1].slice(column);
  const indices =
    readExtraSetting(sheet, { mark: "." }, findings, "you pay", (text) => findPaidColumns(text, further, headers)) ??
    [];
  // What you pay has no other role, even under a header such as "Fee".
  const aside = Object.fromEntries(indices.map((index) => [headers[index], "unused"] as const));
  const columns = new Map(readHeader(table, headerIndex, findings, { ...given, ...aside }, isSet));
  const missing: (Role | undefined)[] = missingColumns(columns);
  const paid = indices.map((index, order) => {
    const header = headers[index];
    if (missing.includes(roleOf(header)) && !(isSet("inspection cost") && roleOf(header) === "cost")) {
      const message = `${quote(header)} cannot be both the ${roleOf(header)} and what you pay on taking an option: give each its own column, or remove "you pay"`;
      findings.mistakes.push({ ...setting.place, code: "repeated-column", message });
    }
    if (scaleOf(splitUnit(splitPeriods(header).rest).unit) !== 0) {
      const message = `${quote(header)} has a scale, but numbers are read as written: write 85k for 85 thousand, unless all amounts share it`;
      findings.warnings.push({
        row: headerIndex + 1,
        column: index + 1,
        code: "unlike-units",
        message,
        prominent: true,
      });
    }
    // No header names such a role. Having one brings the column under the checks of decimal marks, commas and currencies.
    const role: Role = `you pay ${order + 1}`;
    columns.set(role, { column: index + 1, header });
    return role;
  });
  return { columns, paid };
}
