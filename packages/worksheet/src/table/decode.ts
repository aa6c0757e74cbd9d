import { WorksheetError } from "../remarks.js";

/** The size of the largest file that is read: 256 MB. A caller that streams can stop once it holds more. */
export const maxFileBytes: number = 256 * 1024 * 1024;

const CURE = 'save it as "CSV UTF-8"';

/** The text of a UTF-8 file, with no byte order mark and with `\n` ending each line. */
export function decode(file: Uint8Array | string): string {
  if (file.length > maxFileBytes) {
    throw new WorksheetError([{ message: "the file is over the limit of 256 MB: leave out some options or columns" }]);
  }
  const text = typeof file === "string" ? file.replace(/^\ufeff/, "") : decodeBytes(file);
  return text.replace(/\r\n?/g, "\n");
}

function decodeBytes(bytes: Uint8Array): string {
  if (startsWith(bytes, [0x50, 0x4b, 0x03, 0x04]) || startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0])) {
    throw new WorksheetError([{ message: `the file is a workbook, and only CSV and JSON are read: ${CURE}` }]);
  }
  if (startsWith(bytes, [0xff, 0xfe]) || startsWith(bytes, [0xfe, 0xff]) || bytes.subarray(0, 2).includes(0)) {
    throw new WorksheetError([{ message: `the file is not UTF-8 text: ${CURE}` }]);
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder().decode(bytes);
    throw new WorksheetError([{ message: `line ${lineAt(text, text.indexOf("\ufffd"))} is not UTF-8 text: ${CURE}` }]);
  }
}

function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** The line, from 1, that holds a position in the text. */
export function lineAt(text: string, position: number): number {
  return text.slice(0, position).split("\n").length;
}
