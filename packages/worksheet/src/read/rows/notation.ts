import { holdsAmount, RECORDS, SETTING_NAMES } from "../../fields/fields.js";
import { quote } from "../../search/printable.js";
import type { Findings, Remark } from "../../search/remarks.js";
import { CURRENCY } from "../cells/amount.js";
import { dateOrderEvidence, needsDateOrder } from "../cells/date.js";
import { decimalEvidence } from "../cells/decimal-mark.js";
import { needsDecimalMark } from "../cells/number.js";
import { FROM } from "../cells/terms.js";
import { isExtraColumn, type Column, type Columns, type Role } from "../columns/columns.js";
import { scaleOf, splitUnit } from "../columns/header-unit.js";
import { simplify } from "../columns/spelling.js";
import type { Table } from "../files/table.js";
import type { SettingCell } from "./setting-cells.js";

/** The cells of a sheet that can say how it writes numbers or dates. */
export interface Sheet {
  readonly table: Table;
  readonly headerIndex: number;
  readonly columns: Columns;
  readonly settings: ReadonlyMap<string, SettingCell>;
  /** The settings of a real search that the caller gives, by simplified name. */
  readonly given?: ReadonlyMap<string, string>;
}

const TIMES: Role[] = ["deadline", "available", "inspected", "I applied", "they said"];
const DATED_SETTINGS = SETTING_NAMES.filter((name) => RECORDS[name].kind.startsWith("date"));
const WORDS: Role[] = ["name", "withdrawn"];
/** Once a choice leads by this many cells the rest need no look: any that disagrees is refused when it is read. */
const CLEAR_LEAD = 20;
const MAX_DOUBTFUL = 1000;
const ONE_GROUP = String.raw`[1-9]\d{0,2}\.\d{3}`;
/** An amount such as `1.200 €`. With a suffix, as in `$1.250m`, three decimals are ordinary. */
const MONEY_WITH_POINT = new RegExp(
  String.raw`${CURRENCY}\s?${ONE_GROUP}(?![\d.]|,\d|\s?(?!to\b)[a-z%])|(?<![\d.,])${ONE_GROUP}\s?${CURRENCY}`,
  "iu",
);

const BARE_GROUP = new RegExp(String.raw`(?<![\d.,])${ONE_GROUP}(?![\d.]|,\d|\s?[km%]\b)`, "i");
const NAMES_CURRENCY = new RegExp(`(?<![a-z])${CURRENCY}(?![a-z])`, "iu");
/** Where a sign goes before the digits, a comma before three of them parts thousands. */
const MONEY_WITH_COMMA = /[$£¥₹]\s?[1-9]\d{0,2},\d{3}(?!\d)/;

/** The roles of the columns that hold numbers. */
export function numberRoles(columns: Columns): Role[] {
  return [...columns.keys()].filter(
    (role) => !TIMES.includes(role) && !WORDS.includes(role) && (!isExtraColumn(role) || holdsAmount(role)),
  );
}

/** The decimal mark that the cells prove. Where only they could tell and none does, that is a mistake. */
export function settleDecimalMark(sheet: Sheet, { mistakes, warnings }: Findings): "." | "," {
  const { table, columns } = sheet;
  const { choice, doubtful } = poll(sheet, numberRoles(columns), ["fallback"], (text, role) =>
    decimalEvidence(text, role === "value"),
  );
  const open = doubtful.at(0);
  const units = numberRoles(columns).map((role) => splitUnit(columns.get(role)!.header).unit);
  const areMoney = units.some((unit) => NAMES_CURRENCY.test(unit)) && units.every((unit) => scaleOf(unit) === 0);
  const money =
    choice === "," ? undefined : doubtful.find(({ text }) => (areMoney ? BARE_GROUP : MONEY_WITH_POINT).test(text));
  if (money) {
    const isThousands = choice === undefined && !doubtful.some(({ text }) => /\d,\d/.test(text));
    const reading = isThousands
      ? 'as a thousands separator, here and in every cell, since money seldom has three decimals: if not, set "decimal" to point'
      : "as a decimal point, to agree with other cells: if it parts thousands, leave it out";
    const message = `in ${quote(money.text)}, the point is read ${reading}`;
    const cure = isThousands && { cure: { setting: "decimal", values: ["point"] } };
    warnings.push({ ...money.place, code: "decimal-mark", message, ...cure });
    if (isThousands) return ",";
  }
  // Programs that write decimal commas do not separate cells by commas.
  const impliesPoint = table.delimiter === undefined ? table.stored === undefined : table.delimiter === ",";
  const isMoneyWithComma = doubtful.every(({ text }) => MONEY_WITH_COMMA.test(text) && !/\d\.\d/.test(text));
  if (choice === undefined && open && !impliesPoint && !isMoneyWithComma) {
    const cure = 'set "decimal" to point or comma above the header';
    const fault = `${quote(open.text)} can be read in two ways, and no cell settles the decimal mark`;
    mistakes.push({ ...open.place, ...needsDecimalMark(fault, cure, [".", ","]) });
  }
  return choice ?? ".";
}

/** The order of day and month that the cells prove. Where it matters and none does, that is a mistake. */
export function settleDateOrder(sheet: Sheet, mistakes: Remark[]): "dmy" | "mdy" | undefined {
  const { choice, doubtful } = poll(sheet, [...TIMES, "repeats"], DATED_SETTINGS, (text, role) =>
    dateOrderEvidence(role === "repeats" ? (text.split(FROM).at(1) ?? "") : text),
  );
  const open = doubtful.at(0);
  if (choice !== undefined || !open) return choice;
  const fault = `${quote(open.text)} may have the day or the month first, and no date settles which`;
  mistakes.push({ ...open.place, ...needsDateOrder(fault, 'set "date order" to dmy or mdy above the header') });
  // Any order lets the other cells be checked, without each repeating this mistake.
  return "dmy";
}

/** The choice that most cells prove, and the first cells that depend on the choice without proving it. */
function poll<Choice extends string>(
  { table, headerIndex, columns, settings, given }: Sheet,
  roles: Role[],
  names: readonly string[],
  evidence: (text: string, role?: Role) => Choice | "either" | undefined,
): { choice?: Choice; doubtful: SettingCell[] } {
  const votes = new Map<Choice, number>();
  let choice: Choice | undefined;
  const doubtful: SettingCell[] = [];
  let lead = 0;
  const count = (text: string, row: number, place: Partial<Column> & { column: number }, role?: Role): void => {
    const vote = text === "" || table.stored?.(row - 1, place.column - 1) ? undefined : evidence(text, role);
    if (vote === "either" && doubtful.length < MAX_DOUBTFUL) doubtful.push({ text, place: { row, ...place } });
    if (vote === "either" || vote === undefined) return;
    votes.set(vote, (votes.get(vote) ?? 0) + 1);
    if (choice === undefined || votes.get(vote)! > (votes.get(choice) ?? 0)) choice = vote;
    lead += vote === choice ? 1 : -1;
  };
  for (const name of names.map(simplify)) {
    const cell = settings.get(name);
    if (cell) count(cell.text, cell.place.row, { column: cell.place.column });
    const vote = given?.has(name) ? evidence(given.get(name)!) : undefined;
    if (vote !== "either") choice ??= vote;
  }
  const used = [...columns].filter(([role]) => roles.includes(role));
  for (let index = headerIndex + 1; index < table.rows.length && lead < CLEAR_LEAD; index++) {
    for (const [role, place] of used) count(table.rows[index][place.column - 1]?.trim() ?? "", index + 1, place, role);
  }
  return { choice, doubtful };
}
