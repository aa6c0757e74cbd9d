import { createReadStream } from "node:fs";
import {
  describeRemark,
  maxFileBytes,
  readWorksheet,
  WorksheetError,
  type ReadOptions,
  type Worksheet,
} from "@pandora-search/worksheet";
import { Refusal, tell } from "./failure.js";

const READ_FAILURES: Record<string, string> = {
  ENOENT: "there is no such file: check its name and folder",
  EISDIR: "this is a folder: name a worksheet or a JSON problem in it",
  EACCES: "you do not have permission to read this file",
};

/** Reads a file, or standard input for `-`, and prints its warnings. Throws a {@link Refusal} with every mistake. */
export async function loadWorksheet(file: string, { goal, fallback }: ReadOptions): Promise<Worksheet> {
  const label = file === "-" ? "standard input" : file;
  const bytes = await readBytes(file).catch((error: NodeJS.ErrnoException) => {
    throw new Refusal([`${label}: ${READ_FAILURES[error.code ?? ""] ?? `it cannot be read: ${error.message}`}`]);
  });
  try {
    const worksheet = await readWorksheet(bytes, { goal, fallback });
    tell(worksheet.warnings.map((warning) => `${label}: note: ${describeRemark(warning)}`));
    return worksheet;
  } catch (error) {
    if (!(error instanceof WorksheetError)) throw error;
    const lines = error.mistakes.map((mistake) => `${label}: ${describeRemark(mistake)}`);
    throw new Refusal(lines.length > 1 ? [...lines, `${lines.length} mistakes to fix.`] : lines);
  }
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
