import type { Draft } from "@pandora-search/worksheet";
import { columnOf, defaultOf, paidColumns } from "../draft/cells.js";
import { currencyOf } from "../draft/currency.js";
import type { Field } from "../kinds/field.js";
import { kindOf } from "../kinds/kinds.js";
import { fieldsFromRecords } from "./record-fields.js";

/** The lines of a card: those always in view, and those under "More". */
export interface CardLayout {
  readonly main: Field[][];
  readonly more: Field[][];
}

/** The usual fields, in their order under "More". */
const USUAL = fieldsFromRecords<Partial<Field>>("column", {
  value: {},
  result: { placeholder: "or “waiting”" },
  inspected: { label: "Looked at on" },
  withdrawn: { label: "Gone" },
  "I took it": { label: "Taken by you" },
  cost: { label: "Cost of a look" },
  deadline: {},
  available: { label: "Dates and times", placeholder: "e.g. 9 Mar 10am" },
  "usually gone in": { placeholder: "e.g. 1 week" },
  "accept chance": { label: "Chance of a yes", placeholder: "100%" },
  "offer lasts": { label: "The offer lasts", placeholder: "e.g. 3 days" },
  "result takes": { label: "The result takes", placeholder: "no time" },
  "take unseen": { label: "Would take it unseen", choices: { "": "As for the rest", yes: "Yes", no: "No" } },
  "pass chance": { label: "Chance of passing", placeholder: "no screen" },
  "screen cost": { label: "Cost of a screen", placeholder: "0" },
  screened: { label: "Screen", choices: { "": "Not yet", passed: "Passed", failed: "Failed" } },
  repeats: { label: "More like it appear", placeholder: "e.g. 2 a week" },
});

/** Headers that give a value in several columns. A card has those that its sheet has. */
const SPREAD = /^(low|likely|high|min|max|mean|average|sd|median|p\d+)\b/i;

const inPairs = (fields: Field[]): Field[][] =>
  fields.flatMap((_, index) => (index % 2 === 0 ? [fields.slice(index, index + 2)] : []));

/** What a card asks, in the words of the search's kind, with a field for every column of the sheet. */
export function layoutOf(draft: Draft): CardLayout {
  const { card, nouns } = kindOf(draft);
  const field = (name: string, changes?: Partial<Field>): Field => {
    const usual = { ...USUAL[name], ...changes };
    return { ...usual, placeholder: defaultOf(draft, name) || usual.placeholder };
  };
  const own = (header: string): Field => ({ name: header, label: header });
  const paid = paidColumns(draft).map((name, index): Field => {
    if (!card.price || index > 0) return own(name);
    return {
      name,
      label: card.price.label,
      placeholder: `e.g. ${currencyOf(draft)}${card.price.example}`,
      control: "amount",
    };
  });
  const spread = draft.header.filter((header) => SPREAD.test(header)).map(own);
  const lines = card.lines.filter(({ value }) => !value || columnOf(draft, "value") >= 0 || spread.length === 0);
  if (columnOf(draft, "available") >= 0 && !lines.some(({ available }) => available)) lines.push({ available: {} });
  const main = [
    ...inPairs([{ name: "name", label: "Name", placeholder: `e.g. ${card.name}` }, ...paid]),
    ...inPairs(spread),
    ...lines.map((line) => Object.entries(line).map(([name, changes]) => field(name, changes))),
  ];
  // Day chips cannot hold dates or times, so their column is under "More" as well.
  const asked = main.flat().flatMap(({ name, control }) => (control === "days" ? [] : name));
  const rest = Object.keys(USUAL).filter((name) => name !== "value" && !asked.includes(name) && !SPREAD.test(name));
  const shown = new Set([...asked, ...rest].map((name) => columnOf(draft, name)));
  const more = [
    ...inPairs(rest.map((name) => field(name))),
    [{ name: "value", label: `This ${nouns.option}'s value, as text`, placeholder: "e.g. 20%: 240 | 80%: 0" }],
    ...inPairs(draft.header.filter((header, column) => header && !shown.has(column)).map(own)),
  ];
  return { main, more };
}
