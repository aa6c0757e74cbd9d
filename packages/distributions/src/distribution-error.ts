/** A bad spec or argument. The message is the field and then the problem, as in `sd must be …, got -2`. */
export class DistributionError extends RangeError {
  override readonly name = "DistributionError";
  /** The path from the spec or the arguments to the bad value, such as `components[1].sd`; "" for the spec itself. */
  readonly field: string;
  /** What is wrong, worded to follow the field. */
  readonly problem: string;

  constructor(field: string, problem: string) {
    super(`${field === "" ? "a distribution" : field} ${problem}`);
    this.field = field;
    this.problem = problem;
  }
}

const LONGEST_QUOTE = 40;

/** A short rendering of any value, with control characters escaped. */
export function describe(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
  }
  if (Array.isArray(value)) return value.length === 0 ? "an empty list" : `a list of ${value.length}`;
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (value === undefined) return "nothing";
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- only primitives reach String
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** The error "`field` must be `expected`, got `value`". */
export function mustBe(field: string, expected: string, value: unknown): DistributionError {
  return new DistributionError(field, `must be ${expected}, got ${describe(value)}`);
}

/** The same error as seen from the object that holds the faulty one at `path`. Other errors pass unchanged. */
export function nested(path: string, error: unknown): unknown {
  if (!(error instanceof DistributionError)) return error;
  return new DistributionError(error.field === "" ? path : `${path}.${error.field}`, error.problem);
}

/** Refuses NaN and whatever is not a number. Infinities pass. */
export function checkNumber(field: string, value: unknown): asserts value is number {
  if (typeof value !== "number" || Number.isNaN(value)) throw mustBe(field, "a number", value);
}

/** Refuses whatever is not a finite number. */
export function checkFinite(field: string, value: unknown): asserts value is number {
  if (!Number.isFinite(value)) throw mustBe(field, "a finite number", value);
}
