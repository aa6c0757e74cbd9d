/** A bad argument. The message is the field's path, then what is wrong with it. */
export class InputError extends RangeError {
  override readonly name = "InputError";
  /** The path of the bad field, such as `boxes[3].cost`. */
  readonly field: string;
  /** What is wrong, as the rest of a sentence that starts with the field. */
  readonly problem: string;

  constructor(field: string, problem: string) {
    super(`${field} ${problem}`);
    this.field = field;
    this.problem = problem;
  }
}

/** A refusal of work that is past a limit. The message names the limit and the way out. */
export class LimitError extends RangeError {
  override readonly name = "LimitError";
}
