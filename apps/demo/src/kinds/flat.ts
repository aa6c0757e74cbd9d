import { blankWorksheet } from "@pandora-search/worksheet";
import { settingOf } from "../draft/cells.js";
import { withSetting } from "../draft/edits.js";
import type { Kind } from "./kind.js";
import { range } from "./range.js";

export const flat: Kind = {
  start: "Rent a home",
  tile: { caption: "Which to view, and when to apply", icon: "M3 11l9-8 9 8M5 9.5V21h5v-6h4v6h5V9.5" },
  nouns: { option: "home", options: "homes" },
  verbs: { inspect: "view", screen: "ring about", take: "apply for", takeIt: "apply for it" },
  recording: { inspected: "I viewed it", result: "Its worth to you", taken: "I took it", gone: "It has gone" },
  card: {
    hint: "Its worth is the most rent that you would pay for it. Guess how low and how high that could be once you have seen it.",
    name: "Canal Street",
    price: { label: "Rent a month", example: "1450" },
    lines: [
      { value: range("Worth to you", "1400", "1700") },
      { available: { label: "Viewing days (any, if none is picked)", control: "days" } },
    ],
  },
  questions: {
    "decide by": {},
    lasts: { label: "How long will you stay?", brief: (text) => `staying ${text}` },
    "fallback price": {
      label: "If you find none, what rent will you pay?",
      placeholder: "e.g. 1500",
      // That place is worth its rent, until the person says otherwise.
      write: (draft, text) => {
        const follows = settingOf(draft, "fallback") === settingOf(draft, "fallback price");
        return withSetting(follows ? withSetting(draft, "fallback", text) : draft, "fallback price", text);
      },
    },
    fallback: { label: "What is that place worth to you a month?", placeholder: "as much as its rent" },
    "usually gone in": { label: "How soon are half of such homes gone?" },
    "accept chance": { label: "If you apply, how likely is a yes?", brief: (text) => `${text} say yes` },
    "per day": {
      label: "How many viewings fit in a day?",
      brief: (text) => `${text} viewing${text === "1" ? "" : "s"} a day`,
    },
    arrivals: {},
  },
  defaults: {
    title: "Finding a home",
    days: 14,
    cost: "2h",
    header: ["name", "rent", "worth", "cost", "available", "deadline"],
    settings: {
      "per day": "2",
      workdays: "all",
      "you pay": "rent",
      "values per": "month",
      lasts: "1 year",
      "hourly rate": "20",
      "usually gone in": "10 days",
      "accept chance": "80%",
    },
  },
  example: { title: "Finding a flat", csv: (today) => blankWorksheet({ today, kind: "flat" }) },
  matchesFile: ({ headers, paid, goal }) =>
    goal !== "min" && /\brent\b/i.test(paid) && /\b(flat|home|house|room|apartment|address)/i.test(headers),
};
