import type { Remark } from "../../search/remarks.js";

/** What a cell's reader throws. It knows the text; its caller knows the place. */
export class CellMistake extends Error {
  constructor(
    message: string,
    readonly curedBy?: Remark["curedBy"],
  ) {
    super(message);
  }

  /** The mistake as a remark, once its place is known. */
  at(place: Omit<Remark, "message">): Remark {
    return { ...place, message: this.message, ...(this.curedBy && { curedBy: this.curedBy }) };
  }
}

/** Returns what `read` makes of a cell, or else adds its complaint to `mistakes`, at `place`. */
export function attempt<T>(mistakes: Remark[], place: Omit<Remark, "message">, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof CellMistake)) throw error;
    mistakes.push(error.at(place));
    return undefined;
  }
}
