import { looksLikeJson, readJsonProblem } from "./json-problem.js";
import type { ReadOptions } from "../search/read-options.js";
import type { Search } from "../search/search.js";
import { readTable } from "./read-table.js";
import { searchOfTable } from "./search-of-table.js";

/**
 * Reads a worksheet (CSV, TSV or a workbook) or a JSON problem, told apart by content, in time linear in its size.
 *
 * @param file - The file's bytes, or its text.
 * @throws {@link WorksheetError} with every mistake found.
 * @example
 * ```ts
 * const { scenario } = await readSearch("name,cost,value,deadline\nLoft,2,10 to 20,3");
 * scenario.boxes[0].deadline; // 3
 * ```
 */
export async function readSearch(file: Uint8Array | string, options: ReadOptions = {}): Promise<Search> {
  return looksLikeJson(file)
    ? readJsonProblem(file, options)
    : searchOfTable(await readTable(file, { sheet: options.sheet }), options);
}
