import type { Kind } from "./kind.js";
import { range } from "./range.js";

export const other: Kind = {
  start: "Something else",
  nouns: { option: "option", options: "options" },
  verbs: { inspect: "inspect", screen: "screen", take: "take", takeIt: "take it" },
  recording: {
    inspected: "I inspected it",
    result: "What it showed",
    applied: "I applied",
    taken: "I took it",
    gone: "It has gone",
  },
  card: {
    hint: () => "Guess how low and how high each could turn out, in the same unit as the cost of a look.",
    name: "Plan A",
    lines: () => [{ value: range("Value", "100", "300") }, { cost: {}, deadline: {} }],
    more: ["available", "result takes", "accept chance"],
  },
  questions: {
    goal: {},
    "must take": {},
    fallback: { label: "What do you get, or pay, if you take none?", placeholder: "0" },
    "decide by": {},
  },
  defaults: {
    title: "My search",
    days: 14,
    header: ["name", "value", "cost", "deadline"],
    settings: { workdays: "all", "inspection cost": "0", "learn from results": "30%" },
  },
  isGeneral: true,
};
