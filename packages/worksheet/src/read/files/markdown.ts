import { Lexer, type MarkedToken, type Token } from "marked";
import type { Table } from "./table.js";
import { Grid, Runs, type Content } from "./workbook/grid.js";

/** The cells of a Markdown page with a table in it. Each line is a row, and one outside a table is a single cell. */
export function parseMarkdown(text: string): Table {
  const grid = new Grid();
  let row = 1;
  for (const token of Lexer.lex(text) as MarkedToken[]) {
    if (token.type === "table") {
      // The rule under the header keeps its line, so that rows keep their numbers.
      [token.header, [], ...token.rows].forEach((cells, down) =>
        cells.forEach(({ tokens }, across) => grid.place(row + down, across + 1, contentOf(tokens))),
      );
    } else {
      token.raw.split("\n").forEach((line, down) => {
        const words = line.replace(/^\s*(#+|[-*+]) |^```.*/, "").trim();
        grid.place(row + down, 1, contentOf(Lexer.lexInline(words)));
      });
    }
    row += token.raw.split("\n").length - 1;
  }
  const { rows, warnings } = grid.finish();
  return { rows, delimiter: "|", ...(warnings && { warnings }) };
}

function contentOf(tokens: Token[]): Content {
  const runs = new Runs();
  const add = (token: MarkedToken, isStruck: boolean): void => {
    // One tilde means "about".
    if (token.type === "del" && !token.raw.startsWith("~~")) runs.add(token.raw, isStruck);
    else if ("tokens" in token && token.tokens)
      token.tokens.forEach((part) => add(part as MarkedToken, isStruck || token.type === "del"));
    else runs.add(token.type === "html" || !("text" in token) ? " " : token.text, isStruck);
  };
  for (const token of tokens) add(token as MarkedToken, false);
  return runs.content();
}
