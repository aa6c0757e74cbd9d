import { InputError, LimitError } from "@pandora-search/solver";
import { printable } from "@pandora-search/worksheet";
import { CommanderError } from "commander";
import { progress } from "./terminal/progress.js";

const OUR_FAULT = 1;
const BAD_INPUT = 2;

/** Bad input, already put into lines for the user. */
export class Refusal extends Error {
  constructor(readonly lines: string[]) {
    super(lines[0]);
  }
}

/** Writes lines to standard error. */
export function tell(lines: string[]): void {
  progress.clear();
  process.stderr.write(lines.map((line) => `${printable(line)}\n`).join(""));
}

/** Says what went wrong, with no stack trace, and returns the exit status. */
export function reportFailure(error: unknown): number {
  // Commander has said its piece, and it throws after --help too.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  if (error instanceof Refusal || error instanceof InputError || error instanceof LimitError) {
    tell(error instanceof Refusal ? error.lines : [`error: ${error.message}`]);
    return BAD_INPUT;
  }
  if (["ENOSPC", "EDQUOT"].includes((error as NodeJS.ErrnoException | undefined)?.code ?? "")) {
    tell(["error: the answer could not be written, since the disk is full: make room, and try again"]);
    return OUR_FAULT;
  }
  tell([`pandora failed, and your input is not to blame: ${error instanceof Error ? error.message : String(error)}`]);
  return OUR_FAULT;
}
