import { distribution, type DistributionSpec } from "@pandora-search/distributions";
import { quote } from "../../search/printable.js";
import { curable, type Findings, type Place, type Statement } from "../../search/remarks.js";
import type { OptionFacts, Units } from "../../search/search.js";
import { convertAmount, convertSpec } from "../arithmetic/convert-spec.js";
import { readPaid } from "../arithmetic/paid-columns.js";
import { CellMistake } from "../cells/cell-mistake.js";
import type { Recurrence } from "../cells/periods.js";
import { saysNone } from "../cells/terms.js";
import { checked, isUnknown } from "../cells/value.js";
import { needsWorkload, splitWorkUnit } from "../cells/wages.js";
import { givesValue, type Role } from "../columns/columns.js";
import type { SheetOfAmounts } from "./amount-columns.js";
import type { Entry } from "./entry.js";
import { extraSetting } from "./extra-setting.js";
import { farFallback } from "./far-fallback.js";
import { readRates, type Rates } from "./rates.js";
import { EMPTY, Row } from "./row.js";
import type { Amount, Settings } from "./settings.js";

type Typed = NonNullable<OptionFacts["typed"]>;

/** Brings the entries' values and results, in place, to the unit of the costs, and returns the fallback in that unit. */
export function doSums(
  sheet: SheetOfAmounts,
  settings: Settings,
  entries: readonly Entry[],
  findings: Findings,
): { fallback?: number; units?: Units } {
  const rates = readRates(sheet, settings, findings);
  const { pointWorth, fallbackPrice, usual, shown } = rates;
  const isPlain =
    !pointWorth && !fallbackPrice && usual === "once" && sheet.paid.length === 0 && !sheet.columns.has("worth extra");
  if (isPlain && !settings.mustTake && settings.hourlyRate === undefined) return { fallback: settings.fallback };
  const sums = new Sums(sheet, settings, rates, findings);
  for (const entry of entries) sums.convert(entry);
  const units: Units = {
    ...(pointWorth && { pointWorth: sums.pointWorth }),
    ...(shown !== "once" && { period: shown, periods: rates.times[shown] }),
  };
  if (!settings.mustTake) {
    const { fallback, fallbackPays } = sums.fallback();
    return { fallback, units: fallbackPays === undefined ? units : { ...units, fallbackPays } };
  }
  if (fallbackPrice) {
    const message = '"fallback price" is not used, since the fallback is "none"';
    findings.warnings.push({ ...extraSetting(sheet, "fallback price")?.place, code: "no-effect", message });
  }
  const fallback = findings.mistakes.length > 0 ? undefined : farFallback(entries, settings.goal);
  return { fallback, units: { ...units, mustTake: true } };
}

class Sums {
  /** What a point is worth in the period that is shown. */
  readonly pointWorth: number;
  /** What one of a value, as shown, comes to in all. */
  private readonly factor: number;
  /** Paying lowers a value, but raises a price. */
  private readonly sign: number;
  private readonly valueRoles: Role[];
  /** The columns whose lack of a period has been reported. */
  private readonly refused = new Set<Role>();

  constructor(
    private readonly sheet: SheetOfAmounts,
    private readonly settings: Settings,
    private readonly rates: Rates,
    private readonly findings: Findings,
  ) {
    const { pointWorth = { amount: 1 }, shown, times } = rates;
    this.pointWorth = convertAmount(pointWorth.amount, this.restating(pointWorth.period ?? shown));
    this.factor = this.pointWorth * times[shown];
    this.sign = settings.goal === "min" ? 1 : -1;
    this.valueRoles = [...sheet.columns.keys()].filter(givesValue);
    for (const { column, header } of sheet.paid.map((role) => sheet.columns.get(role)!)) {
      const { per } = splitWorkUnit(header);
      if (per && rates.inWeek[per] === undefined)
        findings.warnings.push({
          row: sheet.headerIndex + 1,
          column,
          ...needsWorkload(quote(header), per),
          prominent: true,
        });
    }
    if (rates.pointWorth && !pointWorth.period && shown !== "once" && !extraSetting(sheet, "values per")) {
      const message = `a point is read as worth ${pointWorth.amount} a ${shown}: if that is its worth in all, write "once" after it`;
      findings.warnings.push({
        ...extraSetting(sheet, "point worth")?.place,
        code: "read-as",
        message,
        prominent: true,
      });
    }
  }

  convert({ box, facts }: Entry): void {
    const { columns, paid: roles } = this.sheet;
    const row = new Row(this.sheet, facts.row, this.settings.mark, this.findings);
    const paid = this.payments(row, facts);
    const pays = paid.reduce((sum, { total }) => convertAmount(sum, 1, total), 0);
    const extra = this.extraOf(row, () => pays || Math.abs(facts.result ?? distribution(box.value).mean) * this.factor);
    if (extra) facts.extra = extra;
    const offset = this.sign * convertAmount(pays, 1, -extra);
    const [first = facts.result === undefined ? this.valueRoles[0] : "result", ...others] = this.valueRoles.filter(
      (role) => !isUnknown(row.text(role)),
    );
    const period = this.periodOfValue(row, first);
    const odd = others.find((role) => this.periodOfValue(row, role) !== period);
    if (odd) row.refuse(odd, `this is for another period than ${quote(columns.get(first)!.header)}: use one for both`);

    const typed: Typed = { value: convertSpec(box.value as DistributionSpec, this.restating(period)), paid };
    facts.typed = typed;
    if (roles.length > 0) facts.pays = pays;
    if (this.settings.hourlyRate !== undefined && /\d ?(h|min)/i.test(row.text("cost"))) typed.cost = row.text("cost");
    const value = row.read(first, () => checked(convertSpec(typed.value, this.factor, offset), "this value"));
    if (value) box.value = value;
    if (facts.result === undefined) return;
    const resultPeriod = columns.has("result") ? this.periodOfValue(row, "result") : period;
    if (resultPeriod !== period && !this.namedAt(row, "result")) {
      const message = `the result is read as ${inWords(resultPeriod)}, but its estimate is ${inWords(period)}: write its period after it`;
      row.note("result", message, { prominent: true });
    }
    typed.result = convertAmount(facts.result, this.restating(resultPeriod));
    facts.result = convertAmount(typed.result, this.factor, offset);
    if (!Number.isFinite(facts.result)) row.refuse("result", "this comes to too much: use a larger unit");
  }

  fallback(): { fallback?: number; fallbackPays?: number } {
    const { sheet, settings, rates, findings } = this;
    const periodOf = ({ amount, period = rates.usual }: Amount, name: string, place?: Place): Recurrence => {
      if (!period && amount !== 0) findings.mistakes.push({ ...place, ...this.whichPeriod(name, "after it") });
      return period ?? rates.shown;
    };
    const { fallback: amount = 0, fallbackPeriod = this.periodOfScores() } = settings;
    const place = sheet.settings.get("fallback")?.place;
    const worth = amount * this.restating(periodOf({ amount, period: fallbackPeriod }, "the fallback", place));
    const price = rates.fallbackPrice;
    const pricePlace = extraSetting(sheet, "fallback price")?.place;
    const fallbackPays = price && convertAmount(price.amount, rates.times[periodOf(price, "this price", pricePlace)]);
    if (settings.fallback === undefined && !fallbackPays) return { fallbackPays };
    if (settings.fallback === undefined && !place) {
      const words = 'add a row "fallback" with what it is worth to you';
      const fault = "the fallback has a price, but counts as worth 0";
      findings.warnings.push({
        ...pricePlace,
        ...curable("missing-setting", fault, words, { setting: "fallback" }),
        prominent: true,
      });
    }
    const fallback = convertAmount(worth, this.factor, this.sign * (fallbackPays ?? 0));
    if (!Number.isFinite(fallback))
      findings.mistakes.push({
        ...place,
        code: "bad-cell",
        message: "the fallback comes to too much: use a larger unit",
      });
    return { fallback, fallbackPays };
  }

  private payments(row: Row, { withdrawn }: OptionFacts): Typed["paid"] {
    const { paid, columns } = this.sheet;
    const filled = paid.filter((role) => !isUnknown(row.text(role)) || row.text(role) === "-");
    if (paid.length > 0 && filled.length === 0 && !withdrawn)
      row.refuse(
        paid[0],
        "what you pay is missing: write it, or your best guess, or 0 if there is nothing to pay",
        EMPTY,
      );
    return filled.flatMap((role) => {
      const payment = row.read(role, (text, mark, notes) => {
        const { amount, isWeekly } = this.readPrice(text, columns.get(role)!.header, mark, notes);
        // Beside a rent, a deposit with no period would count every month.
        const usual = paid.length > 1 && this.rates.usual !== "once" ? undefined : this.rates.usual;
        const named = isWeekly ? "week" : this.namedAt(row, role);
        const period = named ?? usual ?? (amount === 0 ? "once" : this.refuseColumn(role));
        const total = convertAmount(amount, this.rates.times[period]);
        if (!Number.isFinite(total)) throw new CellMistake(`${quote(text)} comes to too much: use a larger unit`);
        return { header: columns.get(role)!.header, amount, ...(period !== "once" && { period }), total };
      });
      return payment ?? [];
    });
  }

  /** Reads what is paid. A price by the hour or the day becomes one for the week. */
  private readPrice(
    text: string,
    header: string,
    mark: "." | ",",
    notes: string[],
  ): { amount: number; isWeekly: boolean } {
    const { rest, per } = splitWorkUnit(text);
    const unit = per ?? splitWorkUnit(header).per;
    const count = unit && this.rates.inWeek[unit];
    if (per && count === undefined) throw new CellMistake(needsWorkload(quote(text), per));
    const amount = readPaid(rest, mark, notes);
    return count === undefined ? { amount, isWeekly: false } : { amount: convertAmount(amount, count), isWeekly: true };
  }

  /** What a row's `worth extra` comes to in all. It has the period of the first thing that is paid, unless it names its own, or is a share of the `whole` price. */
  private extraOf(row: Row, whole: () => number): number {
    if (saysNone(row.text("worth extra"))) return 0;
    const { paid } = this.sheet;
    const total = row.readIfFilled("worth extra", (text, mark, notes) => {
      if (text.endsWith("%")) {
        const share = Number((readPaid(text, mark) * whole()).toPrecision(4));
        notes.push(
          `${quote(text)} is read as that share of its ${paid.length > 0 ? "price" : "value"}: ${share} in all`,
        );
        return share;
      }
      const period =
        this.namedAt(row, "worth extra") ??
        (paid.length > 0 ? this.namedAt(row, paid[0]) : undefined) ??
        this.rates.usual;
      const amount = convertAmount(readPaid(text, mark), this.rates.times[period ?? this.refuseColumn("worth extra")]);
      if (Number.isFinite(amount)) return amount;
      throw new CellMistake(`${quote(text)} comes to too much: use a larger unit`);
    });
    return total ?? 0;
  }

  /** What restates an amount of a period for the one that is shown. */
  private restating(period: Recurrence): number {
    return this.rates.times[period] / this.rates.times[this.rates.shown];
  }

  private namedAt(row: Row, role: Role): Recurrence | undefined {
    const named = this.sheet.periods.get(role);
    return named?.cells.get(row.number) ?? named?.header;
  }

  /** Where the worth of a point names a period, scores need none, and are never restated. */
  private periodOfScores(): Recurrence | undefined {
    return this.rates.pointWorth?.period && this.rates.shown;
  }

  private periodOfValue(row: Row, role: Role): Recurrence {
    return this.periodOfScores() ?? this.namedAt(row, role) ?? this.rates.usual ?? this.refuseColumn(role);
  }

  /** Reports, once, that a column has amounts of no known period, and returns a period to go on with. */
  private refuseColumn(role: Role): Recurrence {
    const { columns, headerIndex, paid } = this.sheet;
    if (this.refused.has(role)) return this.rates.shown;
    this.refused.add(role);
    const { column, header } = columns.get(role)!;
    const period = this.rates.usual ?? this.rates.named[0];
    const cure = `in its header, as in ${quote(`${header} (per ${period})`)} or ${quote(`${header} (once)`)}`;
    const fault = `${quote(header)} is one of several columns that you pay, so it must say how often`;
    const statement =
      paid.length > 1 && paid.includes(role)
        ? curable("missing-period", fault, `write that ${cure}`)
        : this.whichPeriod(quote(header), cure);
    this.findings.mistakes.push({ row: headerIndex + 1, column, ...statement });
    return this.rates.shown;
  }

  private whichPeriod(subject: string, where: string): Statement {
    const { named } = this.rates;
    const fault = `${subject} names no period, and the sheet has amounts a ${named.join(" and a ")}`;
    const words = `add a row such as "values per,${named[0]}" above the header, or write the period ${where}`;
    return curable("missing-period", fault, words, { setting: "values per", values: named });
  }
}

function inWords(period: Recurrence): string {
  return period === "once" ? "an amount in all" : `so much a ${period}`;
}
