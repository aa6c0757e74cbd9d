import type { Goal } from "@pandora-search/solver";
import { quote } from "../../search/printable.js";
import type { ReadOptions } from "../../search/read-options.js";
import { curable, type Findings, type NamedOption, type Remark } from "../../search/remarks.js";
import { readWorkdays } from "../cells/availability.js";
import { attempt, CellMistake } from "../cells/cell-mistake.js";
import { dayOfNumber, MOST_ROWS_WITH_NUMBERS, noteOnNumber } from "../cells/date-as-number.js";
import { readMoment, type DateStyle } from "../cells/date.js";
import { readHourlyRate } from "../cells/hours.js";
import { readNumber } from "../cells/number.js";
import { lacksLasts, splitPeriod, type Recurrence } from "../cells/periods.js";
import { withoutScale } from "../cells/score.js";
import { readCount } from "../cells/terms.js";
import { readAsShown } from "./as-shown.js";
import { dayIn, numberOfMoment, type Moment } from "./entry.js";
import { extraSetting, readExtraSetting } from "./extra-setting.js";
import { settleDateOrder, settleDecimalMark, type Sheet } from "./notation.js";

/** A sheet's settings, with the caller's in place of those that they repeat. */
export interface Settings {
  readonly goal?: Goal;
  /** As typed, before any arithmetic. */
  readonly fallback?: number;
  readonly fallbackPeriod?: Recurrence;
  /** Whether the fallback is "none". */
  readonly mustTake?: boolean;
  readonly today?: { value: Moment; place: Omit<Remark, "message"> };
  readonly systemDay?: number;
  /** Whether another setting speaks in dates. */
  readonly namesDates?: boolean;
  readonly perDay?: number;
  /** A bit for each weekday, from Monday. */
  readonly workdays?: number;
  /** What an hour costs, for costs that are given as times. */
  readonly hourlyRate?: number;
  readonly mark: "." | ",";
  readonly dateStyle: DateStyle;
}

/** An amount in a setting, and the period that it names. */
export interface Amount {
  readonly amount: number;
  readonly period?: Recurrence;
}

const MAX_PER_DAY = 1000;

export function readSettings(sheet: Sheet, options: ReadOptions, findings: Findings): Settings {
  const { mistakes } = findings;
  const cells = sheet.settings;
  const read = <T>(name: NamedOption, reader: (text: string) => T): T | undefined => {
    const given = options[name];
    if (given !== undefined) return readOption(name, given, reader, mistakes);
    const cell = cells.get(name.toLowerCase());
    return (
      cell && attempt(mistakes, cell.place, () => readAsShown(sheet.table, cell.place, cell.text, reader, findings))
    );
  };
  const mark = read("decimal", readMark) ?? settleDecimalMark(sheet, findings);
  const order = read("dateOrder", readDateOrder) ?? settleDateOrder(sheet, mistakes);
  const systemDay = dayIn(read("systemDate", (text) => readMoment(text, {})));
  const todayPlace = (options.today === undefined && cells.get("today")?.place) || {};
  const today = read("today", (text) => {
    const moment = readMoment(text, { order, near: systemDay });
    const day =
      "round" in moment && sheet.table.rows.length <= MOST_ROWS_WITH_NUMBERS ? dayOfNumber(moment.round) : undefined;
    if (day === undefined) return moment;
    findings.warnings.push({ ...todayPlace, ...noteOnNumber(numberOfMoment(moment)) });
    return { day };
  });
  const goal = read("goal", readGoal);

  const fallbackCell = cells.get("fallback")?.place;
  const isStored =
    options.fallback === undefined &&
    fallbackCell &&
    sheet.table.stored?.(fallbackCell.row - 1, fallbackCell.column - 1);
  const fallbackMark = typeof options.fallback === "number" || isStored ? "." : mark;
  const hasLasts = extraSetting(sheet, "lasts") !== undefined;
  const fallback = read("fallback", (text) =>
    /^none$/i.test(text) ? "none" : readAmount(text, hasLasts, (rest) => readNumber(withoutScale(rest), fallbackMark)),
  );
  if (goal === "min" && options.fallback === undefined && !fallbackCell) {
    const fault = 'the goal "min" needs a fallback, the price you pay if you take nothing';
    const words = 'add a row such as "fallback,5000" above the header, or "fallback,none" if you must take one';
    mistakes.push({
      ...cells.get("goal")?.place,
      ...curable("missing-setting", fault, words, { setting: "fallback", values: ["none"] }),
    });
  }
  if (cells.has("horizon")) {
    const message = 'a worksheet has no setting "horizon": give the options deadlines instead';
    mistakes.push({ ...cells.get("horizon")?.place, code: "unknown-setting", message });
  }
  return {
    goal,
    ...(fallback === "none" ? { mustTake: true } : { fallback: fallback?.amount, fallbackPeriod: fallback?.period }),
    today: today && { value: today, place: todayPlace },
    systemDay,
    perDay: read("perDay", (text) => readCount(text, MAX_PER_DAY, "a number of inspections a day")),
    workdays: read("workdays", readWorkdays),
    hourlyRate: readExtraSetting(sheet, { mark }, findings, "hourly rate", readHourlyRate),
    mark,
    dateStyle: { order, near: dayIn(today) ?? systemDay },
  };
}

/** Reads a setting that the caller gave, whose mistake has the option's name in place of a row and a column. */
export function readOption<T>(
  option: NamedOption,
  given: string | number,
  reader: (text: string) => T,
  mistakes: Remark[],
): T | undefined {
  return attempt(mistakes, { option }, () => reader(String(given).trim()));
}

/** Reads an amount that may name its period, which it can only in a sheet that says how long things last. */
export function readAmount(text: string, hasLasts: boolean, reader: (rest: string) => number): Amount {
  const { rest, period } = splitPeriod(text);
  if (period && period !== "once" && !hasLasts) throw lacksLasts(text, period);
  return { amount: reader(rest), period };
}

function readMark(text: string): "." | "," {
  if (/^(,|comma)$/i.test(text)) return ",";
  if (/^(\.|point|dot|period)$/i.test(text)) return ".";
  throw new CellMistake(`${quote(text)} is not a decimal mark: write "point" or "comma"`);
}

function readDateOrder(text: string): "dmy" | "mdy" {
  const letters = text
    .toLowerCase()
    .replace(/[^a-z]/g, "")
    .replace(/(.)\1+/g, "$1");
  if (letters === "dmy" || letters === "mdy") return letters;
  throw new CellMistake(`${quote(text)} is not a date order: write "dmy" for day first, or "mdy" for month first`);
}

function readGoal(text: string): Goal {
  if (/^max(imum|imi[sz]e)?$/i.test(text)) return "max";
  if (/^min(imum|imi[sz]e)?$/i.test(text)) return "min";
  throw new CellMistake(`${quote(text)} is not a goal: write "max" if higher is better, or "min" for prices`);
}
