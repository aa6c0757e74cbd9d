import { conversionOf, type Conversion } from "../../search/conversion.js";
import { printable } from "../../search/printable.js";
import { hasFarFallback, typicalDeviation } from "../../search/scale.js";
import type { Search, Units } from "../../search/search.js";
import { count, formatNumber, formatRounded, magnitude, roundTo } from "./numbers.js";

/** How one worksheet's figures are shown: in the unit and the currency that were typed. */
export interface Figures extends Conversion {
  /** Whether the fallback is made up. */
  readonly mustTake: boolean;
  /** Whether it is that, or huge, so that an outcome is a spend or a value, and never a gain over it. */
  readonly isAbsolute: boolean;
  /** Whether values are scores. */
  readonly isScore: boolean;
  /** What an outcome is called: "gain", "saving", "spend" or "value". */
  readonly noun: string;
  /** The time that sums of money cover, to follow the first of them: " over the year", or nothing. */
  readonly span: string;
  /** What follows a typed number: " a month", " points", or nothing. */
  readonly unit: string;
  /** A sum of money, such as a cost, in full. */
  readonly money: (amount: number) => string;
  /** What is paid on taking an option, for each period if values recur: "£1,450 a month". */
  readonly price: (total: number) => string;
  /** A computed sum of money, such as a loss, to a few digits. */
  readonly roughMoney: (amount: number, direction?: (x: number) => number, digits?: number) => string;
  /** A difference that rests on guesses, to two digits: "about £500", or just "£20" where that is all of it. */
  readonly about: (amount: number, isEstimate?: boolean) => string;
  /** An amount that rests on guesses, with no digit finer than a tenth of how much the values vary. */
  readonly level: (amount: number) => number;
  /** A number that is on the typed scale already, without its `unit`: "£1,450" or "7". */
  readonly bare: (typed: number) => string;
  /** A value, result or stopping number of an option, or of the fallback if none is named: "£1,450 a month". */
  readonly value: (amount: number, box?: string) => string;
  /** The number that a person reads for a utility. */
  readonly outcomeOf: (utility: number) => number;
  /** That number as money, rounded so that it never flatters. */
  readonly outcome: (utility: number, digits?: number) => string;
  /** The same for a bound on utility, rounded so that it still holds. */
  readonly bound: (utility: number) => string;
}

/** A computed sum in a currency has no cents from here on. */
const WHOLE_FROM = 20;

/** The figures of a worksheet, in linear time: make them once for a whole table. */
export function figuresOf(search: Search): Figures {
  const { scenario, units, currency } = search;
  const { pointWorth, period, periods = 1, mustTake = false } = units ?? {};
  const conversion = conversionOf(search);
  const isMin = scenario.goal === "min";
  const isAbsolute = mustTake || hasFarFallback(scenario);
  const marked = (text: string): string =>
    search.decimal === "," ? text.replace(/(?<=\d)[.,](?=\d)/g, (mark) => (mark === "." ? "," : ".")) : text;
  const signed = (digits: string): string => marked(withCurrency(digits, currency));
  const money = (amount: number): string => signed(formatNumber(units ? Number(amount.toFixed(2)) : amount));
  const roughMoney: Figures["roughMoney"] = (amount, direction, digits = 3) => {
    const hasCents = currency === undefined || Math.abs(amount) < WHOLE_FROM;
    return signed(formatRounded(amount, direction, hasCents ? digits : Math.min(digits, magnitude(amount) + 1)));
  };
  const bare = (typed: number): string => (pointWorth ? marked(formatNumber(typed)) : signed(formatNumber(typed)));
  const unit = pointWorth ? ` ${units?.pointName ?? "points"}` : period ? ` a ${period}` : "";
  const outcomeOf = (utility: number): number => (isAbsolute ? conversion.total(utility) : utility);
  const rounded = (utility: number, direction: (x: number) => number, digits = 4): string => {
    const amount = outcomeOf(utility);
    // A price or a salary is read to its last whole unit.
    return roughMoney(amount, direction, units ? Math.max(digits, magnitude(amount) + 1) : digits);
  };
  const [worse, better] = isAbsolute && isMin ? [Math.ceil, Math.floor] : [Math.floor, Math.ceil];
  return {
    ...conversion,
    mustTake,
    isScore: Boolean(pointWorth),
    isAbsolute,
    about: (amount, isEstimate = false) => {
      const power = Math.max(currency === undefined ? -Infinity : -2, magnitude(amount) - 1);
      const rounded = roundTo(amount, power);
      const isWhole = !isEstimate && Math.abs(rounded - amount) <= 1e-9 * Math.abs(amount);
      return `${isWhole ? "" : "about "}${signed(formatNumber(rounded))}`;
    },
    level: (amount) =>
      roundTo(amount, Math.min(magnitude(amount) - 1, magnitude(typicalDeviation(scenario) || amount / 10) - 1)),
    noun: isAbsolute ? (isMin ? "spend" : "value") : isMin ? "saving" : "gain",
    span: spanOf(units ?? {}),
    unit,
    money,
    price: (total) => money(total / periods) + (period ? ` a ${period}` : ""),
    roughMoney,
    bare,
    value: (amount, box) => bare(conversion.typed(amount, box)) + unit,
    outcomeOf,
    outcome: (utility, digits) => rounded(utility, worse, digits),
    bound: (utility) => rounded(utility, better),
  };
}

/** A sign goes before the digits and a code after them. Money that is not whole has two decimals at least. */
function withCurrency(digits: string, currency: string | undefined): string {
  if (currency === undefined) return digits;
  const amount = digits.replace(/\.\d$/, "$&0");
  const sign = printable(currency);
  return /\p{Sc}$/u.test(sign) ? amount.replace(/^-?/, (minus) => minus + sign) : `${amount} ${sign}`;
}

function spanOf({ period, periods }: Units): string {
  if (period === undefined || periods === undefined) return "";
  const years = periods / { week: 52, month: 12, year: 1 }[period];
  const [length, noun] = Number.isInteger(years) ? [years, "year"] : [Number(periods.toPrecision(3)), period];
  return length === 1 ? ` over the ${noun}` : ` over ${count(length, noun)}`;
}
