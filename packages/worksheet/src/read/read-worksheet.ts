import { looksLikeJson, readJsonProblem } from "./json-problem.js";
import type { ReadOptions } from "../search/read-options.js";
import type { Worksheet } from "../search/worksheet.js";
import { readTable } from "./read-table.js";
import { interpretTable } from "./interpret-table.js";

/**
 * Reads a worksheet (CSV, TSV or a workbook) or a JSON problem, told apart by content, in time linear in its size.
 *
 * @param file - The file's bytes, or its text.
 * @throws {@link WorksheetError} with every mistake found.
 * @example
 * ```ts
 * const { problem } = await readWorksheet("name,cost,value,deadline\nLoft,2,10 to 20,3");
 * problem.boxes[0].deadline; // 3
 * ```
 */
export async function readWorksheet(file: Uint8Array | string, options: ReadOptions = {}): Promise<Worksheet> {
  return looksLikeJson(file)
    ? readJsonProblem(file, options)
    : interpretTable(await readTable(file, { sheet: options.sheet }), options);
}
