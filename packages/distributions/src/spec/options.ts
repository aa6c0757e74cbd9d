import { DistributionError, describe, mustBe } from "../distribution-error.js";

/** Throws unless `options` is an object with none but the known fields, so that a misspelt one is not ignored. */
export function checkOptions(options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw mustBe("options", `an object with the fields ${known.join(", ")}`, options);
  }
  const stray = Object.keys(options).find((field) => !known.includes(field));
  if (stray !== undefined) {
    throw new DistributionError("options", `has no field ${describe(stray)}: use ${known.join(", ")}`);
  }
}

/** Throws unless `value` is one of the choices. */
export function checkChoice(field: string, value: unknown, choices: readonly string[]): void {
  if (!choices.some((choice) => choice === value)) throw mustBe(field, `one of ${choices.join(", ")}`, value);
}
