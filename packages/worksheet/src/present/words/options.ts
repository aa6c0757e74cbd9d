import { distribution } from "@pandora-search/distributions";
import type { Box } from "@pandora-search/solver";
import { assessOptions } from "../../advise/statuses.js";
import { printable } from "../../search/printable.js";
import type { Search } from "../../search/search.js";
import { searchOf, type Worksheet } from "../../search/worksheet.js";
import { formatDate } from "../figures/dates.js";
import { figuresOf } from "../figures/figures.js";
import { formatNumber } from "../figures/numbers.js";
import { describeValue, roundResult } from "../figures/value.js";
import { UNUSABLE } from "./left-out.js";
import { describeOverview } from "./overview.js";
import { describeSum, describeTerms } from "./terms.js";

/** How a worksheet was understood, in plain words. All of its text is {@link printable}. */
export interface WorksheetDescription {
  /** The worksheet's title. */
  title?: string;
  /** Where the search stands, how many options there are, the goal and the fallback. */
  overview: string;
  /** One for each option, in the worksheet's order. */
  options: OptionDescription[];
  /** The unit of each `value`, `average` and `result`, such as "a month" or "points", if they have one. */
  unit?: string;
  /** The sum that makes the fallback comparable, if the sheet asks for one. */
  fallbackSum?: string;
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
  /** Its deadline, as a date or a round, or "none". */
  deadline: string;
  /** When it can be inspected, or "any". */
  available: string;
  /** What it says beyond the paper's model, such as how soon it may go, if anything. */
  terms?: string;
  /** The sum that makes its average value comparable, if the sheet asks for one. */
  sum?: string;
  /** What inspecting it showed, if that is done. */
  result?: string;
  /** Why no plan inspects it, if that is so: it may be inspected already, withdrawn or expired. */
  unusable?: string;
}

/** Says how each option was understood, in linear time. The wording is for people and may change. */
export function describeWorksheet(sheet: Search | Worksheet): WorksheetDescription {
  const search = searchOf(sheet);
  const { scenario, position, calendar } = search;
  const figures = figuresOf(search);
  const passed = new Set(position.boxes?.filter(({ status }) => status === "passed").map(({ box }) => box));
  const day = calendar || !search.options ? "day" : "round";
  const options = assessOptions(search).map(({ status }, index) => {
    const box = scenario.boxes[index];
    const { mean } = distribution(box.value);
    const { name, cost, deadline, slots } = box;
    const facts = search.options?.[index];
    const terms = [describeTerms(search, box, figures, day), passed.has(name) && "has passed its screen"]
      .filter(Boolean)
      .join("; ");
    const sum = describeSum(search, figures, mean, facts);
    return {
      option: printable(name),
      cost: (facts?.typed?.cost ? `${printable(facts.typed.cost)} = ` : "") + figures.money(cost),
      value: describeValue(box, figures),
      average: figures.bare(roundResult(figures.typed(mean, name), figures.typedValue(box))),
      ...(search.calendar
        ? {
            deadline: facts?.deadline ? formatDate(facts.deadline) : "none",
            available: printable(facts?.available || "any"),
          }
        : { deadline: deadline === undefined ? "none" : formatNumber(deadline), available: describeSlots(slots) }),
      ...(sum ? { sum } : {}),
      ...(terms ? { terms } : {}),
      ...(facts?.result === undefined ? {} : { result: figures.bare(figures.typed(facts.result, name)) }),
      ...(status === "usable" ? {} : { unusable: UNUSABLE[status] }),
    };
  });
  const fallbackSum =
    !figures.mustTake && (scenario.fallback || figures.pays())
      ? describeSum(search, figures, scenario.fallback ?? 0)
      : "";
  return {
    ...describeOverview(search),
    options,
    ...(figures.unit && { unit: figures.unit.trim() }),
    ...(fallbackSum && { fallbackSum }),
  };
}

function describeSlots(slots: Box["slots"]): string {
  if (slots === undefined) return "any";
  return slots.map((slot) => (Array.isArray(slot) ? slot.join(" to ") : slot)).join(", ") || "never";
}
