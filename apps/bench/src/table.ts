import { mean } from "./measure.js";

/** One table of results. */
export interface Table {
  title: string;
  header: string[];
  rows: string[][];
}

/** A table as Markdown, with its columns lined up. */
export function markdown({ title, header, rows }: Table): string {
  const widths = header.map((name, column) => Math.max(3, name.length, ...rows.map((row) => row[column].length)));
  const line = (cells: string[]): string => `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  return [`### ${title}`, "", line(header), line(widths.map((w) => "-".repeat(w))), ...rows.map(line), ""].join("\n");
}

export const milliseconds = (time: number): string => `${time.toFixed(time < 10 ? 1 : 0)} ms`;
export const ratio = (value: number): string => `${value.toFixed(value < 2 ? 2 : value < 100 ? 1 : 0)}×`;
/** A share, rounded down. */
export const share = (value: number): string => (Math.floor(value * 1e4 + 1e-6) / 1e4).toFixed(4);
export const meanAndWorst = (shares: number[]): string => `${share(mean(shares))}, ${share(Math.min(...shares))}`;
