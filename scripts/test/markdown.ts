import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../workspace.mjs";

export const read = (path) => readFileSync(join(root, path), "utf8");

/** The fenced blocks of one language. */
export const blocksOf = (text, language) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, "gm"))].map((match) => match[1]);

/**
 * A page's TypeScript examples as one program that fails unless each result shown in a comment holds: the comment's numbers
 * and quoted strings must appear in the value in that order, and "…" after a number stands for further digits.
 */
export function checkedProgram(text) {
  const result =
    /^(?:console\.log\((.*)\)|(?!const |let )(\w.*)); \/\/ ((?:\w+Array )?[[{].*[\]}]|"[^"]*"|-?[\d.]+…?).*$/gm;
  const program = blocksOf(text, "ts")
    .join("\n")
    .replace(result, (_, logged, bare, shown) => `shows(${logged ?? bare}, ${JSON.stringify(shown)});`);
  return `${program}
function shows(value: unknown, shown: string): void {
  const tokens = (text: string): string[] => text.match(/"[^"]*"(?!:)|(?<![\\w"])-?\\d[\\d.]*…?/g) ?? [];
  const plain = (_: string, part: unknown): unknown =>
    part instanceof Int32Array ? [...part] : typeof part === "number" ? Number(part.toPrecision(12)) : part;
  const text = JSON.stringify(value, plain);
  const actual = tokens(text.replace(/"\\w+":/g, " "));
  let from = 0;
  for (const token of tokens(shown)) {
    const stem = token.split("…")[0];
    from = 1 + actual.findIndex((other, at) => at >= from && (stem === token ? other === token : other.startsWith(stem)));
    if (from === 0) throw new Error(\`the example shows \${shown} but gives \${text}\`);
  }
}
export {};
`;
}
