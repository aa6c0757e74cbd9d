/**
 * Makes text safe to show on one line of a terminal or a page, in linear time. Line breaks and tabs become a space.
 * Other control characters, and the marks that reorder text, become U+FFFD. It does not escape HTML.
 */
export function printable(text: string): string {
  return text.replace(/[\t\n\r\u2028\u2029]+/g, " ").replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** A cell's text as a message shows it: in quotes, and short. */
export function quote(text: string): string {
  return `"${printable(text.length > 60 ? `${text.slice(0, 60)}…` : text)}"`;
}
