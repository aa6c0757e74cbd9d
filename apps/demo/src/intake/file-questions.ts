import { medianOf, shareOfPrice, written } from "../draft/amounts.js";
import { withSetting } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import { withGuesses } from "../kinds/guesses.js";
import { KIND_NAMES, KINDS } from "../kinds/kinds.js";
import { originOf } from "../kinds/origin.js";
import type { Reading } from "../solving/reading.js";

type Topic = "goal" | "spread" | "period" | "lasts" | "point" | "cost" | "date order" | "decimal";
export type FileAnswers = Partial<Record<Topic, string>>;

export interface FileQuestion {
  readonly topic: Topic;
  readonly text: string;
  /** Each answer and its label. Without them the answer is typed. */
  readonly choices?: Record<string, string>;
  /** Absent where a wrong guess would go unnoticed: the person must answer. */
  readonly guess?: string;
}

const VALUES = /^(value|low|likely|high|mean|p\d.*)$/;
/** One amount, which says nothing of how far out it may be. */
const SINGLE = /^(about |~ ?|c\. ?)?\p{Sc}? ?\d[\d.,]*[km]? ?\p{Sc}?$|^[★⭐]|^\d ?(\/|out of|star)/iu;

/** What the file leaves in doubt, given the answers so far. */
export function questionsOf({ draft, columns, lacks, goal, doubts }: Reading, answers: FileAnswers): FileQuestion[] {
  const { settings, search = {} } = draft;
  const wordsOf = (meanings: RegExp): string =>
    columns.flatMap(({ meaning, header, samples }) => (meanings.test(meaning) ? [header, ...samples] : [])).join(" ");
  const [values, paid] = [wordsOf(VALUES), wordsOf(/^(paid|once)$/)];
  const recurs = /\b(rent|month(ly)?|pcm|week(ly)?|pw)\b/i.test(`${values} ${paid}`)
    ? /\b(week(ly)?|pw)\b/i.test(paid)
      ? "week"
      : "month"
    : "once";
  const areScores = /\b(score|rating|stars|points)|★/i.test(values);
  const asksPeriod = !search.lasts && !search["you pay"] && (paid !== "" || recurs !== "once");
  const arePrices = goal === "min" || /\b(price|quot|bid|tender)/i.test(`${draft.title} ${wordsOf(/^result$/)}`);
  const areWorths = /\b(worth|value|score|rating|benefit|profit|gain)/i.test(values);
  const estimates = columns.find(({ meaning }) => meaning === "value")?.samples ?? [];
  const questions: (FileQuestion | false)[] = [
    !settings.goal &&
      (!paid || goal === "min") &&
      !search["point worth"] && {
        topic: "goal",
        text: "Is a higher value better?",
        choices: { max: "Yes, higher is better", min: "No, they are prices: lower is better" },
        guess: arePrices === areWorths ? undefined : arePrices ? "min" : "max",
      },
    !search["give or take"] &&
      estimates.filter((text) => SINGLE.test(text)).length > estimates.length / 2 && {
        topic: "spread",
        text: "Where a value is a single figure, how far out could it be?",
        choices: areScores
          ? { "1": "About a point", "2": "About two points", exact: "It is exact" }
          : { "10%": "About 10%", "20%": "About 20%", "40%": "About 40%", exact: "It is exact" },
        guess: areScores ? "1" : undefined,
      },
    !search["point worth"] &&
      areScores && {
        topic: "point",
        text: "What is one more point of score worth to you, in money?",
      },
    asksPeriod && {
      topic: "period",
      text: "Are the amounts a month's?",
      choices: { once: "No, paid once", week: "A week's", month: "A month's", year: "A year's" },
      guess: recurs,
    },
    asksPeriod &&
      (answers.period ?? recurs) !== "once" && { topic: "lasts", text: "For how long would you pay?", guess: "1 year" },
    lacks.includes("cost") && { topic: "cost", text: "What does it cost you to look into one, time included?" },
    doubts.dateOrder && {
      topic: "date order",
      text: "Which day is 03/04?",
      choices: { dmy: "3 April", mdy: "March 4" },
    },
    doubts.decimal && {
      topic: "decimal",
      text: "How does the file write one and a half?",
      choices: { point: "1.5", comma: "1,5" },
    },
  ];
  return questions.filter((question) => question !== false);
}

/** The file's draft with the answers written in, and with every column that a plan needs. With no answers, only its columns are settled. */
export function answered(reading: Reading, given?: FileAnswers): PageDraft {
  const { columns, lacks } = reading;
  const answers: FileAnswers = Object.fromEntries(
    given ? questionsOf(reading, given).map(({ topic, guess }) => [topic, given[topic] ?? guess]) : [],
  );
  let { draft } = reading;
  for (const name of ["goal", "date order", "decimal"] as const) {
    if (answers[name]) draft = withSetting(draft, name, answers[name]);
  }
  // The usual fallback of 0 would be a price that nothing can beat.
  if (answers.goal === "min" && !draft.settings.fallback) draft = withSetting(draft, "fallback", "none");
  const prices = columns.filter(({ meaning }) => meaning === "paid" || meaning === "once");
  const paid = prices.map(({ index }) => draft.header[index]);
  // Where amounts recur, each of several prices must say how often it is paid.
  for (const { index, meaning } of answers.lasts && (prices.length > 1 || prices[0]?.meaning === "once")
    ? prices
    : []) {
    const header = draft.header[index];
    const period = meaning === "once" || /deposit|fee/i.test(header) ? "once" : `per ${answers.period}`;
    if (!/\b(once|week|month|year|annual|pw|pcm)/i.test(header))
      draft = { ...draft, header: draft.header.with(index, `${header} (${period})`) };
  }
  const search = {
    "you pay": paid.join(" + "),
    "point worth": answers.point,
    "give or take": answers.spread === "exact" ? undefined : answers.spread,
    lasts: answers.lasts,
    "inspection cost": answers.cost,
    "values per": answers.lasts && answers.period,
  };
  for (const [name, text] of Object.entries(search)) {
    if (text || (text === "" && draft.search?.[name])) draft = withSetting(draft, name, text);
  }
  const filler = (name: string, row: number): string => (name === "name" ? `Option ${row + 1}` : "");
  const { header } = draft;
  const rows = draft.rows.map((cells, row) =>
    cells.some(Boolean) ? [...header.map((_, i) => cells[i] ?? ""), ...lacks.map((name) => filler(name, row))] : cells,
  );
  const file = {
    headers: columns.map(({ header }) => header).join(" "),
    paid: paid.join(" "),
    goal: draft.settings.goal,
  };
  const kind = KIND_NAMES.find((name) => KINDS[name].matchesFile?.(file));
  const renamed = columns.filter((column) => column.meaning !== "unused" && header[column.index] !== column.header);
  const ownHeaders = Object.fromEntries(renamed.map((column) => [header[column.index], column.header]));
  const whole = {
    ...draft,
    ...(kind && { kind }),
    ...(renamed.length > 0 && { ownHeaders }),
    ...originOf(draft),
    header: [...header, ...lacks],
    rows,
  };
  if (!given) return whole;
  // Scores for a price need something to be set against, which the card then asks about.
  const lacksFallback = answers.point && paid.length > 0 && !draft.settings.fallback;
  const guessed = lacksFallback
    ? {
        ...withSetting(
          withSetting(whole, "fallback", written(whole, Math.max(0, Math.round(medianOf(whole, "value")) - 1) || 0)),
          "fallback price",
          shareOfPrice(whole, 1, 3),
        ),
        guessed: ["fallback", "fallback price"],
      }
    : whole;
  return withGuesses({ ...guessed, rows: [] }, () => guessed);
}
