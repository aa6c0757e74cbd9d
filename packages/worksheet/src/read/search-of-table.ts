import { validateProblem } from "@pandora-search/solver";
import { folded } from "../search/fold.js";
import type { ReadOptions } from "../search/read-options.js";
import { WorksheetError, type Findings, type Remark } from "../search/remarks.js";
import type { Search } from "../search/search.js";
import { notesOnLimits } from "./assemble/limits.js";
import { misunderstandings } from "./assemble/misunderstandings.js";
import { neverInspected } from "./assemble/never-inspected.js";
import { placeInTime } from "./assemble/place-in-time.js";
import { assemble, type Assembly } from "./assemble/scenario.js";
import { withNumbersAsDates } from "./assemble/serial-dates.js";
import { isSureToFill } from "./assemble/sure-to-fill.js";
import type { Table } from "./files/table.js";
import { readAmountColumns } from "./rows/amount-columns.js";
import { notesOnFormats } from "./rows/as-shown.js";
import { settleCurrency } from "./rows/currency.js";
import { dayIn, roundOf, type Entry, type Timing } from "./rows/entry.js";
import { withOneHeader } from "./rows/find-header.js";
import { readOptions } from "./rows/options.js";
import { kindsOf, readSearchTerms } from "./rows/search-terms.js";
import { givenSettings, readSettingCells } from "./rows/setting-cells.js";
import { readSettings } from "./rows/settings.js";
import { doSums } from "./rows/sums.js";
import { refuseTooLarge } from "./size-check.js";

/**
 * Understands a table as a search: a title and settings, a header, then a row for each option. Takes linear time.
 *
 * @throws {@link WorksheetError} with every mistake, each at its row and column, or the solver's `InputError` for bad
 * `options`.
 */
export function searchOfTable(table: Table, options: ReadOptions = {}): Search {
  return readRows(table, options).search;
}

/** The search, and the rows that it was made from. */
export function readRows(file: Table, options: ReadOptions): { search: Search; assembly: Assembly; timing: Timing } {
  validateProblem({
    goal: options.goal,
    fallback: typeof options.fallback === "string" ? 0 : (options.fallback ?? 0),
    boxes: [],
  });
  const { table, headerIndex } = withOneHeader(file, options.columns);
  const findings: Findings = { mistakes: [], warnings: [...(table.warnings ?? [])] };
  const { mistakes, warnings } = findings;
  const { title, entries: settingCells } = readSettingCells(table, headerIndex, findings);
  const given = givenSettings(options.settings, mistakes);
  const sheet = readAmountColumns({ table, headerIndex, settings: settingCells, given }, options, findings);
  const { columns } = sheet;
  const settings = readSettings(sheet, options, findings);
  const typedTerms = readSearchTerms(sheet, settings, findings);
  const today = settings.today ? dayIn(settings.today.value) : settings.systemDay;
  const { entries: typedRows, spent } = readOptions(sheet, settings, findings);
  const { entries: rows, terms: searchTerms } = withNumbersAsDates(typedRows, typedTerms, sheet, today, warnings);
  const { fallback, units } = doSums(sheet, settings, rows, findings);
  const timing = placeInTime(rows, columns, { ...settings, namesDates: kindsOf(searchTerms).dates }, findings);
  if (mistakes.length > 0 || !timing) throw new WorksheetError(folded(mistakes), folded(warnings));
  const assembly = assemble(rows, searchTerms, timing, roundOf(settings.today?.value) !== undefined, findings);
  if (assembly?.countsDays && units?.mustTake && !isSureToFill(assembly)) {
    const message =
      'a fallback of "none" needs an option that cannot fall through, and each of these may vanish, fail, say no or come too late: give as the fallback what ending with nothing would really mean, such as the worth and "fallback price" of a stopgap';
    mistakes.push({ code: "no-sure-option", ...settingCells.get("fallback")?.place, message });
  }
  if (mistakes.length > 0 || !assembly) throw new WorksheetError(folded(mistakes), folded(warnings));
  const { entries, scenario, calendar } = assembly;
  const position =
    scenario.budget === undefined ? assembly.position : { ...assembly.position, spent: Number(spent.toPrecision(14)) };
  const { goal } = settings;
  const aim = { ...(goal === undefined ? {} : { goal }), ...(fallback === undefined ? {} : { fallback }) };
  warnings.push(
    ...misunderstandings(sheet, { entries: rows, goal, fallback, units, title, today }),
    ...notesOnLimits(sheet, { scenario, position, calendar }, rows, searchTerms, settings.perDay !== undefined),
    ...notesOnFormats({ ...sheet, table }),
  );
  const currency = settleCurrency(sheet, warnings);
  const search: Search = {
    scenario: { ...aim, ...scenario },
    position,
    ...(title === undefined ? {} : { title }),
    warnings: folded([...warnings.filter(stillMatters(rows)), ...neverInspected(entries, timing)]),
    ...(units && { units }),
    ...(currency === undefined ? {} : { currency }),
    options: entries.map(({ facts }) => facts),
    ...(calendar && { calendar }),
  };
  refuseTooLarge(search);
  return { search, assembly, timing };
}

/** A row that is struck through needs no warning if it is marked as gone, or is no option. */
function stillMatters(rows: readonly Entry[]): (warning: Remark) => boolean {
  let live: Set<number | undefined> | undefined;
  return ({ code, row }) =>
    code !== "struck" ||
    (live ??= new Set(rows.filter(({ facts }) => !facts.withdrawn).map(({ facts }) => facts.row))).has(row);
}
