import type { Distribution } from "@pandora-search/distributions";
import type { Box } from "@pandora-search/solver";
import type { Figures } from "./figures.js";
import { count, formatRounded, magnitude, roundTo } from "./numbers.js";

/** The most outcomes that are listed one by one. */
const LISTED = 5;

/** A value's kind and its range. Continuous kinds give the same 90% range, so that rows can be compared. */
export function describeValue(box: Box, figures: Figures): string {
  const { name, value } = box;
  const show = (amount: number): string => figures.bare(figures.typed(amount, name));
  const likelyRange = (): string => {
    const typed = figures.typedValue(box);
    return `90% in ${[0.05, 0.95].map((chance) => figures.bare(roundResult(typed.quantile(chance), typed))).join(" to ")}`;
  };
  if (!("type" in value)) return likelyRange();
  switch (value.type) {
    case "constant":
      return `always ${show(value.value)}`;
    case "discrete":
      if (value.values.length > LISTED) return `${count(value.values.length, "outcome")}, ${likelyRange()}`;
      return value.values
        .map((outcome, index) => `${formatRounded(100 * value.probabilities[index])}%: ${show(outcome)}`)
        .join(" | ");
    case "samples":
      if (value.values.length > LISTED) return `${count(value.values.length, "observation")}, ${likelyRange()}`;
      return `one of ${value.values.map(show).join(" | ")}`;
    case "pert":
      return `three-point, ${likelyRange()}`;
    case "quantiles":
      return `percentiles, ${likelyRange()}`;
    default:
      return `${value.type}, ${likelyRange()}`;
  }
}

/** A computed result of a value, rounded no further than its spread allows. */
export function roundResult(result: number, value: Distribution): number {
  const isCertain = value.atoms.length === 1 && value.atoms[0].value === result;
  return isCertain || !Number.isFinite(result)
    ? Number(result.toPrecision(15))
    : roundTo(result, resolution(result, value));
}

/**
 * The power of ten to which a possible result is worth showing: three digits, or more if the value varies so little
 * that they would not resolve its spread.
 */
export function resolution(number: number, value: Distribution): number {
  const spread = value.quantile(0.9) - value.quantile(0.1);
  const ofSpread = spread > 0 && spread < Infinity ? magnitude(spread) - 1 : Infinity;
  return number === 0 && ofSpread < Infinity ? ofSpread : Math.min(magnitude(number) - 2, ofSpread);
}
