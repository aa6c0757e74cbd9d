import type { FieldName } from "../../fields/fields.js";
import { quote } from "../../search/printable.js";
import type { ReadOptions } from "../../search/read-options.js";
import { columnLetters, curable, type Findings, type Remark, type Statement } from "../../search/remarks.js";
import {
  givesValue,
  likelyMeanings,
  percentOf,
  roleOf,
  standInRole,
  type Column,
  type Columns,
  type Role,
} from "../columns/columns.js";
import { guessRoles, looksLikeNames, looksLikeScores, seeksWork } from "../columns/guess.js";
import { splitUnit } from "../columns/header-unit.js";
import { mappingOf, mistakesInMapping } from "../columns/mapping.js";
import { simplify } from "../columns/spelling.js";
import type { Table } from "../files/table.js";
import { unevenScales, unreadUnits } from "./header-units.js";
import { whatIsNeeded } from "./needs.js";
import { notesOnUnused, sampleColumn, type UnusedColumn } from "./unused-columns.js";

/** Past this many unused columns, no more are guessed at. */
const MAX_GUESSED = 200;

/**
 * Gives each header its role, and remarks on those that are unused, repeated, misspelt or missing.
 *
 * @param isSet - Whether the sheet or the caller gives a setting.
 */
export function readHeader(
  table: Table,
  index: number,
  findings: Findings,
  given?: ReadOptions["columns"],
  isSet: (name: FieldName) => boolean = () => false,
): Columns {
  const { mistakes, warnings } = findings;
  const row = index + 1;
  const { columns, unused } = surveyHeader(table, index, given, findings);
  const lack = whatIsNeeded({ table, headerIndex: index, columns, unused, isSet });
  if (lack) mistakes.push({ row, ...lack });
  else
    for (const note of notesOnUnused({ table, headerIndex: index, columns, unused })) warnings.push({ row, ...note });
  for (const remark of [...unevenScales(columns), ...unreadUnits(columns)]) warnings.push({ row, ...remark });
  return columns;
}

/** The columns that are used, and the others, each with a guess at its role. */
export function surveyHeader(
  table: Table,
  index: number,
  given: ReadOptions["columns"],
  { mistakes, warnings }: Findings,
): { columns: Columns; unused: UnusedColumn[] } {
  mistakes.push(...mistakesInMapping(given, table.rows[index]));
  const { columns, others } = assignRoles(table.rows[index], index + 1, given, mistakes);
  const strangers = others.map((place, order) => ({
    ...place,
    // One row that is out matters, however far down it stands.
    cells:
      order < MAX_GUESSED
        ? sampleColumn(table, index, place.column, /status|stage/i.test(place.header) ? Infinity : undefined)
        : [],
  }));
  const firstColumn = table.rows[index].findIndex((text) => text.trim()) + 1;
  const first = strangers.find(({ column }) => column === firstColumn);
  if (!columns.has("name") && first && looksLikeNames(first)) {
    const { column, header } = first;
    columns.set("name", { column, header });
    strangers.splice(strangers.indexOf(first), 1);
    warnings.push({
      row: index + 1,
      column,
      code: "read-as",
      message: `${quote(header)} is read as the options' names`,
    });
  }
  const hasValue =
    columns.has("value") ||
    (columns.has("low") && columns.has("high")) ||
    columns.has("mean") ||
    [...columns.keys()].some(percentOf);
  const isOpen = (role: Role): boolean =>
    !columns.has(role) && !(givesValue(role) && (hasValue || (role === "value" && columns.has("likely"))));
  // To a seeker of work the pay is the value, whatever else is rated.
  const isWork = seeksWork(table.rows[index]);
  const guesses = guessRoles(
    strangers.filter((one) => !isWork || !looksLikeScores(one)),
    isOpen,
  );
  const names = columns.has("name") ? undefined : strangers.find((one) => !guesses.has(one) && looksLikeNames(one));
  if (names) guesses.set(names, "name");
  return { columns, unused: strangers.map((stranger) => ({ ...stranger, guess: guesses.get(stranger) })) };
}

function assignRoles(
  cells: readonly string[],
  row: number,
  given: ReadOptions["columns"],
  mistakes: Remark[],
): { columns: Map<Role, Column>; others: Column[] } {
  const mapping = mappingOf(given);
  const columns = new Map<Role, Column>();
  const others: Column[] = [];
  const headers = cells
    .map((text, index) => ({ column: index + 1, header: text.trim() }))
    .filter(({ header }) => header && mapping(header) !== "unused");
  const isMapped = ({ header }: Column): number => Number(mapping(header) !== undefined);
  for (const place of headers.sort((a, b) => isMapped(b) - isMapped(a) || rank(a) - rank(b))) {
    const { column, header } = place;
    const standIn = standInRole(header);
    const mapped = mapping(header) as Role | undefined;
    const named = mapped ?? roleOf(header) ?? (standIn && !columns.has(standIn) ? standIn : undefined);
    const meant = named ? undefined : likelyMeanings(header).find((known) => !columns.has(roleOf(known)!));
    const role = meant ? roleOf(meant) : named;
    const taken = role && columns.get(role);
    const percent = role && percentOf(role);
    const refuse = (statement: Statement): void => void mistakes.push({ row, column, ...statement });
    if (role === undefined || (taken && !mapped && (isMapped(taken) || givesWay(place, taken, role)))) {
      others.push(place);
    } else if (taken) {
      const fault = `${quote(header)} means the same as ${quote(taken.header)}`;
      const message = `${fault} in column ${columnLetters(taken.column)}: rename or remove one`;
      refuse({ code: "repeated-column", message, fault, related: [{ row, column: taken.column }] });
    } else if (percent !== undefined && (percent <= 0 || percent >= 100)) {
      const fault = `${quote(header)} is not a percentile above p0 and below p100`;
      refuse(curable("unknown-column", fault, "for the extremes, use low, likely and high"));
    } else {
      const words = `did you mean "${meant}"? If not, give it a less similar name`;
      if (meant) refuse(curable("unknown-column", `${quote(header)} is not a known column`, words, { column: role }));
      // A misspelt column is read as what it seems to be, so that its cells' mistakes show in the same run.
      columns.set(role, place);
    }
  }
  return { columns, others };
}

/** The claims that a header can have to its role, strongest first. */
const CLAIM = { ownName: 0, synonym: 1, withUnit: 2, guess: 3 };

function rank({ header }: Column): number {
  const role = roleOf(header);
  if (role === undefined) return CLAIM.guess;
  if (splitUnit(header).label !== header) return CLAIM.withUnit;
  return role === simplify(header) ? CLAIM.ownName : CLAIM.synonym;
}

/** Whether a column is a mere aside to the one that has its role, as "Cost (last year)" is to "Cost". */
function givesWay(place: Column, taken: Column, role: Role): boolean {
  return rank(place) > rank(taken) && (role === "name" || rank(place) === CLAIM.withUnit);
}
