import { blankWorksheet } from "@pandora-search/worksheet";
import type { Kind } from "./kind.js";
import { range } from "./range.js";
import { STAR_DOUBTS, starQuestions, usesStars } from "./stars.js";

export const flat: Kind = {
  start: "Rent a home",
  tile: { caption: "Which to view, and when to apply", icon: "M3 11l9-8 9 8M5 9.5V21h5v-6h4v6h5V9.5" },
  nouns: { option: "home", options: "homes" },
  verbs: { inspect: "view", screen: "ring about", take: "apply for", takeIt: "apply for it" },
  recording: {
    inspected: "I viewed it",
    result: "Its worth to you",
    applied: "I applied",
    taken: "I took it",
    gone: "It has gone",
  },
  card: {
    hint: (draft) =>
      usesStars(draft)
        ? "Give each its rent, and stars for how much you like it from the listing, leaving the rent aside."
        : "Its worth is the most rent that you would pay for it. Guess how low and how high that could be once you have seen it.",
    name: "Canal Street",
    price: { label: "Rent", example: "1450" },
    lines: (draft) => [
      { value: usesStars(draft) ? { label: "Stars", control: "stars" } : range("Worth to you", "1400", "1700") },
    ],
    more: ["available", "deadline", "accept chance"],
  },
  questions: {
    ...starQuestions(
      {
        trade: "How much more a month would you pay for a 4-star place than a 3-star one?",
        price: "If none works out, you stay put or settle for worse. At what rent?",
        stars: "And how many stars has that place?",
        worth: "What is that place worth to you a month?",
      },
      0.1,
    ),
    "decide by": {},
    "application cost": { label: "What is the fee for applying?", placeholder: "0" },
    "answer takes": {
      label: "How long does a landlord's answer take?",
      placeholder: "no time",
      brief: (text) => `answers take ${text}`,
    },
    lasts: { label: "How long will you stay?", brief: (text) => `staying ${text}` },
    "accept chance": { label: "If you apply, how likely is a yes?", brief: (text) => `${text} say yes` },
    "usually gone in": { label: "How soon are half of such homes gone?" },
  },
  doubts: STAR_DOUBTS,
  hasStars: true,
  defaults: {
    title: "Finding a home",
    days: 14,
    header: ["name", "rent", "value", "cost"],
    settings: {
      "per day": "2",
      workdays: "all",
      "you pay": "rent",
      "values per": "month",
      lasts: "1 year",
      "give or take": "1",
      "hourly rate": "20",
      "inspection cost": "2h",
      "usually gone in": "10 days",
      "accept chance": "70%",
      "answer takes": "2 days",
      "yes lasts": "1 day",
      "learn from results": "30%",
    },
  },
  example: { title: "Finding a flat", csv: (today) => blankWorksheet({ today, kind: "flat" }) },
  matchesFile: ({ headers, paid, goal }) =>
    goal !== "min" && /\brent\b/i.test(paid) && /\b(flat|home|house|room|apartment|address)/i.test(headers),
};
