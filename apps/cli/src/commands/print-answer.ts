import type { Search } from "@pandora-search/worksheet";
import { remarkLine } from "../remark-line.js";
import { bold, printBlocks, wrap } from "../terminal/output.js";

/** Prints an answer in words and, right under it, the warnings that must not be missed. A likely slip goes above it, since the answer may rest on that. */
export function printAnswer({ warnings }: Search, blocks: string[][]): void {
  const prominent = warnings.filter((warning) => warning.prominent);
  const printed = (areSlips: boolean): string[][] =>
    prominent
      .filter(({ code }) => (code === "far-result") === areSlips)
      .map((warning) => wrap(`WARNING: ${remarkLine(warning)}`).map(bold));
  printBlocks([...printed(true), ...blocks, ...printed(false)]);
}
