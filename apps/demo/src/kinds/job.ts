import { blankWorksheet } from "@pandora-search/worksheet";
import { addDays, isDate, systemDate } from "../draft/dates.js";
import type { Field } from "./field.js";
import type { Kind } from "./kind.js";
import { range } from "./range.js";

const DAY = 86_400_000;

type Cell = (name: string) => string;

/** An offer in hand is a row with a result and no application. "?" stands for pay that is yet to be typed. */
const stageOf = (cell: Cell): string => (cell("I applied") ? "applied" : cell("result") ? "offer" : "");
const at =
  (...stages: string[]) =>
  (cell: Cell): boolean =>
    stages.includes(stageOf(cell));

/** The columns that do not apply to an offer in hand. */
const OF_APPLYING = ["answer takes", "accept chance", "application cost"];

const STAGE: Partial<Field> = {
  label: "Applied?",
  choices: { "": "Not yet", applied: "Yes", offer: "Offered" },
  read: stageOf,
  write: (stage, cell) => ({
    "I applied": stage === "applied" ? cell("I applied") || systemDate() : "",
    result: stage === "offer" ? cell("result") || "?" : "",
    ...Object.fromEntries(OF_APPLYING.map((name) => [name, stage === "offer" ? "-" : cell(name).replace(/^-$/, "")])),
  }),
};

const PAY = range("Pay", "48000", "55000");

const HEARING: Partial<Field> = {
  label: "When should you hear?",
  control: "date",
  when: at("applied"),
  read: (cell) =>
    isDate(cell("I applied")) && /^\d+ days$/.test(cell("answer takes"))
      ? addDays(cell("I applied"), parseInt(cell("answer takes")))
      : "",
  write: (date, cell) => {
    const days = Math.round((Date.parse(date) - Date.parse(cell("I applied"))) / DAY);
    return { "answer takes": days > 0 && days < 1000 ? `${days} days` : "" };
  },
};

export const job: Kind = {
  start: "Find a job",
  tile: { caption: "Where to apply, and which offer to hold", icon: "M3 8h18v12H3zM9 8V4h6v4M3 13h18" },
  nouns: { option: "job", options: "jobs" },
  verbs: {
    inspect: "ask about the pay at",
    screen: "ring",
    take: "apply to",
    takeIt: "apply",
    apply: "apply to",
    accept: "accept",
  },
  recording: {
    inspected: "I know the pay",
    result: "The pay",
    applied: "I applied",
    taken: "I accepted it",
    gone: "It has gone",
  },
  card: {
    hint: () => "List the offers that you have, and the jobs that you have applied for or might.",
    name: "Northside Clinic",
    beside: { stage: STAGE },
    lines: () => [
      { value: { ...PAY, parts: { ...PAY.parts!, unfinished: undefined }, when: at("", "applied") } },
      {
        "accept chance": { label: "Chance of an offer", when: at("", "applied") },
        "answer takes": { label: "Time to hear", when: at("") },
        hearing: HEARING,
      },
      {
        result: {
          label: "Its pay",
          control: "amount",
          placeholder: "e.g. 50000",
          when: at("offer"),
          read: (cell) => cell("result").replace("?", ""),
          write: (text) => ({ result: text || "?" }),
        },
        deadline: { label: "I have it until", when: at("offer") },
      },
    ],
    more: ["worth extra", "yes lasts", "application cost"],
  },
  questions: {
    fallback: {
      label: "What do you earn now, or without any of these?",
      control: "amount",
      placeholder: "e.g. 42000",
      brief: (_, money) => `you have ${money} now`,
    },
    "decide by": {},
    "yes lasts": { label: "How long do you get to think over an offer?", brief: (text) => `an offer lasts ${text}` },
    "application cost": {
      label: "What does an application take, interviews included?",
      brief: (_, money) => `applying takes ${money}`,
    },
  },
  required: ["fallback"],
  oneEndWillDo: true,
  owesNews: true,
  defaults: {
    title: "Finding a job",
    days: 60,
    header: ["name", "value", "cost"],
    // The pay is not known until there is an offer, so there is nothing to inspect.
    cells: { available: "never" },
    settings: {
      workdays: "all",
      "inspection cost": "0",
      "take unseen": "yes",
      "hourly rate": "25",
      "application cost": "6h",
      "accept chance": "30%",
      "answer takes": "2 weeks",
      "yes lasts": "5 days",
      "learn from results": "30%",
    },
  },
  example: { title: "Finding a job", csv: (today) => blankWorksheet({ today, kind: "job" }) },
};
