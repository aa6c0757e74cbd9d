/* eslint-disable @typescript-eslint/no-require-imports --
 * The two libraries take longer to build their Unicode tables than Node takes to start. `require` puts that off until
 * some text needs them, and unlike `import()` it keeps these functions synchronous.
 */

/** Text in which every character takes one column: Latin letters, common punctuation and currency signs. */
const NARROW = /^[\x20-\x7e\xa0-\xac\xae-\u024f\u2010-\u2027\u20a0-\u20bf\u2212]*$/;

/** The columns that text takes on screen. */
export function widthOf(text: string): number {
  return NARROW.test(text) ? text.length : (require("string-width") as typeof import("string-width")).default(text);
}

/** Breaks text into lines of at most `width` columns, at spaces where it can. */
export function breakLines(text: string, width: number): string[] {
  if (widthOf(text) <= width) return [text];
  const room = Math.max(width, 2);
  if (NARROW.test(text)) return text.match(new RegExp(`[^ ](.{0,${room - 2}}[^ ])?(?= |$)|[^ ]{${room}}`, "g")) ?? [""];
  return (require("wrap-ansi") as typeof import("wrap-ansi")).default(text, room, { hard: true }).split("\n");
}
