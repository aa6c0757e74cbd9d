import type { Table } from "../table.js";
import { damaged } from "./archive.js";
import { failed, Grid, Runs, uncalculated, type Content } from "./grid.js";
import { formatNumber, strikes } from "./number-formats.js";
import { isShownText, type Workbook } from "./workbook.js";
import { isTrue, unescapeText, visit, type Attributes } from "./xml.js";

interface Cell {
  type: string;
  style: number;
  value?: string;
  inline?: Runs;
  formula?: string;
}

/** The cells of one xlsx sheet, or of its opening, each at the row and column where the spreadsheet shows it. */
export function readSheet(xml: string, workbook: Workbook, isOpening = false): Table {
  const grid = new Grid();
  const zeros: { row: number; column: number; formula: string }[] = [];
  let [row, column, calculated, isRunStruck] = [0, 0, false, false];
  let cell: Cell = { type: "n", style: 0 };

  function open(name: string, attributes: Attributes, parent: string | undefined): void {
    const { r, t = "n", s = "0" } = attributes;
    if (name === "c" && parent === "row") {
      column = r ? columnOf(r) : column + 1;
      cell = { type: t, style: Number(s) };
    } else if (name === "row" && parent === "sheetData") {
      [row, column] = [r ? Number(r) : row + 1, 0];
      if (isTrue(attributes.hidden)) grid.hiddenRows.push([row, row]);
    } else if (name === "col" && isTrue(attributes.hidden)) {
      grid.hiddenColumns.push([Number(attributes.min), Number(attributes.max)]);
    } else if (parent === "rPr") {
      isRunStruck ||= strikes(name, attributes);
    } else if (name === "mergeCell") {
      const [from, to = from] = (attributes.ref ?? "").split(":");
      grid.merges.push({ column: columnOf(from), rows: [rowOf(from), rowOf(to)] });
    }
  }

  function close(name: string, text: string, parent: string | undefined): void {
    if (name === "v" && parent === "c") cell.value = text;
    else if (name === "f" && parent === "c") cell.formula = text;
    else if (isShownText(name, parent)) (cell.inline ??= new Runs()).add(text, isRunStruck);
    else if (name === "r") isRunStruck = false;
    else if (name === "c" && parent === "row") {
      const content = contentOf(cell, workbook);
      const isStruck = workbook.formats[cell.style]?.isStruck && !content.struck;
      grid.place(row, column, isStruck ? { ...content, struck: content.text } : content);
      if (cell.formula === undefined || !cell.value || !workbook.awaitsCalculation) return;
      if (Number(cell.value) === 0) zeros.push({ row, column, formula: cell.formula });
      else calculated = true;
    }
  }

  visit(xml, { open, close }, isOpening);
  // Programs that cannot calculate store 0 for each formula. Where some have other values, a 0 may be a true one.
  const doubt = "the formula's 0 may never have been calculated: open the workbook in a spreadsheet, and save it again";
  for (const { row, column, formula } of zeros)
    grid.place(row, column, calculated ? { text: "0", stored: true, doubt } : uncalculated(formula));
  return grid.finish();
}

function rowOf(reference: string): number {
  return Number(reference.replace(/\D/g, ""));
}

function columnOf(reference: string): number {
  let column = 0;
  for (const letter of reference.replace(/[\d$]/g, "").toUpperCase()) column = column * 26 + letter.charCodeAt(0) - 64;
  return column;
}

function contentOf({ type, style, value, inline, formula }: Cell, { strings, formats, from1904 }: Workbook): Content {
  if (inline !== undefined && (type === "inlineStr" || !value)) return inline.content();
  if (formula !== undefined && (value === undefined || (value === "" && type !== "str"))) return uncalculated(formula);
  if (type === "e") return failed(value);
  if (!value) return { text: "" };
  if (type === "str" || type === "inlineStr") return { text: unescapeText(value) };
  if (type === "b") return { text: value === "1" || value === "true" ? "TRUE" : "FALSE", stored: true };
  if (type === "d") return { text: value.slice(0, 10), stored: true };
  const number = Number(value);
  if (!Number.isFinite(number) || (type === "s" && !(number in strings))) throw damaged();
  const shared = type === "s" ? strings[number] : undefined;
  if (shared !== undefined) return typeof shared === "string" ? { text: shared } : shared;
  return { text: formatNumber(number, formats[style] ?? { kind: "number" }, from1904), stored: true };
}
