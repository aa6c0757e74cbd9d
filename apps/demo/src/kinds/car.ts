import { blankWorksheet } from "@pandora-search/worksheet";
import { shareOfPrice } from "../draft/amounts.js";
import type { Parts } from "./field.js";
import type { Kind } from "./kind.js";
import { PART, partsIn } from "./range.js";

const TWO_OUTCOMES = new RegExp(String.raw`^([\d.,]+)%: (${PART}) \| ([\d.,]+)%: (${PART})$`, "iu");
const USUAL_CHANCE = "70";

const SOUND_OR_NOT: Parts = {
  inputs: [
    { label: "Worth if sound", placeholder: "e.g. 9900" },
    { label: "Worth if not", placeholder: "e.g. 7500" },
    { label: "% chance sound", placeholder: USUAL_CHANCE },
  ],
  split: (text) => {
    if (text === "") return ["", "", ""];
    const [, chance, sound, rest, faulty] = TWO_OUTCOMES.exec(text) ?? [];
    return Math.round(parseFloat(chance) + parseFloat(rest)) >= 99 ? partsIn(sound, faulty, chance) : undefined;
  },
  join: ([sound, faulty, typed]) => {
    const chance = typed.replace(/ ?%$/, "").replace(",", ".") || USUAL_CHANCE;
    const rest = Math.max(0, Number((100 - Number(chance)).toFixed(6)) || 0);
    return sound || faulty || typed ? `${chance}%: ${sound || "?"} | ${rest}%: ${faulty || "?"}` : "";
  },
  doubt: ([, , chance]) =>
    /^0?[.,]\d+$/.test(chance)
      ? `That is under 1%. Did you mean ${Math.round(100 * Number(chance.replace(",", ".")))}?`
      : undefined,
  unfinished: "Give its worth in both cases.",
};

export const car: Kind = {
  start: "Buy something used",
  tile: { caption: "Which to check, and when to buy", icon: "M3 3h9l9 9-9 9-9-9zM7 8a1 1 0 102 0 1 1 0 10-2 0" },
  nouns: { option: "listing", options: "listings" },
  verbs: { inspect: "check", screen: "look up the history of", take: "buy", takeIt: "buy it" },
  recording: {
    inspected: "I checked it",
    result: "What it proved to be worth",
    applied: "I made an offer",
    taken: "I bought it",
    gone: "It has gone",
    outcomes: ["It is sound", "It has a fault"],
  },
  card: {
    hint: () => "Say what each is worth to you if a check finds it sound, and if it finds a fault.",
    name: "Blue hatchback",
    price: { label: "Asking price", example: "9500" },
    lines: () => [{ value: { label: "Worth", parts: SOUND_OR_NOT } }],
    more: ["cost", "deadline", "take unseen"],
  },
  questions: {
    "decide by": {},
    "inspection cost": {
      label: "What does a check cost?",
      guess: (draft) => shareOfPrice(draft, 0.015, 1),
      brief: (_, money) => `a check costs ${money}`,
    },
    "usually gone in": { label: "How soon are half of such listings sold?" },
  },
  defaults: {
    title: "Buying something used",
    days: 14,
    header: ["name", "price", "worth", "cost"],
    settings: { "per day": "1", workdays: "all", "you pay": "price", "usually gone in": "10 days" },
  },
  example: { title: "Buying a used car", csv: (today) => blankWorksheet({ today, kind: "car" }) },
};
