const GUARDED = /^'+\s*[=+\-@\t\r]/;
const RISKY = /^'*\s*[=+\-@\t\r]/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?(e[+-]?\d+)?$/;

/** Puts an apostrophe before text that a spreadsheet would run, or that {@link unguard} would shorten. */
export function guard(cell: string): string {
  return RISKY.test(cell) && !NEGATIVE_NUMBER.test(cell) ? `'${cell}` : cell;
}

/** The inverse of {@link guard}. */
export function unguard(cell: string): string {
  return GUARDED.test(cell) ? cell.slice(1) : cell;
}
