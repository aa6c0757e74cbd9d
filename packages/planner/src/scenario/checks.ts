import { InputError } from "@pandora-search/solver";

/** The highest round, or number of days, that a scenario may name. */
export const MAX_ROUND = 1e9;

/** A value as an error message shows it: short, and on one line. */
export function show(value: unknown): string {
  if (value === undefined) return "nothing";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (typeof value === "number" || typeof value === "boolean" || value === null) return String(value);
  return Array.isArray(value) ? "a list" : typeof value === "object" ? "an object" : `a ${typeof value}`;
}

/** Throws the error for a field, unless it `isRight`. */
export function demand(isRight: boolean, field: string, wanted: string, value: unknown): asserts isRight {
  if (!isRight) throw new InputError(field, `must be ${wanted}, got ${show(value)}`);
}

/** A test of one field, which throws if it fails. */
export type Check = (field: string, value: unknown) => void;

export const whole =
  (least: number, most = MAX_ROUND): Check =>
  (field, value) => {
    if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) return;
    demand(false, field, `a whole number from ${least} to ${most.toLocaleString("en-US")}`, value);
  };

const number =
  (wanted: string, holds: (value: number) => boolean): Check =>
  (field, value) =>
    demand(Number.isFinite(value) && holds(value as number), field, wanted, value);

export const finite = number("a finite number", () => true);
export const amount = number("a finite number of at least 0", (value) => value >= 0);
export const positive = number("a finite number above 0", (value) => value > 0);
export const chance = number("a chance from 0 to 1", (value) => value >= 0 && value <= 1);
export const sharedError = number("a share from 0 to 0.9", (value) => value >= 0 && value <= 0.9);
export const seed = number("a whole number", Number.isSafeInteger);
export const flag: Check = (field, value) => demand(typeof value === "boolean", field, "true or false", value);
export const callback: Check = (field, value) => demand(typeof value === "function", field, "a function", value);
/** For a field that is checked elsewhere. */
export const anything: Check = () => {};

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Checks each field of an object at `path`, and refuses an unknown one, since a misspelt one would change the plan. */
export function checkFields(
  path: string,
  input: unknown,
  checks: Readonly<Record<string, Check>>,
  required: readonly string[] = [],
): void {
  demand(isRecord(input), path || "options", "an object", input);
  const prefix = path && `${path}.`;
  for (const key in input) {
    if (!Object.hasOwn(checks, key)) {
      const name = /^[\w ]{1,40}$/.test(key) ? key : show(key);
      throw new InputError(prefix + name, `is not a known field; the fields are ${Object.keys(checks).join(", ")}`);
    }
    if (input[key] !== undefined) checks[key](prefix + key, input[key]);
  }
  for (const key of required) if (input[key] === undefined) checks[key](prefix + key, undefined);
}
