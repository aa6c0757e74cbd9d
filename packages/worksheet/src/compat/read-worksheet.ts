import { solverInput } from "../advise/solver-input.js";
import type { Table } from "../read/files/table.js";
import { readRows } from "../read/search-of-table.js";
import { looksLikeJson, readJsonProblem } from "../read/json-problem.js";
import { readTable } from "../read/read-table.js";
import type { ReadOptions } from "../search/read-options.js";
import type { Worksheet } from "../search/worksheet.js";
import type { Search } from "../search/search.js";
import { paperPart } from "./paper-part.js";

/**
 * Reads a file as `readSearch` does, and gives the search in the solver's terms.
 *
 * @deprecated Use `readSearch`, and `solverInput` for a problem and its state.
 * @throws {@link WorksheetError} with every mistake found.
 */
export async function readWorksheet(file: Uint8Array | string, options: ReadOptions = {}): Promise<Worksheet> {
  if (!looksLikeJson(file)) return interpretTable(await readTable(file, { sheet: options.sheet }), options);
  const search = readJsonProblem(file, options);
  const { round = 1 } = search.position;
  const state = options.today === undefined ? {} : { round: round - 1, expiredBefore: round };
  return { problem: paperPart(search.scenario), state, warnings: search.warnings, ...beyondSolver(search) };
}

/**
 * Understands a table as `searchOfTable` does, and gives the search in the solver's terms.
 *
 * @deprecated Use `searchOfTable`, and `solverInput` for a problem and its state.
 * @throws {@link WorksheetError} with every mistake, or the solver's `InputError` for bad `options`.
 */
export function interpretTable(table: Table, options: ReadOptions = {}): Worksheet {
  const { search, assembly, timing } = readRows(table, options);
  const { scenario, position, options: facts = [], ...rest } = search;
  const { entries, horizon, countsDays } = assembly;
  const { goal, fallback } = scenario;
  const { round, calendar } = timing;
  const results = facts.filter(({ result }) => result !== undefined);
  const withdrawn = facts.filter((option) => option.withdrawn || option.expired || option.pending || option.taken);
  return {
    problem: {
      ...(goal && { goal }),
      ...(fallback !== undefined && { fallback }),
      ...(horizon && { horizon }),
      boxes: entries.map(({ box }) => box),
    },
    state: {
      ...(round > 0 && { round }),
      ...(results.length > 0 && { results: results.map(({ name, result }) => ({ box: name, value: result! })) }),
      ...(withdrawn.length > 0 && { withdrawn: withdrawn.map(({ name }) => name) }),
    },
    ...(countsDays && { scenario, position }),
    ...rest,
    options: facts,
    ...(calendar && { calendar }),
  };
}

function beyondSolver(search: Search): Pick<Worksheet, "scenario" | "position"> {
  return solverInput(search) ? {} : { scenario: { version: 2, ...search.scenario }, position: search.position };
}
