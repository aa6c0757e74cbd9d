import { validateProblem } from "@pandora-search/solver";
import { WorksheetError, type Findings, type Remark } from "../remarks.js";
import type { Table } from "../table/read-table.js";
import type { ReadOptions, Worksheet } from "../worksheet.js";
import { isHeaderRow } from "./columns.js";
import { readOptions } from "./options.js";
import { readSettings } from "./settings.js";

/**
 * Understands a table as a search: a title and settings, a header, then a row for each option. Takes linear time.
 *
 * @throws {@link WorksheetError} with every mistake, each at its row and column, or the solver's `InputError` for bad
 * `options`.
 */
export function interpretTable(table: Table, options: ReadOptions = {}): Worksheet {
  validateProblem({ goal: options.goal, fallback: options.fallback ?? 0, boxes: [] });
  const headerIndex = table.rows.findIndex(isHeaderRow);
  if (headerIndex < 0) {
    const message = 'there is no header: put a row such as "name,cost,value,deadline" above the options';
    throw new WorksheetError([{ row: 1, message }]);
  }
  const findings: Findings = { mistakes: [], warnings: [] };
  const { title, goal, fallback } = readSettings(table.rows.slice(0, headerIndex), options, findings);
  const boxes = readOptions(table, headerIndex, findings);
  if (findings.mistakes.length > 0) throw new WorksheetError(findings.mistakes.sort(inReadingOrder));
  return {
    problem: { ...(goal === undefined ? {} : { goal }), ...(fallback === undefined ? {} : { fallback }), boxes },
    ...(title === undefined ? {} : { title }),
    warnings: findings.warnings.sort(inReadingOrder),
  };
}

function inReadingOrder(a: Remark, b: Remark): number {
  return (a.row ?? 0) - (b.row ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}
