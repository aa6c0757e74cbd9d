import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FOLDER = process.env.BENCH_DATA ?? fileURLToPath(new URL("../../../../shared/data", import.meta.url));

/** The text of a file of public data, which the project does not carry; undefined if it is not there. */
export function readData(name: string): string | undefined {
  return existsSync(join(FOLDER, name)) ? readFileSync(join(FOLDER, name), "utf8") : undefined;
}
