import { DistributionError } from "@pandora-search/distributions";

/** The error "`field` must be `expected`, got `value`". */
export function refusal(field: string, expected: string, value: unknown): DistributionError {
  const shown = typeof value === "string" ? JSON.stringify(value) : String(value);
  return new DistributionError(field, `must be ${expected}, got ${shown}`);
}

/** Refuses whatever is not a whole number from 0 to `most`. */
export function checkCount(field: string, value: number, most = Infinity): void {
  if (!Number.isInteger(value) || value < 0) throw refusal(field, "a whole number of at least 0", value);
  if (value > most) throw refusal(field, `at most ${most}`, value);
}
