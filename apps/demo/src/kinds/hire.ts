import { blankWorksheet, type Draft } from "@pandora-search/worksheet";
import { cellOf } from "../draft/cells.js";
import type { Kind } from "./kind.js";
import { range } from "./range.js";

export const hire: Kind = {
  start: "Hire someone",
  tile: { caption: "Who to interview, and when to offer", icon: "M8 7a4 4 0 108 0 4 4 0 10-8 0M4 21c0-9 16-9 16 0" },
  nouns: { option: "candidate", options: "candidates" },
  verbs: { inspect: "interview", screen: "screen", take: "make an offer to", takeIt: "make an offer" },
  recording: { inspected: "I interviewed them", result: "Their score", taken: "They said yes", gone: "They withdrew" },
  card: {
    hint: "Guess how low and how high each could score at an interview.",
    name: "Sam",
    price: { label: "Salary", example: "60000" },
    lines: [
      { value: range("Score out of 10", "5", "9") },
      { deadline: { label: "Decide by" } },
      { "pass chance": {}, "accept chance": {} },
    ],
  },
  questions: {
    "decide by": {},
    picks: { label: "How many people do you want?", brief: (text) => `hiring ${text}` },
    "point worth": {
      label: "How much more salary is a point of score worth?",
      brief: (_, money) => `a point is worth ${money}`,
    },
    "screen cost": { label: "What does a screening call cost you?" },
    cost: { label: "What does an interview cost you?", brief: (_, money) => `an interview costs ${money}` },
    "waiting cost": { label: "What does each day with the post empty cost?" },
    fallback: {
      label: "If you hire nobody, what would a stand-in score?",
      placeholder: "",
      brief: (text) => `a stand-in scores ${text}`,
    },
    // A fixed guess would be wrong at most levels of pay.
    "fallback price": { label: "What would that stand-in cost?", placeholder: "the highest salary", guess: topSalary },
  },
  defaults: {
    title: "Hiring",
    days: 21,
    cost: "400",
    header: ["name", "salary", "value", "cost", "deadline"],
    settings: {
      "per day": "1",
      workdays: "Mon-Fri",
      fallback: "5",
      picks: "1",
      "you pay": "salary",
      "point worth": "10000",
      "screen cost": "50",
      "pass chance": "70%",
      "accept chance": "80%",
      "waiting cost": "100",
    },
  },
  example: { title: "Hiring", csv: (today) => blankWorksheet({ today, kind: "hire" }) },
};

function topSalary(draft: Draft): string {
  const size = (text: string): number =>
    /k$/i.test(text) ? 1000 * parseFloat(text.replace(/^\D+/, "")) : Number(text.replace(/[.,]\d\d?$|\D/g, ""));
  const salaries = draft.rows.map((_, row) => cellOf(draft, row, "salary"));
  const plain = salaries.filter((text) => /^\p{Sc}?\d[\d., ]*k?$/iu.test(text));
  return plain.reduce((most, text) => (size(text) > size(most) ? text : most), "");
}
