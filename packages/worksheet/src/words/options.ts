import { distribution } from "@pandora-search/distributions";
import { assessBoxes, type Box } from "@pandora-search/solver";
import { printable } from "../printable.js";
import type { Worksheet } from "../worksheet.js";
import { formatNumber } from "./numbers.js";
import { describeSearch, UNUSABLE } from "./search.js";
import { describeValue, formatResult } from "./value.js";

/** How a worksheet was understood, in plain words. All of its text is {@link printable}. */
export interface WorksheetDescription {
  /** The worksheet's title. */
  title?: string;
  /** How many options there are, the goal and the fallback. */
  overview: string;
  /** One for each option, in the worksheet's order. */
  options: OptionDescription[];
}

/** How one option was understood. */
export interface OptionDescription {
  /** Its name. */
  option: string;
  /** What inspecting it costs. */
  cost: string;
  /** What inspecting it may show. */
  value: string;
  /** The mean of that value, rounded. */
  average: string;
  /** Its deadline, or "none". */
  deadline: string;
  /** When it can be inspected, or "any". */
  available: string;
  /** Why no plan inspects it, if that is so. */
  unusable?: string;
}

/** Says how each option was understood, in linear time. The wording is for people and may change. */
export function describeWorksheet(worksheet: Worksheet): WorksheetDescription {
  const options = assessBoxes(worksheet.problem).map(({ mean, status }, index) => {
    const { name, cost, value, deadline, slots } = worksheet.problem.boxes[index];
    return {
      option: printable(name),
      cost: formatNumber(cost),
      value: describeValue(value),
      average: formatResult(mean, distribution(value)),
      deadline: deadline === undefined ? "none" : formatNumber(deadline),
      available: describeSlots(slots),
      ...(status === "usable" ? {} : { unusable: UNUSABLE[status] }),
    };
  });
  return { ...describeSearch(worksheet), options };
}

function describeSlots(slots: Box["slots"]): string {
  if (slots === undefined) return "any";
  return slots.map((slot) => (Array.isArray(slot) ? slot.join(" to ") : slot)).join(", ") || "never";
}
