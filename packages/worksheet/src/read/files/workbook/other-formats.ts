import { read, SSF, utils, type CellObject, type WorkBook, type WorkSheet } from "@e965/xlsx";
import type { WorksheetError } from "../../../search/remarks.js";
import { refusal } from "../refusal.js";
import type { Table } from "../table.js";
import type { Archive } from "./archive.js";
import type { Sheet } from "./choose-sheet.js";
import { failed, Grid, uncalculated, type Content } from "./grid.js";
import { formatNumber, formatOf, unitsShown, type Format } from "./number-formats.js";
import { readLayouts, type Layout } from "./ods-layout.js";

/** SheetJS holds an object for each cell of every sheet, so these formats have lower limits than xlsx. */
const MAX_BYTES = 32 * 1024 * 1024;
const MAX_REPEATED_CELLS = 4_000_000;
const CURE = 'save it as .xlsx or as "CSV UTF-8"';

/** The sheets of an .ods, .xls, .xlsb or .numbers file, as SheetJS reads them. All but .xls are zip files. */
export function otherSheets(bytes: Uint8Array, archive: Archive | undefined): Sheet[] {
  if ((archive?.size ?? bytes.length) > MAX_BYTES) throw pastLimit("32 MB, unpacked,");
  // SheetJS would take a stub for plain text.
  if (!archive && bytes.length < 512) throw unreadable();
  if (archive?.text("META-INF/manifest.xml")?.includes("encryption-data")) throw locked();
  const layouts = readLayouts(archive?.text("content.xml") ?? "");
  if ([...layouts.values()].reduce((sum, { cells }) => sum + cells, 0) > MAX_REPEATED_CELLS)
    throw pastLimit("4,000,000 cells");
  const { SheetNames, Sheets, Workbook } = parse(bytes);
  if (SheetNames.length === 0) throw unreadable();
  return SheetNames.map((name, index) => ({
    name,
    hidden: layouts.get(name)?.hidden ?? Boolean(Workbook?.Sheets?.[index]?.Hidden),
    read: () => tableOf(Sheets[name] ?? {}, Boolean(Workbook?.WBProps?.date1904), layouts.get(name)),
  }));
}

function parse(bytes: Uint8Array): WorkBook {
  // SheetJS prints its doubts, and has no option not to. It reads in one go, so nothing else can print meanwhile.
  const { log, warn, error } = console;
  Object.assign(console, { log() {}, warn() {}, error() {} });
  try {
    // Hidden rows and columns come only with the styles.
    return read(bytes, { type: "array", dense: true, cellNF: true, cellStyles: true, cellHTML: false, UTC: true });
  } catch (error) {
    throw /password|encrypt/i.test(String(error)) ? locked() : unreadable();
  } finally {
    Object.assign(console, { log, warn, error });
  }
}

function pastLimit(limit: string): WorksheetError {
  return refusal(`the workbook is over the limit of ${limit} for its format: ${CURE}`, "too-large");
}

function locked(): WorksheetError {
  return refusal(`the workbook has a password: remove it, and ${CURE}`);
}

function unreadable(): WorksheetError {
  return refusal(`the file seems to be an .ods, .numbers or .xls workbook, but is damaged or has a password: ${CURE}`);
}

function tableOf(sheet: WorkSheet, from1904: boolean, layout: Layout | undefined): Table {
  const grid = new Grid();
  const rows = (sheet["!data"] ?? []) as ((CellObject | undefined)[] | undefined)[];
  const place = (cell: CellObject, row: number, column: number): void => {
    const [content, own] = [contentOf(cell, from1904), layout?.texts.get(`${row} ${column}`)];
    grid.place(row, column, own && own.struck === own.text ? { ...content, struck: content.text } : (own ?? content));
  };
  rows.forEach((cells, r) => cells?.forEach((cell, c) => cell && place(cell, r + 1, c + 1)));
  for (const { s, e } of sheet["!merges"] ?? []) grid.merges.push({ column: s.c + 1, rows: [s.r + 1, e.r + 1] });
  sheet["!rows"]?.forEach((row, r) => row?.hidden && grid.hiddenRows.push([r + 1, r + 1]));
  sheet["!cols"]?.forEach((column, c) => column?.hidden && grid.hiddenColumns.push([c + 1, c + 1]));
  for (const span of layout?.hiddenRows ?? []) grid.hiddenRows.push(span);
  for (const span of layout?.hiddenColumns ?? []) grid.hiddenColumns.push(span);
  return grid.finish();
}

function contentOf(cell: CellObject, from1904: boolean): Content {
  const { t: type, v: value, f: formula, z: format = "", w: shown } = cell;
  if (type === "e") return failed(utils.format_cell(cell));
  if (value === undefined || type === "z") return formula ? uncalculated(formula) : { text: "" };
  if (typeof value === "string") return { text: value };
  if (typeof value === "boolean") return { text: value ? "TRUE" : "FALSE", stored: true };
  if (typeof value !== "number") return { text: value.toISOString().slice(0, 10), stored: true };
  if (!Number.isFinite(value)) return failed(shown);
  const code = typeof format === "string" ? format : (SSF as { get_table(): string[] }).get_table()[format];
  // A format that an .ods cell takes from its column shows only in its text.
  const own: Format = !code && shown?.endsWith("%") ? { kind: "percent" } : formatOf(code ?? "");
  const units = own.kind === "number" && !own.before && !own.after && unitsShown(shown ?? "");
  return { text: formatNumber(value, { ...own, ...units }, from1904), stored: true };
}
