import { createReadStream } from "node:fs";
import {
  maxFileBytes,
  readSearch,
  WorksheetError,
  type ReadOptions,
  type Remark,
  type Search,
} from "@pandora-search/worksheet";
import { Refusal, tell } from "./failure.js";
import { needsLines, remarkLine } from "./remark-line.js";
import { settingsIn } from "./setting-flags.js";
import { systemDate } from "./system-date.js";
import { progress } from "./terminal/progress.js";

const READ_FAILURES: Record<string, string> = {
  ENOENT: "there is no such file: check its name and folder",
  EISDIR: "this is a folder: name a worksheet or a JSON problem in it",
  EACCES: "you do not have permission to read this file",
};

/** Reading this much takes about a second. */
const LONG_READ_BYTES = 4_000_000;

/** The flags that bear on reading, besides those of the settings. */
export interface ReadFlags extends Pick<ReadOptions, "sheet"> {
  /** What the sheet's own headers mean. */
  column?: ReadOptions["columns"];
  /** Print data in place of words. */
  json?: boolean;
}

/**
 * Reads a file, or standard input for `-`, and prints its warnings, but for those that go beside an answer in words.
 * Throws a {@link Refusal} with every mistake.
 */
export async function loadSearch(file: string, flags: ReadFlags): Promise<Search> {
  const options = { ...settingsIn(flags), sheet: flags.sheet, columns: flags.column, systemDate: systemDate() };
  const label = labelOf(file);
  const bytes = await readBytes(file).catch((error: NodeJS.ErrnoException) => {
    throw new Refusal([`${label}: ${READ_FAILURES[error.code ?? ""] ?? `it cannot be read: ${error.message}`}`]);
  });
  if (bytes.length > LONG_READ_BYTES) progress.announce("Reading");
  const search = await refuseMistakes(file, () => readSearch(bytes, options));
  const notes = search.warnings.filter(({ prominent }) => flags.json || !prominent);
  if (notes.length > 0) tell(notes.map((note) => noteLine(file, note)));
  return search;
}

/** Does work on a file's content, and turns the mistakes that it finds into a {@link Refusal} that names the file. */
export async function refuseMistakes<T>(file: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof WorksheetError)) throw error;
    const lines = error.mistakes.flatMap((mistake) =>
      mistake.needs
        ? [`${labelOf(file)}: ${mistake.fault}, so the sheet still needs:`, ...needsLines(mistake.needs)]
        : `${labelOf(file)}: ${remarkLine(mistake)}`,
    );
    const notes = (error.warnings ?? []).map((note) => noteLine(file, note));
    const total = error.mistakes.reduce((sum, { count = 1 }) => sum + count, 0);
    throw new Refusal([...lines, ...notes, ...(total > 1 ? [`${total.toLocaleString("en")} mistakes to fix.`] : [])]);
  }
}

function noteLine(file: string, note: Remark): string {
  return `${labelOf(file)}: ${note.prominent ? "warning" : "note"}: ${remarkLine(note)}`;
}

function labelOf(file: string): string {
  return file === "-" ? "standard input" : file;
}

/** Stops just past the limit, which the worksheet reader then refuses, so an endless input cannot fill memory. */
async function readBytes(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  const stream = file === "-" ? process.stdin : createReadStream(file, { highWaterMark: 1 << 20 });
  for await (const chunk of stream as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > maxFileBytes) break;
  }
  return Buffer.concat(chunks);
}
