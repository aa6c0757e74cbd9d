import { InvalidArgumentError } from "commander";

/** The number that text holds in the notation of programs, such as `1500` or `2.5e3`; otherwise undefined. */
export function plainNumber(text: string): number | undefined {
  return /^[-+\d.e]+$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** Reads a flag's value as a number above 0. */
export function parsePositive(text: string): number {
  const number = plainNumber(text);
  if (number !== undefined && number > 0) return number;
  throw new InvalidArgumentError("Write a number above 0, such as 0.5 or 10.");
}

/** Reads a flag's value as a whole number. */
export function parseInteger(text: string): number {
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError("Write a whole number, such as 7.");
}

/** Reads a flag's value as a whole number from 1 up. */
export function parseCount(text: string): number {
  if (/^\d+$/.test(text) && parseInteger(text) >= 1) return Number(text);
  throw new InvalidArgumentError("Write a whole number of at least 1, in digits only.");
}

/** Adds a flag's `HEADER=COLUMN` to those before it. */
export function parseColumn(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const parts = /^(.+)=([^=]+)$/s.exec(text);
  if (parts) return { ...earlier, [parts[1].trim()]: parts[2].trim() };
  throw new InvalidArgumentError('Write your header, "=" and the column that it is, such as "Offer ends=deadline".');
}

/** Reads a date such as 2027-01-04. */
export function parseIsoDate(text: string): string {
  if (/^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text)) return text;
  throw new InvalidArgumentError("Give a date such as 2027-01-04.");
}
