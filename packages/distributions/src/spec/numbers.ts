import { DistributionError, mustBe } from "../distribution-error.js";

/** The numbers that a field may hold: from `least` to `most`, both included. */
export interface Domain {
  least: number;
  most: number;
  wording: string;
}

const most = Number.MAX_VALUE;

/** Any finite number. */
export const FINITE: Domain = { least: -most, most, wording: "a finite number" };
/** A spread, a weight or a chance. */
export const NON_NEGATIVE: Domain = { least: 0, most, wording: "a finite number of at least 0" };
/** A rate or a scale. */
export const POSITIVE: Domain = { least: Number.MIN_VALUE, most, wording: "a finite number above 0" };
/** A Pareto shape that gives a finite mean. */
export const ABOVE_ONE: Domain = { least: 1 + Number.EPSILON, most, wording: "a finite number above 1" };
/** The probability of a quantile. */
export const INNER_PROBABILITY: Domain = {
  least: Number.MIN_VALUE,
  most: 1 - Number.EPSILON / 2,
  wording: "a number above 0 and below 1",
};

function holds(domain: Domain, value: unknown): value is number {
  return typeof value === "number" && value >= domain.least && value <= domain.most;
}

/** Returns `value` if it lies in the domain, and throws if not. */
export function numberIn(domain: Domain, field: string, value: unknown): number {
  if (!holds(domain, value)) throw mustBe(field, domain.wording, value);
  return value;
}

/** Returns `value` if it is a list of one or more numbers in the domain, and throws if not. */
export function numbersIn(domain: Domain, field: string, value: unknown): readonly number[] {
  if (!Array.isArray(value) && !(value instanceof Float64Array)) throw mustBe(field, "a list of numbers", value);
  if (value.length === 0) throw new DistributionError(field, "must hold at least one number, got an empty list");
  for (let i = 0; i < value.length; i++) {
    if (!holds(domain, value[i])) throw mustBe(`${field}[${i}]`, domain.wording, value[i]);
  }
  return value as readonly number[];
}

/** Throws unless the list in `field` is as long as the one in `otherField`. */
export function checkLength(field: string, length: number, otherField: string, otherLength: number): void {
  if (length !== otherLength) {
    throw new DistributionError(field, `must have as many entries as ${otherField} (${otherLength}), got ${length}`);
  }
}
