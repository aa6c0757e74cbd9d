import { needsDecimalMark } from "../cells/number.js";
import { CURRENCY } from "../cells/amount.js";
import { dateOrderEvidence, needsDateOrder } from "../cells/date.js";
import { decimalEvidence } from "../cells/decimal-mark.js";
import { isExtraColumn, type Role } from "../columns/columns.js";
import { quote } from "../../search/printable.js";
import type { Findings, Remark } from "../../search/remarks.js";
import type { Table } from "../files/table.js";
import type { Column, Columns } from "./header.js";
import type { SettingCell } from "./setting-cells.js";
import { holdsAmount } from "../../fields/fields.js";

/** The cells of a sheet that can say how it writes numbers or dates. */
export interface Sheet {
  readonly table: Table;
  readonly headerIndex: number;
  readonly columns: Columns;
  readonly settings: ReadonlyMap<string, SettingCell>;
  /** The settings of a real search that the caller gives, by simplified name. */
  readonly given?: ReadonlyMap<string, string>;
}

const TIMES: Role[] = ["deadline", "available", "inspected"];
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

/** The roles of the columns that hold numbers. */
export function numberRoles(columns: Columns): Role[] {
  return [...columns.keys()].filter(
    (role) => !TIMES.includes(role) && !WORDS.includes(role) && (!isExtraColumn(role) || holdsAmount(role)),
  );
}

/** The decimal mark that the cells prove. Where only they could tell and none does, that is a mistake. */
export function settleDecimalMark(sheet: Sheet, { mistakes, warnings }: Findings): "." | "," {
  const { table, columns } = sheet;
  const { choice, doubtful } = poll(sheet, numberRoles(columns), "fallback", (text, role) =>
    decimalEvidence(text, role === "value"),
  );
  const open = doubtful.at(0);
  const money = choice === "," ? undefined : doubtful.find(({ text }) => MONEY_WITH_POINT.test(text));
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
  if (choice === undefined && open && !impliesPoint) {
    const cure = 'set "decimal" to point or comma above the header';
    const fault = `${quote(open.text)} can be read in two ways, and no cell settles the decimal mark`;
    mistakes.push({ ...open.place, ...needsDecimalMark(fault, cure, [".", ","]) });
  }
  return choice ?? ".";
}

/** The order of day and month that the cells prove. Where it matters and none does, that is a mistake. */
export function settleDateOrder(sheet: Sheet, mistakes: Remark[]): "dmy" | "mdy" | undefined {
  const { choice, doubtful } = poll(sheet, TIMES, "today", dateOrderEvidence);
  const open = doubtful.at(0);
  if (choice !== undefined || !open) return choice;
  const fault = `${quote(open.text)} may have the day or the month first, and no date settles which`;
  mistakes.push({ ...open.place, ...needsDateOrder(fault, 'set "date order" to dmy or mdy above the header') });
  // Any order lets the other cells be checked, without each repeating this mistake.
  return "dmy";
}

/** The choice that most cells prove, and the first cells that depend on the choice without proving it. */
function poll<Choice extends string>(
  { table, headerIndex, columns, settings }: Sheet,
  roles: Role[],
  setting: string,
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
    if (choice === undefined || votes.get(vote)! > votes.get(choice)!) choice = vote;
    lead += vote === choice ? 1 : -1;
  };
  const cell = settings.get(setting);
  if (cell) count(cell.text, cell.place.row, { column: cell.place.column });
  const used = [...columns].filter(([role]) => roles.includes(role));
  for (let index = headerIndex + 1; index < table.rows.length && lead < CLEAR_LEAD; index++) {
    for (const [role, place] of used) count(table.rows[index][place.column - 1]?.trim() ?? "", index + 1, place, role);
  }
  return { choice, doubtful };
}
