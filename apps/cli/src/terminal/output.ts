import { progress } from "./progress.js";
import { breakLines } from "./width.js";

const PROSE_WIDTH = 80;
const PIPED_WIDTH = 120;

/** The columns that a table may fill. */
export function screenWidth(): number {
  return (process.stdout.isTTY && process.stdout.columns) || PIPED_WIDTH;
}

/** The columns that a sentence or a chart may fill. */
export function proseWidth(): number {
  return Math.min(screenWidth(), PROSE_WIDTH);
}

/** Bold on a terminal that wants colour, which `NO_COLOR` turns off; plain anywhere else. */
export function bold(text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? `\x1b[1m${text}\x1b[22m` : text;
}

/** Breaks prose into lines that are easy to read. */
export function wrap(text: string, indent = ""): string[] {
  return breakLines(text, proseWidth() - indent.length).map((line) => indent + line);
}

/** Wraps sentences, each from a new line. */
export function wrapEach(sentences: string[]): string[] {
  return sentences.flatMap((sentence) => wrap(sentence));
}

/** The lines that open every report. */
export function heading({ title, overview }: { title?: string; overview: string }): string[] {
  return [...(title === undefined ? [] : wrap(title).map(bold)), ...wrap(overview)];
}

/** Prints groups of lines, with an empty line between those that hold any. */
export function printBlocks(blocks: string[][]): void {
  const paragraphs = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  print(paragraphs.join("\n\n"));
}

/** Prints data exactly, escaping also the control characters that JSON lets through. */
export function printJson(data: unknown): void {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  print(JSON.stringify(data, null, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escape));
}

function print(text: string): void {
  progress.clear();
  process.stdout.write(`${text}\n`);
}
