import { numberOf } from "../cells/number.js";
import { splitPeriods } from "../cells/periods.js";
import { givesValue, type Column } from "../columns/columns.js";
import {
  isMoney,
  looksLikePayment,
  looksLikePrice,
  looksLikeScores,
  namesPrice,
  type Stranger,
} from "../columns/guess.js";
import { splitUnit } from "../columns/header-unit.js";
import { sampleColumn, type Survey, type UnusedColumn } from "./unused-columns.js";

/** What a person's own columns seem to be. */
export interface Layout {
  /** The columns of the value, read or guessed. */
  readonly values: readonly UnusedColumn[];
  readonly areScores: boolean;
  readonly paid: readonly UnusedColumn[];
  /** The column of costs, if it seems to hold the price of the thing itself. */
  readonly costAsPrice?: UnusedColumn;
  readonly goal?: "min";
}

export function likelyLayout({ table, headerIndex, columns, unused }: Survey): Layout {
  const headers = table.rows[headerIndex];
  const sampled = (place: Column): UnusedColumn => ({
    ...place,
    cells: sampleColumn(table, headerIndex, place.column),
  });
  const read = [...columns].filter(([role]) => givesValue(role)).map(([, place]) => sampled(place));
  let values = [...read, ...unused.filter(({ guess }) => guess && givesValue(guess))];
  const prices = unused.filter((one) => !one.guess && looksLikePayment(one) && namesPrice(one.header, headers));
  // Beside a score, the one sum of money is the price, under any header.
  const sums = unused.filter((one) => !one.guess && isMoney(one));
  if (prices.length === 0 && sums.length === 1 && values.some(looksLikeScores) && !columns.has("cost"))
    prices.push(sums[0]);
  const cost = columns.get("cost");
  const isPlainCost = cost && /^costs?$/i.test(splitUnit(splitPeriods(cost.header).rest).label) && read.length === 0;
  const costAsPrice = isPlainCost && prices.length === 0 && values.every(looksLikeScores) ? sampled(cost) : undefined;
  let paid = costAsPrice ? [costAsPrice] : prices.filter(looksLikePrice).slice(0, 1);
  if (costAsPrice && values.length === 0) [values, paid] = [[{ ...costAsPrice, guess: "value" }], []];
  const arePrices = values.some(({ header }) => namesPrice(header, headers));
  return { values, areScores: values.some(looksLikeScores), paid, costAsPrice, ...(arePrices && { goal: "min" }) };
}

/** The middle one of the first amounts in a column's cells, to judge its scale by. */
export function typicalAmount(column: Stranger | undefined): number | undefined {
  const amounts = (column?.cells ?? []).flatMap((text) => {
    const [, digits = "", suffix = ""] = /(\d[\d,.' ]*\d|\d)(?:.*(k)\b)?/i.exec(text) ?? [];
    const amount = numberOf(digits.replace(/[,.' ](?=\d{3}(?!\d))/g, "").replace(",", "."), ".");
    return amount ? amount * (suffix && amount < 1000 ? 1000 : 1) : [];
  });
  return amounts.sort((a, b) => a - b).at(amounts.length >> 1);
}
