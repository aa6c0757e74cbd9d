import {
  findDraftColumn,
  guessColumns,
  maxFileBytes,
  readDraft,
  readTable,
  searchOfTable,
  tableOfDraft,
  WorksheetError,
  type ColumnGuesses,
  type Draft,
} from "@pandora-search/worksheet";
import { systemDate } from "../draft/dates.js";
import { withColumn } from "../draft/edits.js";

/** What a column is taken for: one of a worksheet's, or "paid" or paid "once" on taking an option, or "unused". By its index. */
export type Meanings = Record<number, string>;

/** For a table that is pasted into a search: what that search's own labels mean, in lower case, and what a price is to it. */
export interface Hints {
  readonly labels: Record<string, string>;
  readonly price: string;
}

export interface FileColumn {
  readonly index: number;
  readonly header: string;
  readonly samples: string[];
  readonly meaning: string;
}

/** A file as read with some meanings, and what is still in doubt. A JSON problem has no columns to ask about. */
export interface Reading {
  readonly draft: Draft;
  readonly columns: FileColumn[];
  /** The required columns that no column is taken for. */
  readonly lacks: string[];
  /** Present if the values seem to be prices. */
  readonly goal?: "min";
  readonly doubts: { dateOrder: boolean; decimal: boolean };
}

/** Reads a file with the meanings that a person has chosen, and a guess at the others. */
export async function readingOf(file: File, chosen: Meanings, hints?: Hints): Promise<Reading> {
  // One byte past the limit is enough for the reader to refuse it.
  const bytes = new Uint8Array(await file.slice(0, maxFileBytes + 1).arrayBuffer());
  if (/^\s*\{/.test(await file.slice(0, 200).text()) || /\.json$/i.test(file.name))
    return { draft: await readDraft(bytes), columns: [], lacks: [], doubts: { dateOrder: false, decimal: false } };
  const table = await readTable(bytes);
  const { row, headers } = guessColumns(table);
  const plain = await readDraft(bytes);
  const guesses = hinted(
    headers.map((found) => firstMeaning(found, plain)),
    headers.map(({ header }) => header),
    hints,
  );
  const columns = headers.map((found, i) => {
    const index = found.column - 1;
    const samples = table.rows
      .slice(row, row + 20)
      .map((cells) => cells[index]?.trim())
      .filter(Boolean)
      .slice(0, 3);
    return { index, header: found.header, samples, meaning: chosen[index] ?? guesses[i] };
  });
  const mapping = Object.fromEntries(
    columns.flatMap(({ header, meaning }, i) => {
      const role = meaning === "paid" || meaning === "once" ? "unused" : meaning;
      return role === (headers[i].readAs ?? "unused") ? [] : [[header, role]];
    }),
  );
  const draft = Object.keys(mapping).length > 0 ? await readDraft(bytes, { columns: mapping }) : plain;
  const { needed, goal } = guessColumns(table, { columns: mapping });
  const lacks = needed.filter((name) => name !== "cost" || !draft.search?.["inspection cost"]);
  return {
    draft,
    columns,
    lacks,
    goal,
    doubts: { dateOrder: doubtsDates(draft, lacks), decimal: draft.settings.decimal === "?" },
  };
}

/** The guesses at the columns, put right by what the search that they are pasted into is known to hold. */
function hinted(guesses: string[], headers: string[], hints?: Hints): string[] {
  if (!hints) return guesses;
  const own = headers.map((header) =>
    Object.hasOwn(hints.labels, header.toLowerCase()) ? hints.labels[header.toLowerCase()] : undefined,
  );
  const all = guesses.map((guess, i) => own[i] ?? (own.includes(guess) ? "unused" : guess));
  const price = headers.findIndex(
    (header, i) => !own[i] && /^(price|quote|rent|salary|asking|monthly)\b/i.test(header),
  );
  const hasIt = all.some(
    (meaning, i) => i !== price && (meaning === hints.price || (hints.price === "value" && meaning === "low")),
  );
  if (price >= 0)
    all[price] = !hasIt
      ? hints.price
      : hints.price === "value" && /^quote/i.test(headers[price])
        ? "result"
        : all[price];
  return all.includes("name") || all[0] !== "unused" ? all : all.with(0, "name");
}

function firstMeaning({ column, readAs, guess, isPaid }: ColumnGuesses["headers"][number], draft: Draft): string {
  const paid = draft.search?.["you pay"];
  if (paid === undefined) return isPaid ? "paid" : (readAs ?? guess ?? "unused");
  const names = [paid, ...paid.split(/[,;+&|]|\band\b/i)];
  return names.some((name) => findDraftColumn(draft, name.trim()) === column - 1)
    ? "paid"
    : (readAs ?? guess ?? "unused");
}

function doubtsDates(draft: Draft, lacks: string[]): boolean {
  const whole = lacks.reduce((wider, name) => withColumn(wider, name), draft);
  const decimal = draft.settings.decimal === "?" ? "point" : draft.settings.decimal;
  try {
    searchOfTable(tableOfDraft({ ...whole, settings: { ...whole.settings, decimal } }), { systemDate: systemDate() });
    return false;
  } catch (error) {
    return error instanceof WorksheetError && error.mistakes.some(({ code }) => code === "date-order");
  }
}
