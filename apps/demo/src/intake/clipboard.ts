import Papa from "papaparse";
import { fields, type Draft } from "@pandora-search/worksheet";
import { cellOf } from "../draft/cells.js";
import { withField } from "../draft/edits.js";
import type { Parts } from "../kinds/field.js";
import { cellsOfList } from "./typed-list.js";

/** One place on a card or in the table that takes a pasted cell. */
export interface Target {
  readonly name: string;
  readonly label: string;
  /** For a value that is typed in parts: which, and how they are joined. */
  readonly part?: number;
  readonly parts?: Parts;
}

/** What a paste comes to: text for one field, cells to fill in from it, or a table of options to look over first. */
export type Paste = { text: string } | { block: string[][] } | { table: string };

/** An address or a long name may have this many lines. */
const MOST_LINES = 3;
const PLACEHOLDER = /^(tb[acd]|#?n\/a|poa|unknown|#[a-z/0]+[!?]?|[-–?]+)$/i;
const KNOWN = new Set(fields.filter(({ column }) => column).flatMap(({ name, synonyms = [] }) => [name, ...synonyms]));

const hasAmount = (cells: string[]): boolean => cells.some((text) => /^\W*\d|\(\W*\d|★/.test(text));

/** Whether the first row is words over columns of numbers, or any early row names two columns, as a worksheet's header does. */
function hasHeader(block: string[][]): boolean {
  const [first, ...rest] = block;
  const isWords =
    first.length > 1 &&
    !hasAmount(first) &&
    first.slice(1).some((text) => text !== "" && !PLACEHOLDER.test(text.trim()));
  const namesColumns = (cells: string[]): boolean =>
    cells.filter((text) => KNOWN.has(text.trim().toLowerCase())).length > 1;
  return (isWords && rest.some(hasAmount)) || block.slice(0, 40).some(namesColumns);
}

/** Reads what was pasted into the first of `targets`. A spreadsheet also puts a table in `html`. */
export function pasteOf(text: string, html: string, targets: readonly Target[]): Paste {
  const cells = Papa.parse<string[]>(text.replace(/[\r\n]+$/, ""), { delimiter: "\t" }).data;
  const isName = targets[0].name === "name";
  const isTyped = isName && !text.includes("\t") && !/<table/i.test(html) && !/^name,.*,|\nname,/i.test(text);
  const list = isTyped ? cellsOfList(cells.flat()) : undefined;
  if (list && hasHeader(list)) return { table: Papa.unparse(list, { delimiter: "\t" }) };
  const rows = list ?? cells;
  const isColumn = rows.every(({ length }) => length === 1);
  if (isColumn && (rows.length === 1 || (isName && rows.length <= MOST_LINES && !/<table/i.test(html))))
    return {
      text: rows
        .flat()
        .join(", ")
        .replace(/,?\s*\n\s*|,,/g, ", "),
    };
  if (hasHeader(rows) || (isColumn && /^name,|\nname,/i.test(text))) return { table: text };
  if (!isName)
    return {
      block:
        isColumn && !hasAmount(rows[0]) && !PLACEHOLDER.test(rows[0][0]) && rows.slice(1).every(hasAmount)
          ? rows.slice(1)
          : rows,
    };
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  // A header needs two columns.
  if (width === 1)
    return { table: Papa.unparse([["name", "value"], ...rows.map(([name]) => [name, ""])], { delimiter: "\t" }) };
  // One cell may hold a whole range, which then stands for all of its parts.
  const holdsAll = (column: number): boolean => rows.some((cells) => /\d\D*(to|[-–|±])\D*\d/.test(cells[column] ?? ""));
  const header: string[] = [];
  for (let at = 0; header.length < width;) {
    const target = targets.at(at);
    const isWhole =
      target?.parts !== undefined && target.part === 0 && (holdsAll(header.length) || header.length + 1 === width);
    header.push(isWhole ? target.name : (target?.label ?? `Column ${header.length + 1}`));
    at += isWhole ? target.parts.inputs.length : 1;
  }
  return { table: Papa.unparse([header, ...rows], { delimiter: "\t" }) };
}

/** Writes cells down and across from one field, as a spreadsheet does. */
export function withBlock(draft: Draft, block: readonly string[][], row: number, targets: readonly Target[]): Draft {
  let next = draft;
  for (const [down, cells] of block.entries())
    for (const [across, text] of cells.slice(0, targets.length).entries()) {
      const { name, part, parts } = targets[across];
      const old = parts?.split(cellOf(next, row + down, name));
      next = withField(
        next,
        row + down,
        name,
        old && !parts!.split(text)?.some((end) => end !== text) ? parts!.join(old.with(part!, text)) : text,
      );
    }
  return next;
}
