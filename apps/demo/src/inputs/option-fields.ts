import { markOf } from "../draft/amounts.js";
import { columnOf, defaultOf, paidColumns, settingOf } from "../draft/cells.js";
import type { PageDraft } from "../draft/page-draft.js";
import type { Target } from "../intake/clipboard.js";
import type { Field } from "../kinds/field.js";
import type { Line } from "../kinds/kind.js";
import { kindOf } from "../kinds/kinds.js";
import { usesStars } from "../kinds/stars.js";
import { fieldsFromRecords } from "./record-fields.js";

/** The lines of a card. */
export interface CardLayout {
  /** Those always in view; the few under "More", with what has happened to an option that has been dealt with; and all others. */
  readonly main: Field[][];
  readonly more: Field[][];
  readonly history: Field[][];
  readonly rest: Field[][];
  /** The card's words for each column of the sheet. */
  readonly labels: Map<number, string>;
  readonly hasStars: boolean;
  readonly mark: string;
}

const HISTORY = ["result", "inspected", "I applied", "they said", "withdrawn", "I took it"];

/** The usual fields, in their order under "More". */
const USUAL = fieldsFromRecords<Partial<Field>>("column", {
  value: {},
  result: { placeholder: "or “waiting”" },
  inspected: { label: "Looked at on" },
  withdrawn: { label: "Gone" },
  "I took it": { label: "Taken by you" },
  cost: { label: "Cost of a look" },
  deadline: {},
  available: { label: "When it can be seen", placeholder: "e.g. Sat, or 9 Mar 10am" },
  "usually gone in": { placeholder: "e.g. 1 week" },
  "accept chance": { label: "Chance of a yes", placeholder: "100%" },
  "offer lasts": { label: "The offer lasts", placeholder: "e.g. 3 days" },
  "result takes": { label: "The result takes", placeholder: "no time" },
  "take unseen": { label: "Would take it unseen", choices: { "": "As for the rest", yes: "Yes", no: "No" } },
  "pass chance": { label: "Chance of passing", placeholder: "no screen" },
  "screen cost": { label: "Cost of a screen", placeholder: "0" },
  screened: { label: "Screen", choices: { "": "Not yet", passed: "Passed", failed: "Failed" } },
  "worth extra": { label: "Worth more to me by", placeholder: "0" },
  "worth extra until": { label: "Last day of that extra" },
  "answer takes": { label: "Their answer takes", placeholder: "no time" },
  "I applied": { label: "Applied on" },
  "they said": { label: "Their answer", placeholder: "yes, no or its date" },
  repeats: { label: "More like it appear", placeholder: "e.g. 2 a week" },
});

/** Headers that give a value in several columns. A card has those that its sheet has. */
const SPREAD = /^(low|likely|high|min|max|mean|average|sd|median|p\d+)\b/i;

const inPairs = (fields: Field[]): Field[][] =>
  fields.flatMap((_, index) => (index % 2 === 0 ? [fields.slice(index, index + 2)] : []));

/** What a card asks, in the words of the search's kind, with a field for every column of the sheet. */
export function layoutOf(draft: PageDraft): CardLayout {
  const { card, nouns } = kindOf(draft);
  const field = (name: string, changes?: Partial<Field>): Field => {
    const usual = { ...USUAL[name], name, ...card.fields?.[name], ...changes };
    return {
      ...usual,
      placeholder: (name === "value" ? draft.usualValue : defaultOf(draft, name)) || usual.placeholder,
    };
  };
  const fieldsOf = (line: Line): Field[] => Object.entries(line).map(([name, changes]) => field(name, changes));
  const own = (header: string): Field => ({ name: header, label: draft.ownHeaders?.[header] ?? header });
  const paid = paidColumns(draft).map((name, index): Field => {
    if (!card.price || index > 0) return own(name);
    const header = draft.header[columnOf(draft, name)] ?? "";
    const period = /week|\bp\/?w\b/i.test(header)
      ? "week"
      : /year|annual/i.test(header)
        ? "year"
        : settingOf(draft, "values per");
    return {
      name,
      label: card.price.label + (period && ` a ${period}`),
      placeholder: `e.g. ${card.price.example}`,
      control: "amount",
    };
  });
  const spread = draft.header.filter((header) => SPREAD.test(header)).map(own);
  const lines = card.lines(draft).filter(({ value }) => !value || columnOf(draft, "value") >= 0 || spread.length === 0);
  const main = [
    ...inPairs([
      { name: "name", label: "Name", placeholder: `e.g. ${card.name}` },
      ...paid,
      ...fieldsOf(card.beside ?? {}),
    ]),
    ...inPairs(spread),
    ...lines.map(fieldsOf),
  ];
  const asked = main.flat().map(({ name }) => name);
  const unasked = (names: string[]): Field[] =>
    names.filter((name) => !asked.includes(name)).map((name) => (asked.push(name), field(name)));
  const [ranges, others] = [true, false].map((isRange) =>
    unasked(card.more.filter((name) => (name === "value") === isRange)),
  );
  const more = [...ranges.map((one) => [one]), ...inPairs(others)];
  const history = inPairs(unasked(HISTORY));
  const usual = unasked(Object.keys(USUAL).filter((name) => name !== "value" && !SPREAD.test(name)));
  const shown = new Set(asked.map((name) => columnOf(draft, name)));
  const rest = [
    ...inPairs(usual),
    [{ name: "value", label: `This ${nouns.option}'s value, as text`, placeholder: "e.g. 20%: 240 | 80%: 0" }],
    ...inPairs(draft.header.filter((header, column) => header && !shown.has(column)).map(own)),
  ];
  const labels = new Map([rest, history, more, main].flat(2).map(({ name, label }) => [columnOf(draft, name), label]));
  return { main, more, history, rest, labels, hasStars: usesStars(draft), mark: markOf(draft) };
}

/** The places on a card that a paste fills, from left to right and down. */
export function targetsOf({ main, more }: CardLayout): Target[] {
  const plain = main.flat().filter(({ write }) => !write);
  // A second column is a range sooner than an extra, where the range is under "More".
  const fields = [plain[0], ...more.flat().filter(({ parts }) => parts), ...plain.slice(1)];
  return fields.flatMap(
    ({ name, label, parts }) =>
      parts?.inputs.map((input, part) => ({ name, label: input.label, part, parts })) ?? { name, label },
  );
}
