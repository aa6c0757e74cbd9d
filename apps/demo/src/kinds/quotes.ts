import { blankWorksheet } from "@pandora-search/worksheet";
import type { Kind } from "./kind.js";
import { range } from "./range.js";

const OWN_RANGE = range("Likely price", "11000", "14000");

export const quotes: Kind = {
  start: "Get quotes",
  tile: { caption: "Who to ask, and when to accept", icon: "M5 3h10l4 4v14H5zM9 9h3M9 13h6M9 17h6" },
  nouns: { option: "firm", options: "firms" },
  verbs: { inspect: "ask for a quote from", screen: "check out", take: "accept the quote from", takeIt: "accept it" },
  recording: {
    inspected: "I have the quote",
    result: "The price quoted",
    applied: "I said yes to them",
    taken: "I accepted it",
    gone: "They dropped out",
  },
  card: {
    hint: () => "A name is enough. If you would pay more for one firm, say how much.",
    name: "Oak Joinery",
    beside: { "worth extra": { label: "I would pay more by", control: "amount", placeholder: "0", help: undefined } },
    // A search from a file, or from before there was a usual range, has one on each card.
    lines: (draft) => (draft.guessed ? [] : [{ value: OWN_RANGE }]),
    more: ["value", "result", "result takes", "deadline"],
    fields: {
      value: OWN_RANGE,
      result: { label: "Its quote, if you have it", placeholder: "" },
      "result takes": { label: "The quote takes" },
      deadline: { label: "The quote holds until" },
    },
  },
  required: ["usual value"],
  owesNews: true,
  questions: {
    "usual value": {
      ...range("Your guess at the price", "11000", "14000"),
      read: (draft) => draft.usualValue ?? "",
      write: (draft, usualValue) => ({ ...draft, usualValue }),
      brief: (text) => `the job costs ${text}`,
    },
    "decide by": {},
    "must take": {},
    fallback: { label: "If you take none, what will you pay instead?", placeholder: "" },
    "waiting cost": { label: "What does each day's delay cost you?" },
    "result takes": { label: "How long does a quote take?", brief: (text) => `quotes take ${text}` },
    "inspection cost": {
      label: "What does getting a quote cost, in money or hours?",
      brief: (_, money) => `a quote costs ${money}`,
    },
  },
  defaults: {
    title: "Getting quotes",
    days: 21,
    header: ["name", "value", "cost"],
    settings: {
      goal: "min",
      fallback: "none",
      "per day": "2",
      workdays: "Mon-Fri",
      "hourly rate": "20",
      "waiting cost": "10",
      "result takes": "3 days",
      "inspection cost": "1h",
      "learn from results": "50%",
    },
  },
  example: { title: "Getting quotes", csv: (today) => blankWorksheet({ today, kind: "quotes" }) },
  matchesFile: ({ headers, goal }) => goal === "min" && /\b(quot|tender)/i.test(headers),
};
