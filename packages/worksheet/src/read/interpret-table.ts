import { validateProblem } from "@pandora-search/solver";
import { misunderstandings } from "./arithmetic/misunderstandings.js";
import { stateOf } from "./rows/entry.js";
import { folded } from "../search/fold.js";
import type { ReadOptions } from "../search/read-options.js";
import { WorksheetError, type Findings } from "../search/remarks.js";
import type { Wording, Worksheet } from "../search/worksheet.js";
import { kindsOf } from "./rows/search-limits.js";
import { realSearch } from "./assemble/real-search.js";
import { isSureToFill } from "./assemble/sure-to-fill.js";
import type { Table } from "./files/table.js";
import { readAmountColumns } from "./rows/amount-columns.js";
import { settleCurrency } from "./rows/currency.js";
import { findHeader } from "./rows/find-header.js";
import { readLimits } from "./rows/limits.js";
import { oddities, wordsOfAmounts } from "./assemble/never-inspected.js";
import { readOptions } from "./rows/options.js";
import { givenSettings, readSettingCells } from "./rows/setting-cells.js";
import { readSettings } from "./rows/settings.js";
import { doSums } from "./rows/sums.js";
import { readTimeline } from "./assemble/timeline.js";

/**
 * Understands a table as a search: a title and settings, a header, then a row for each option. Takes linear time.
 *
 * @throws {@link WorksheetError} with every mistake, each at its row and column, or the solver's `InputError` for bad
 * `options`.
 */
export function interpretTable(table: Table, options: ReadOptions = {}): Worksheet {
  validateProblem({
    goal: options.goal,
    fallback: typeof options.fallback === "string" ? 0 : (options.fallback ?? 0),
    boxes: [],
  });
  const headerIndex = findHeader(table, options.columns);
  const findings: Findings = { mistakes: [], warnings: [...(table.warnings ?? [])] };
  const { mistakes, warnings } = findings;
  const { title, entries: settingCells } = readSettingCells(table, headerIndex, findings);
  const given = givenSettings(options.settings, mistakes);
  const sheet = readAmountColumns({ table, headerIndex, settings: settingCells, given }, options.columns, findings);
  const { columns } = sheet;
  const settings = readSettings(sheet, options, findings);
  const limits = readLimits(sheet, settings, findings);
  const rows = readOptions(sheet, settings, findings);
  const { fallback, units } = doSums(sheet, settings, rows, findings);
  const timeline = readTimeline(rows, columns, { ...settings, namesDates: kindsOf(limits).dates }, findings);
  if (mistakes.length > 0 || !timeline) throw new WorksheetError(folded(mistakes), folded(warnings));
  const search = realSearch(rows, limits, timeline, settings.today !== undefined, findings);
  if (units?.mustTake && !isSureToFill(search)) {
    const message =
      'a fallback of "none" needs an option that cannot fall through, and each of these may vanish, fail, say no or come too late: give as the fallback what ending with nothing would really mean, such as the worth and "fallback price" of a stopgap';
    mistakes.push({ ...settingCells.get("fallback")?.place, message });
  }
  if (mistakes.length > 0) throw new WorksheetError(folded(mistakes), folded(warnings));
  const { entries, horizon, beyond } = search;
  const { goal } = settings;
  const aim = { ...(goal === undefined ? {} : { goal }), ...(fallback === undefined ? {} : { fallback }) };
  warnings.push(...misunderstandings({ entries: rows, goal, fallback, units, title, ...wordsOfAmounts(sheet) }));
  const currency = settleCurrency(sheet, warnings);
  const wording: Wording = currency === undefined ? {} : { currency };
  const boxes = entries.map(({ box }) => box);
  return {
    problem: { ...aim, ...(horizon && { horizon }), boxes },
    state: stateOf(entries, timeline),
    ...(beyond && { scenario: { version: 2, ...aim, ...beyond.scenario }, position: beyond.position }),
    ...(title === undefined ? {} : { title }),
    warnings: folded([...warnings, ...oddities(entries, timeline)]),
    ...(units && { units }),
    ...wording,
    options: entries.map(({ facts }) => facts),
    ...(timeline.calendar ? { calendar: timeline.calendar } : {}),
  };
}
