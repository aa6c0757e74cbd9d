import { readFileSync, writeFileSync } from "node:fs";

const PAGE = new URL("../../../docs/benchmarks.md", import.meta.url);
const PLACE = /<!-- bench: ([\w-]+) -->\n[^]*?<!-- end -->/g;

/** The sections that the benchmark page shows. */
export function sectionsOnPage(): string[] {
  return [...readFileSync(PAGE, "utf8").matchAll(PLACE)].map(([, name]) => name);
}

/** Puts each section's text in its place on that page. A section with no text stays as it is. */
export function writePage(texts: ReadonlyMap<string, string>): void {
  const filled = (old: string, name: string): string =>
    texts.has(name) ? `<!-- bench: ${name} -->\n\n${texts.get(name)}\n<!-- end -->` : old;
  writeFileSync(PAGE, readFileSync(PAGE, "utf8").replace(PLACE, filled));
}
