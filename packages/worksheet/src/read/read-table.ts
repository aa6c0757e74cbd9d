import { parseCsv } from "./files/csv.js";
import { checkSize, decodeVerbatim, startsWith } from "./files/decode.js";
import type { Table } from "./files/table.js";

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of both .xls files and encrypted workbooks. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** A Markdown table is short, and has a rule under its header. */
const MARKDOWN = { most: 1_000_000, rule: /^[ \t]*\|?[ :]*-+[ :]*\|[ :]*-[-:| ]*\r?$/m };
const isMarkdown = (text: string): boolean => text.length < MARKDOWN.most && MARKDOWN.rule.test(text.slice(0, 20_000));

/**
 * Splits a CSV, a TSV, a Markdown table or a workbook (xlsx, xls, ods, numbers) into cells, in time linear in its size. The kind of file,
 * its encoding and its separator are told from its content.
 *
 * @param file - The file's bytes, or its text.
 * @param options - `sheet` names the sheet of a workbook. The default is the first with a header, visible ones first.
 * @throws {@link WorksheetError}, as a rejection, for another kind of file, a damaged one, or one past the limit.
 */
export async function readTable(file: Uint8Array | string, options: { sheet?: string } = {}): Promise<Table> {
  checkSize(file);
  if (typeof file !== "string" && (startsWith(file, ZIP) || startsWith(file, COMPOUND_FILE))) {
    const { readWorkbook } = await import("./files/workbook/read-workbook.js");
    return readWorkbook(file, startsWith(file, ZIP), options.sheet);
  }
  const { text, warning } = decodeVerbatim(file);
  const {
    rows,
    delimiter,
    warnings: notes = [],
  } = isMarkdown(text)
    ? (await import("./files/markdown.js")).parseMarkdown(text.replace(/^```.*$/gm, ""))
    : parseCsv(text);
  const warnings = warning ? [warning, ...notes] : notes;
  if (options.sheet !== undefined)
    warnings.push({ option: "sheet", code: "no-effect", message: "it is not used, since only a workbook has sheets" });
  return { rows, delimiter, ...(warnings.length > 0 ? { warnings } : {}) };
}
