import { blankWorksheet } from "@pandora-search/worksheet";
import { shareOfPrice } from "../draft/amounts.js";
import { settingOf } from "../draft/cells.js";
import type { Kind } from "./kind.js";
import { range } from "./range.js";
import { STAR_DOUBTS, starQuestions, usesStars } from "./stars.js";

export const hire: Kind = {
  start: "Hire someone",
  tile: { caption: "Who to interview, and when to offer", icon: "M8 7a4 4 0 108 0 4 4 0 10-8 0M4 21c0-9 16-9 16 0" },
  nouns: { option: "candidate", options: "candidates" },
  verbs: { inspect: "interview", screen: "screen", take: "make an offer to", takeIt: "make an offer" },
  recording: {
    inspected: "I interviewed them",
    result: "Their score",
    applied: "I made an offer",
    taken: "I hired them",
    gone: "They withdrew",
  },
  card: {
    hint: (draft) =>
      usesStars(draft)
        ? "Give each the salary that they want, and stars for what you know of them so far."
        : "Guess how low and how high each could turn out at an interview.",
    name: "Sam",
    price: { label: "Salary", example: "60000" },
    lines: (draft) => [
      {
        value: usesStars(draft)
          ? { label: "Stars so far", control: "stars" }
          : settingOf(draft, "point worth")
            ? range("Score out of 10", "5", "9")
            : range("Worth a year", "55000", "75000"),
      },
    ],
    more: ["deadline", "accept chance", "available"],
  },
  questions: {
    ...starQuestions(
      {
        trade: "How much more salary would you pay a 4-star person than a 3-star one?",
        price: "If you hire none of them, what will a stand-in cost a year?",
        stars: "And how many stars would that stand-in have?",
        worth: "What would that stand-in score, or be worth?",
      },
      0.15,
    ),
    "decide by": {},
    picks: { label: "How many people do you want?", brief: (text) => `hiring ${text}` },
    "answer takes": { label: "How long do they take to answer an offer?", brief: (text) => `answers take ${text}` },
    "inspection cost": {
      label: "What does an interview cost you?",
      guess: (draft) => shareOfPrice(draft, 0.005, 1),
      brief: (_, money) => `an interview costs ${money}`,
    },
    "waiting cost": {
      label: "What does each day with the post empty cost?",
      guess: (draft) => shareOfPrice(draft, 0.001, 1),
    },
  },
  doubts: STAR_DOUBTS,
  hasStars: true,
  owesNews: true,
  defaults: {
    title: "Hiring",
    days: 21,
    header: ["name", "salary", "value", "cost"],
    settings: {
      "per day": "2",
      workdays: "Mon-Fri",
      picks: "1",
      "you pay": "salary",
      "give or take": "1",
      "accept chance": "80%",
      "answer takes": "3 days",
      "yes is binding": "yes",
      "learn from results": "30%",
    },
  },
  example: { title: "Hiring", csv: (today) => blankWorksheet({ today, kind: "hire" }) },
};
