import {
  closeSync,
  openSync,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { maxFileBytes } from "@pandora-search/worksheet";
import { Refusal } from "./failure.js";

const WRITE_FAILURES: Record<string, string> = {
  EEXIST: "this already exists, and was left as it is: choose another name",
  ENOENT: "there is no such folder: make it first, or choose another",
  ENOTDIR: "there is no such folder: choose another",
  ENOSPC: "the disk is full: make room, or choose another folder",
  EDQUOT: "your share of the disk is full: make room, or choose another folder",
  EROFS: "the disk is read-only: choose another folder",
  EACCES: "you do not have permission to write here: choose another folder",
};

/** Writes a new file. Throws a {@link Refusal} if anything has that name. */
export function createFile(file: string, text: string): void {
  refuseOnFailure(file, () => {
    const descriptor = openSync(file, "wx");
    try {
      writeFileSync(descriptor, text);
    } catch (error) {
      // Half a file would block the next try.
      rmSync(file, { force: true });
      throw error;
    } finally {
      closeSync(descriptor);
    }
  });
}

/** The text of a file that `isOwn` accepts, or nothing if there is no file. Throws a {@link Refusal} for any other. */
export function readOwnFile(file: string, isOwn: (text: string) => boolean): string | undefined {
  if (!existsSync(file)) return undefined;
  return refuseOnFailure(file, () => {
    const stats = statSync(file);
    const text = stats.isFile() && stats.size <= maxFileBytes ? readFileSync(file, "utf8") : undefined;
    if (text !== undefined && isOwn(text)) return text;
    throw new Refusal([`${file}: pandora did not write this, so it was left as it is: choose another name`]);
  });
}

/**
 * Writes a new file, or replaces in one step a file whose text `isOwn` accepts, so that no reader sees half of it.
 * Throws a {@link Refusal} for any other file.
 */
export function writeOwnFile(file: string, text: string, isOwn: (text: string) => boolean): void {
  if (readOwnFile(file, isOwn) === undefined) return createFile(file, text);
  // Renaming over a file asks only for the folder's permission.
  if ((statSync(file).mode & 0o222) === 0)
    throw new Refusal([`${file}: this is read-only, so it was left as it is: allow writing, or choose another name`]);
  refuseOnFailure(file, () => {
    // Renaming onto a link would cut the link and leave its target out of date.
    const target = realpathSync(file);
    const draft = join(dirname(target), `.pandora-${process.pid}-${Date.now()}.tmp`);
    try {
      writeFileSync(draft, text, { flag: "wx", mode: statSync(file).mode, flush: true });
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

function refuseOnFailure<T>(file: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new Refusal([`${file}: ${WRITE_FAILURES[code] ?? `it cannot be written: ${message}`}`]);
  }
}
