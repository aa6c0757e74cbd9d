import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";

const PROSE_WIDTH = 80;
const PIPED_WIDTH = 120;

/** The columns that a table may fill. */
export function screenWidth(): number {
  return (process.stdout.isTTY && process.stdout.columns) || PIPED_WIDTH;
}

/** Bold on a terminal that wants colour, which `NO_COLOR` turns off; plain anywhere else. */
export function bold(text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? `\x1b[1m${text}\x1b[22m` : text;
}

/** Breaks text into lines of at most `width` columns. */
export function breakLines(text: string, width: number): string[] {
  return stringWidth(text) <= width ? [text] : wrapAnsi(text, Math.max(width, 2), { hard: true }).split("\n");
}

/** Breaks prose into lines that are easy to read. */
export function wrap(text: string, indent = ""): string[] {
  return breakLines(text, Math.min(screenWidth(), PROSE_WIDTH) - indent.length).map((line) => indent + line);
}

/** The lines that open every report. */
export function heading({ title, overview }: { title?: string; overview: string }): string[] {
  return [...(title === undefined ? [] : wrap(title).map(bold)), ...wrap(overview)];
}

/** Prints groups of lines, with an empty line between those that hold any. */
export function printBlocks(blocks: string[][]): void {
  const paragraphs = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join("\n"));
  process.stdout.write(`${paragraphs.join("\n\n")}\n`);
}

/** Prints data exactly, escaping also the control characters that JSON lets through. */
export function printJson(data: unknown): void {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  process.stdout.write(`${JSON.stringify(data, null, 2).replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escape)}\n`);
}
