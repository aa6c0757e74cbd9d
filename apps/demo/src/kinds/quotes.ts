import { blankWorksheet } from "@pandora-search/worksheet";
import type { Kind } from "./kind.js";
import { range } from "./range.js";

export const quotes: Kind = {
  start: "Get quotes",
  tile: { caption: "Who to ask, and when to accept", icon: "M5 3h10l4 4v14H5zM9 9h3M9 13h6M9 17h6" },
  nouns: { option: "firm", options: "firms" },
  verbs: { inspect: "ask for a quote from", screen: "check out", take: "accept the quote from", takeIt: "accept it" },
  recording: {
    inspected: "I have the quote",
    result: "The price quoted",
    taken: "I accepted it",
    gone: "They dropped out",
  },
  card: {
    hint: "Guess how low and how high each quote could come in.",
    name: "Oak Joinery",
    lines: [{ value: range("Likely price", "11000", "14000") }, { "result takes": { label: "The quote takes" } }],
  },
  questions: {
    "decide by": {},
    "must take": {},
    fallback: { label: "If you take none, what will you pay instead?", placeholder: "" },
    "waiting cost": { label: "What does each day's delay cost you?" },
    cost: {
      label: "What does getting a quote cost, in money or hours?",
      brief: (_, money) => `a quote costs ${money}`,
    },
  },
  defaults: {
    title: "Getting quotes",
    days: 21,
    cost: "1h",
    header: ["name", "value", "cost", "result takes"],
    settings: {
      goal: "min",
      fallback: "none",
      "per day": "2",
      workdays: "Mon-Fri",
      "hourly rate": "20",
      "waiting cost": "10",
      "result takes": "3 days",
    },
  },
  example: { title: "Getting quotes", csv: (today) => blankWorksheet({ today, kind: "quotes" }) },
  matchesFile: ({ headers, goal }) => goal === "min" && /\b(quot|tender)/i.test(headers),
};
