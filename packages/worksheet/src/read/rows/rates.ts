import { quote } from "../../search/printable.js";
import { curable, type Findings, type Remark } from "../../search/remarks.js";
import { readPaid } from "../arithmetic/paid-columns.js";
import { CellMistake } from "../cells/cell-mistake.js";
import { numberOf } from "../cells/number.js";
import { needsLasts, readLasts, readPeriod, splitPeriod, type Period, type Recurrence } from "../cells/periods.js";
import { splitWorkload, type WorkUnit } from "../cells/wages.js";
import { givesValue } from "../columns/columns.js";
import type { SheetOfAmounts } from "./amount-columns.js";
import { extraSetting, readExtraSetting } from "./extra-setting.js";
import { readAmount, type Amount, type Settings } from "./settings.js";

/** What the settings say of how amounts add up. */
export interface Rates {
  readonly pointWorth?: Amount;
  readonly fallbackPrice?: Amount;
  /** The periods that the sheet names. */
  readonly named: readonly Period[];
  /** The period of an amount that names none; undefined if several could be meant. */
  readonly usual?: Recurrence;
  /** The period in which values are shown. */
  readonly shown: Recurrence;
  /** How many times an amount of each period counts. */
  readonly times: Record<Recurrence, number>;
  /** The hours or days that are paid for in a week, if `lasts` says. */
  readonly inWeek: Partial<Record<WorkUnit, number>>;
}

const ONCE = { week: 1, month: 1, year: 1, once: 1 };

export function readRates(sheet: SheetOfAmounts, settings: Settings, findings: Findings): Rates {
  const place = (name: "lasts" | "values per"): Omit<Remark, "message"> | undefined => extraSetting(sheet, name)?.place;
  const hasLasts = place("lasts") !== undefined;
  const valuesPer = readExtraSetting(sheet, settings, findings, "values per", readPeriod);
  const times = readExtraSetting(sheet, settings, findings, "lasts", (text, mark) =>
    readLasts(splitWorkload(text).rest, mark),
  );
  const { inWeek } = splitWorkload(extraSetting(sheet, "lasts")?.text ?? "");
  const fallbackPrice = readExtraSetting(sheet, settings, findings, "fallback price", (text, mark) =>
    readAmount(text, hasLasts, (rest) => readPaid(rest, mark)),
  );
  const pointWorth = readExtraSetting(sheet, settings, findings, "point worth", (text, mark) =>
    readAmount(text, hasLasts, () => readPointWorth(text, mark)),
  );
  const namedIn = (ofValues: boolean): (Recurrence | undefined)[] =>
    [...sheet.periods]
      .filter(([role]) => givesValue(role) === ofValues)
      .flatMap(([, { header, cells }]) => [header, ...new Set(cells.values())]);
  const ofValues = [...namedIn(true), pointWorth?.period];
  const all = new Set([...ofValues, ...namedIn(false), settings.fallbackPeriod, fallbackPrice?.period]);
  if (Object.keys(inWeek).length > 0) all.add("week");
  const named = [...all].filter((period) => period !== undefined && period !== "once");

  if (valuesPer && !hasLasts) {
    const fault = `values are for a ${valuesPer} and costs are paid once, so they cannot be compared yet`;
    findings.mistakes.push({ ...place("values per"), ...needsLasts(fault) });
  }
  if (times && !place("values per") && named.length === 0) {
    const cure = 'if the amounts recur, add a row such as "values per,month"';
    const fault = '"lasts" changes nothing, since no amount has a period';
    const statement = curable("no-effect", fault, cure, { setting: "values per" });
    findings.warnings.push({ ...place("lasts"), ...statement, prominent: true });
  }
  if (!times) return { pointWorth, fallbackPrice, named: [], usual: "once", shown: "once", times: ONCE, inWeek };
  const usual = valuesPer ?? (named.length > 1 ? undefined : (named.at(0) ?? "once"));
  const shown = valuesPer ?? ofValues.find(Boolean) ?? named.at(0) ?? "once";
  return { pointWorth, fallbackPrice, named, usual, shown, times, inWeek };
}

function readPointWorth(text: string, mark: "." | ","): number {
  const worth = numberOf(splitPeriod(text).rest.replace(/ ?(?:\/|per |a ) ?point$| each$/i, ""), mark);
  if (worth !== undefined && worth > 0) return worth;
  throw new CellMistake(
    `${quote(text)} is not what a point is worth: write what you would pay for one more, such as 200`,
  );
}
