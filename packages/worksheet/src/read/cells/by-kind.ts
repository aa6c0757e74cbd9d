import type { FieldRecord } from "../../fields/field.js";
import { quote } from "../../search/printable.js";
import type { DecimalMark } from "./amount.js";
import { CellMistake } from "./cell-mistake.js";
import { readCostWithHours } from "./hours.js";
import { readChance, readCount, readSpan, readYes, saysNone, yesOrNo } from "./terms.js";

/** What the reading of a cell depends on, besides its text. */
export interface CellContext {
  readonly mark: DecimalMark;
  readonly hourlyRate?: number;
  /** The unit in its column's header, or "". For a cost, it is what follows a bare number. */
  readonly unit: string;
  /** Takes what the person should know of the reading. */
  readonly notes: string[];
}

const MAX_COUNT = 100;
/** What a yes stands for, and the planner's limit. */
const SHARE = { usual: 0.5, most: 0.9 };

/** Reads a cell as its record's kind says, and as the scenario has it. Undefined means that the field does not apply. */
export function readByKind(field: FieldRecord, text: string, context: CellContext): number | true | undefined {
  const { mark, hourlyRate, unit, notes } = context;
  if (field.sets && saysNone(text)) return undefined;
  switch (field.kind) {
    case "chance":
      return readChance(text, unit, notes);
    case "share": {
      const said = yesOrNo(text);
      if (said !== undefined) return said ? SHARE.usual : undefined;
      const share = /\d/.test(text) ? readChance(text, unit, notes) : NaN;
      if (share <= SHARE.most) return share || undefined;
      throw new CellMistake(`${quote(text)} cannot be used: write "yes", "no", or a share of up to 90%`);
    }
    case "yes-no":
      return readYes(text, field.yesWhen!) || undefined;
    case "count":
      return readCount(text, MAX_COUNT, "a count");
    case "time": {
      const days = readSpan(text, unit, notes);
      const whole = field.toWhole?.(days) ?? days;
      if (whole !== days)
        notes.push(
          `${quote(text)} is read as ${whole === 0 ? "the same day" : whole === 1 ? "1 day" : `${whole} days`}, since the plan counts whole days`,
        );
      if (field.toWhole || days > 0) return whole;
      throw new CellMistake("it must be more than 0: for an option that goes today, set its deadline");
    }
    case "daily-cost": {
      const [, amount, period = "day"] = /^(.*?)(?: ?(?:a |per |each |\/ ?)(day|round|week))?$/is.exec(text)!;
      return readCostWithHours(amount, mark, hourlyRate, notes) / (period.toLowerCase() === "week" ? 7 : 1);
    }
    default:
      return readCostWithHours(withSuffix(text, unit), mark, hourlyRate, notes);
  }
}

/** A bare number with the unit of its column after it. */
export function withSuffix(text: string, suffix: string): string {
  return suffix !== "" && /^[\d.,]+$/.test(text) ? text + suffix : text;
}
