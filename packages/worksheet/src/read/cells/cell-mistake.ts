import type { Place, Remark, Statement } from "../../search/remarks.js";

/** What a cell's reader throws. It knows the text; its caller knows the place. */
export class CellMistake extends Error {
  readonly statement: Statement;

  constructor(said: string | Statement) {
    super(typeof said === "string" ? said : said.message);
    this.statement = typeof said === "string" ? { code: "bad-cell", message: said } : said;
  }

  /** The same mistake in other words. */
  reworded(change: (words: string) => string): CellMistake {
    const { message, fault } = this.statement;
    return new CellMistake({ ...this.statement, message: change(message), ...(fault && { fault: change(fault) }) });
  }
}

/** Returns what `read` makes of a cell, or else adds its complaint to `mistakes`, at `place`. */
export function attempt<T>(mistakes: Remark[], place: Place, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof CellMistake)) throw error;
    mistakes.push({ ...place, ...error.statement });
    return undefined;
  }
}
