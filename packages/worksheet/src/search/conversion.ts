import { distribution, scale, shift, type Distribution } from "@pandora-search/distributions";
import type { Box } from "@pandora-search/solver";
import { placesLeft } from "./counts.js";
import type { Search } from "./search.js";

/** The way back from the amounts that are planned with to those that were typed. */
export interface Conversion {
  /** The planned amount for each typed unit. */
  readonly factor: number;
  /** What is paid on taking an option, or the fallback if none is named, in all. */
  pays(box?: string): number;
  /** A value, result or stopping number of an option, or of the fallback if none is named, as it would be typed. */
  typed(amount: number, box?: string): number;
  /** The reverse of `typed`. */
  planned(typed: number, box?: string): number;
  /** The same for all the values of a box. */
  typedValue(box: Pick<Box, "name" | "value">): Distribution;
  /** What a utility comes to with no fallback in it, if every place is filled: the spend, or the value, costs included. */
  total(utility: number): number;
}

/** A search's conversion, in linear time. It changes nothing where the sheet asks for no arithmetic. */
export function conversionOf(search: Search): Conversion {
  const { scenario, units = {}, options = [] } = search;
  const { pointWorth = 1, periods = 1, fallbackPays = 0 } = units;
  const { goal, fallback = 0 } = scenario;
  const factor = pointWorth * periods;
  const sign = goal === "min" ? -1 : 1;
  const paid = new Map(options.flatMap(({ name, pays }) => (pays ? [[name, pays] as const] : [])));
  const pays = (box?: string): number => (box === undefined ? fallbackPays : (paid.get(box) ?? 0));
  const extras = new Map(options.flatMap(({ name, extra }) => (extra ? [[name, extra] as const] : [])));
  const offset = (box?: string): number => sign * (pays(box) - (extras.get(box!) ?? 0));
  const isPlain = (box?: string): boolean => factor === 1 && offset(box) === 0;
  const places = placesLeft(search);
  return {
    factor,
    pays,
    // The way there and back leaves noise in the last digits.
    typed: (amount, box) => (isPlain(box) ? amount : Number(((amount + offset(box)) / factor).toPrecision(12))),
    planned: (typed, box) => Number((typed * factor - offset(box)).toPrecision(14)),
    typedValue: ({ name, value }) =>
      isPlain(name) ? distribution(value) : scale(shift(distribution(value), offset(name)), 1 / factor),
    total: (utility) => places * fallback + sign * utility,
  };
}
