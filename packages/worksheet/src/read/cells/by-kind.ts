import type { FieldRecord } from "../../fields/field.js";
import type { DecimalMark } from "./amount.js";
import { CellMistake } from "./cell-mistake.js";
import { readCostWithHours } from "./hours.js";
import { readChance, readCount, readSpan, readYes, saysNone } from "./terms.js";

/** What the reading of a cell depends on, besides its text. */
export interface CellContext {
  readonly mark: DecimalMark;
  readonly hourlyRate?: number;
  /** The unit in its column's header, or "". */
  readonly unit: string;
  /** Takes what the person should know of the reading. */
  readonly notes: string[];
}

const MAX_COUNT = 100;

/** Reads a cell of a field that `sets` something, as the scenario has it. Undefined means that the field does not apply. */
export function readByKind(field: FieldRecord, text: string, context: CellContext): number | true | undefined {
  const { mark, hourlyRate, unit, notes } = context;
  if (saysNone(text)) return undefined;
  switch (field.kind) {
    case "chance":
      return readChance(text, unit, notes);
    case "yes-no":
      return readYes(text, field.yesWhen!) || undefined;
    case "count":
      return readCount(text, MAX_COUNT, "a count");
    case "time": {
      const days = readSpan(text, unit, notes);
      if (field.toWhole || days > 0) return field.toWhole?.(days) ?? days;
      throw new CellMistake("it must be more than 0: for an option that goes today, set its deadline");
    }
    case "daily-cost": {
      const [, amount, period = "day"] = /^(.*?)(?: ?(?:a |per |each |\/ ?)(day|round|week))?$/is.exec(text)!;
      return readCostWithHours(amount, mark, hourlyRate, notes) / (period.toLowerCase() === "week" ? 7 : 1);
    }
    default:
      return readCostWithHours(text, mark, hourlyRate, notes);
  }
}
