// A person with a sheet: they read the printed advice, type in what happens, and ask again.

import { readFileSync } from "node:fs";
import { seededRandom } from "@pandora-search/distributions";
import { describeWorksheetPlan, planWorksheet, readSearch, writeCsv } from "../../src/index.js";

export const fixture = (name) => readFileSync(new URL(`../fixtures/advice/${name}`, import.meta.url), "utf8");

/** The ISO date so many days after Monday 1 March 2027. */
export const day = (days) => new Date(Date.UTC(2027, 2, 1 + days)).toISOString().slice(0, 10);

/** The text of a sheet, from its settings and a record for each row. */
export function csvOf({ settings, rows }) {
  const header = [...new Set(rows.flatMap(Object.keys))];
  const cells = rows.map((row) => header.map((name) => String(row[name] ?? "")));
  return writeCsv([...Object.entries(settings).map(([name, text]) => [name, String(text)]), header, ...cells]);
}

/** A sheet with some cells of one row, and some settings, typed in. */
export function typed(sheet, name, cells, settings = {}) {
  const rows = sheet.rows.map((row) => (row.name === name ? { ...row, ...cells } : row));
  return { settings: { ...sheet.settings, ...settings }, rows };
}

/** The search and its plan. Its `words`, and all of them as one `text`, are made when first read. */
export async function ask(sheet, { effort = 1, ...options } = {}) {
  const search = await readSearch(typeof sheet === "string" ? sheet : csvOf(sheet), options);
  const plan = planWorksheet(search, { effort });
  let words;
  return {
    search,
    plan,
    get words() {
      return (words ??= describeWorksheetPlan(search, plan));
    },
    get text() {
      return Object.values(this.words).flat().filter(Boolean).join("\n");
    },
  };
}

/** The first number in a text. */
export const numberIn = (text) => Number(/-?\d[\d,]*(\.\d+)?/.exec(text)[0].replaceAll(",", ""));

/** A small sheet with any mix of features. Each row's estimate is normal, with a deviation of 100. */
export function randomSheet(seed) {
  const random = seededRandom(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  const some = (chance, cells) => Object.fromEntries(Object.entries(cells).filter(() => random() < chance));
  const goal = pick("max", "min");
  const rows = Array.from({ length: pick(2, 3, 3, 4) }, (_, i) => ({
    name: "ABCD"[i],
    mean: pick(950, 1000, 1000, 1080),
    sd: 100,
    cost: pick(2, 10, 25),
    ...some(0.25, {
      deadline: day(pick(1, 2, 4)),
      "usually gone in": pick("3 days", "10 days"),
      "accept chance": pick("60%", "90%"),
      "result takes": pick("1 day", "2 days"),
      "offer lasts": pick("0 days", "2 days"),
      "answer takes": pick("1 day", "2 days"),
      "application cost": 5,
      "yes is binding": "yes",
    }),
    ...some(0.1, { "pass chance": "70%", "take unseen": "yes" }),
  }));
  if (random() < 0.4) rows.push({ name: "Held", mean: 1000, sd: 100, cost: 0, result: pick(980, 1040) });
  const settings = {
    today: day(0),
    goal,
    fallback: goal === "min" ? 1300 : 700,
    workdays: "all",
    "decide by": day(pick(3, 5)),
    ...some(0.3, { "per day": 2, "waiting cost": pick(2, 10), picks: 2, "learn from results": "yes" }),
  };
  return { settings, rows };
}
