import { fields, type Field as FieldRecord } from "@pandora-search/worksheet";
import type { Field } from "../kinds/field.js";

type Plain = Omit<Field, "when" | "read" | "write">;

/**
 * The field for each of the worksheet's settings or columns, by name. Those in `worded` come first, in the page's own
 * words. Any other has the label, help and example of its record, so a new one needs no change to the page.
 */
export function fieldsFromRecords<Words extends Partial<Plain>>(
  place: "setting" | "column",
  worded: Record<string, Words>,
): Record<string, Plain & Words> {
  const all: Record<string, Plain & Words> = {};
  for (const [name, words] of Object.entries(worded)) all[name] = { name, label: name, ...words };
  for (const record of fields.filter((each) => each[place])) {
    const { name, label, help, example } = record;
    all[name] = { name, label, ...controlOf(record), ...(worded[name] ?? { help, placeholder: `e.g. ${example}` }) };
  }
  return all;
}

function controlOf({ kind, choices }: FieldRecord): Partial<Plain> {
  if (kind === "yes-no") return { choices: { "": "No", yes: "Yes" } };
  if (choices) return { choices: { "": "Not set", ...Object.fromEntries(choices.map((text) => [text, text])) } };
  return { control: kind === "date" ? "date" : kind === "weekdays" ? "days" : undefined };
}
