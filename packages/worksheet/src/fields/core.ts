// The fields of the plainest search. A near miss of one of these names is a mistake, since to skip it would change the plan.
import type { FieldTable } from "./field.js";

export const CORE_SETTINGS = {
  goal: {
    kind: "choice",
    help: "max, the default, if higher is better; min if the values are prices",
    example: "min",
    choices: ["max", "min"],
    option: "goal",
  },
  fallback: {
    kind: "amount",
    help: "What taking nothing gives or costs: 0 by default, or none if you must take one",
    example: "500",
    option: "fallback",
  },
  today: { kind: "date", help: "Where the search stands: a date, or a round", example: "2027-03-02", option: "today" },
  "per day": { kind: "count", help: "How many inspections fit in a day: 1 by default", example: "2", option: "perDay" },
  workdays: { kind: "weekdays", help: "When you can inspect: Mon-Fri by default", example: "all", option: "workdays" },
  "date order": {
    kind: "choice",
    help: "Whether the day or the month comes first in 03/04",
    example: "dmy",
    choices: ["dmy", "mdy"],
    option: "dateOrder",
  },
  decimal: {
    kind: "choice",
    help: "The mark before a number's fraction",
    example: "comma",
    choices: ["point", "comma"],
    option: "decimal",
  },
} as const satisfies FieldTable;

/** A header that `resembles` one of these is read as it, but only in a sheet that would otherwise lack the column. */
export const CORE_COLUMNS = {
  name: {
    kind: "text",
    help: "Required, and different in each row",
    example: "Loft",
    synonyms: ["option", "candidate", "box", "item", "option name", "candidate name"],
    resembles: /^(vendor|supplier|contractor|applicant|company|property|alternative|choice|title)(name)?$/,
  },
  cost: {
    kind: "cost",
    help: "What inspecting it costs, 0 or more",
    example: "60",
    synonyms: ["fee", "inspection cost", "inspection fee", "cost to inspect", "search cost"],
    resembles:
      /^((test|interview|viewing|visit|survey|evaluation|opening)(cost|fee)|costofinspection|inspectionprice)$/,
  },
  value: {
    kind: "estimate",
    help: "What inspecting it may show",
    example: "900 to 2600",
    synonyms: ["estimate", "worth", "distribution"],
  },
  low: {
    kind: "amount",
    help: "The least that its value can be. Without likely, low and high are a 90% range",
    example: "5",
    synonyms: ["min", "minimum", "lowest"],
  },
  likely: { kind: "amount", help: "Its most likely value", example: "14", synonyms: ["most likely", "mode"] },
  high: { kind: "amount", help: "The most that it can be", example: "20", synonyms: ["max", "maximum", "highest"] },
  mean: { kind: "amount", help: "The mean of a normal value", example: "70", synonyms: ["average"] },
  sd: { kind: "amount", help: "Its spread", example: "8", synonyms: ["stdev", "std dev", "standard deviation"] },
  deadline: {
    kind: "date",
    help: "The last day on which it can be inspected or taken; empty for none",
    example: "8 Mar 2027",
    synonyms: [
      "due",
      "due date",
      "due by",
      "expires",
      "expiry",
      "expiry date",
      "expiration",
      "valid until",
      "last round",
    ],
  },
  available: {
    kind: "dates",
    help: "When it can be inspected; empty for any time",
    example: "Tue, Thu",
    synonyms: ["availability", "slots", "time slots"],
  },
  result: {
    kind: "amount",
    help: "What inspecting it showed, or waiting, or failed",
    example: "1200",
    synonyms: ["results", "outcome", "observed"],
  },
  inspected: {
    kind: "date",
    help: "The day of that inspection",
    example: "1 Mar 2027",
    synonyms: ["inspected on", "inspected in"],
  },
  withdrawn: {
    kind: "yes-no",
    help: "Whether it has gone: yes, or a word such as rejected, sold or let",
    example: "yes",
    synonyms: ["withdrew", "gone"],
  },
} as const satisfies FieldTable;
