import type { Remark } from "../../search/remarks.js";
import { refusal } from "./refusal.js";

/** The size of the largest file that is read: 256 MB. A caller that streams can stop once it holds more. */
export const maxFileBytes: number = 256 * 1024 * 1024;

const CURE = 'save it as "CSV UTF-8"';

/**
 * What other code pages look like in Windows-1252: a run of accented letters and signs (Cyrillic, Greek, East Asian),
 * a sign inside a word (Central European, Mac, DOS), or a byte that has no character.
 */
const GARBLED = /[\u00a1-\u2122]{4}|[a-z][¡-¬¯±³µ¶¸¹¼-¿ƒ„†‡ˆ‰‹˜›ŠŒŽŸ][a-z]|[\u0080-\u009f]/;

/** Refuses a file of more than {@link maxFileBytes}. */
export function checkSize(file: Uint8Array | string): void {
  if (file.length > maxFileBytes)
    throw refusal("the file is over the limit of 256 MB: leave out some options or columns", "too-large");
}

/** The text of a file, with no byte order mark and with `\n` ending each line. */
export function decode(file: Uint8Array | string): string {
  return decodeVerbatim(file).text.replace(/\r\n?/g, "\n");
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with its own line endings and any doubt about its letters. */
export function decodeVerbatim(file: Uint8Array | string): { text: string; warning?: Remark } {
  checkSize(file);
  if (typeof file === "string") return { text: file.replace(/^\ufeff/, "") };
  const wide = utf16Order(file);
  const text = decodeStrictly(file, wide ?? "utf-8");
  if (text !== undefined && !(wide ? text : text.slice(0, 2)).includes("\0")) return { text };
  if (wide || file.includes(0)) throw refusal(`the file is not text in UTF-8, UTF-16 or Windows-1252: ${CURE}`);
  return decodeDoubtfully(file);
}

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Without a mark, UTF-16 shows in its digits and separators, whose high bytes are zero. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, [0xff, 0xfe])) return "utf-16le";
  if (startsWith(bytes, [0xfe, 0xff])) return "utf-16be";
  const opening = bytes.subarray(0, 4096);
  const [even, odd] = [0, 1].map((parity) => opening.filter((byte, at) => byte === 0 && at % 2 === parity).length);
  if (Math.abs(odd - even) <= opening.length / 16) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeDoubtfully(bytes: Uint8Array): { text: string; warning?: Remark } {
  const utf8 = new TextDecoder().decode(bytes);
  if (startsWith(bytes, [0xef, 0xbb, 0xbf]) || isMostlySound(utf8)) {
    const line = lineAt(utf8, utf8.indexOf("\ufffd"));
    const message = `line ${line} has a byte that is not UTF-8 like the rest, shown as \ufffd: type that character again`;
    return { text: utf8, warning: { code: "encoding", message } };
  }
  // Unless it streams, Node 20 decodes this as Latin-1, which has no euro sign, dashes or curly quotes.
  const text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
  const garbled = text.search(GARBLED);
  if (garbled < 0) return { text };
  const message = `the file was read as Windows-1252, but line ${lineAt(text, garbled)} looks like another encoding: if names look wrong, ${CURE}`;
  return { text, warning: { code: "encoding", message } };
}

/** Other encodings seldom form UTF-8 sequences by chance, so those outnumber the broken ones only in UTF-8. */
function isMostlySound(utf8: string): boolean {
  let balance = 0;
  for (let at = 0; at < utf8.length; at++) {
    const code = utf8.charCodeAt(at);
    if (code > 0x7f) balance += code === 0xfffd ? -1 : 1;
  }
  return balance >= 0;
}

/** Whether a file opens with these bytes. */
export function startsWith(bytes: Uint8Array, signature: number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

/** The line, from 1, that holds a position in the text. */
function lineAt(text: string, position: number): number {
  return text.slice(0, position).split(/\r\n?|\n/).length;
}
