import type { Search } from "@pandora-search/worksheet";
import { remarkLine } from "../remark-line.js";
import { bold, printBlocks, wrap } from "../terminal/output.js";

/** Prints an answer in words and, right under it, the warnings that must not be missed. */
export function printAnswer({ warnings }: Search, blocks: string[][]): void {
  const prominent = warnings.filter((warning) => warning.prominent);
  printBlocks([...blocks, ...prominent.map((warning) => wrap(`WARNING: ${remarkLine(warning)}`).map(bold))]);
}
