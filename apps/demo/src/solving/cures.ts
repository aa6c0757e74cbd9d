import { fields, type Remark } from "@pandora-search/worksheet";

const ABOUT = "under About this search";

/** How to give each setting on the page, where the worksheet would say to add a row. */
const CURES: Record<string, string> = {
  "hourly rate": `say what an hour of your time is worth, ${ABOUT}, or write the cost as money`,
  lasts: `say, ${ABOUT}, how long you would keep it`,
  "values per": `say what period the amounts are for, ${ABOUT}, or write the period beside it`,
  "you pay": "if you pay it on taking an option, mark it as a price that you pay, unless the values include it already",
  goal: `say which is better, ${ABOUT}`,
  "learn from results": `turn on learning from results, ${ABOUT}`,
  fallback: `say ${ABOUT} what you would do otherwise, or that you must take one`,
};

/** A worksheet's remark, for someone who fills in a form and sees no file. */
export function inPageTerms({ message, code, fault, cure: { setting, column, values = [] } = {} }: Remark): string {
  if (code === "no-sure-option")
    return "no option is sure to be yours by the day that you must decide: allow more time, or say what you would do if none works out";
  if (code === "repeated-name") return `${fault}: give each its own`;
  if (!fault) return message;
  const label = fields.find(({ name }) => name === (setting ?? column))?.label;
  if (!setting)
    return label && /\brow\b|column|under "/.test(message.slice(fault.length))
      ? `${fault}: see “${label}”, under More`
      : message;
  return `${fault}: ${CURES[setting] ?? `set “${label ?? setting}”${values.length > 0 ? ` to ${values.join(" or ")}` : ""} ${ABOUT}`}`;
}
