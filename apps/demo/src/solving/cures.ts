import type { Remark } from "@pandora-search/worksheet";

const ABOUT = "under About this search";

/** How to give each setting on the page, where the worksheet would say to add a row. */
const CURES: Record<string, string> = {
  "hourly rate": `say what an hour of your time is worth, ${ABOUT}, or write the cost as money`,
  lasts: `say, ${ABOUT}, how long you would keep it`,
  "values per": `say what period the amounts are for, ${ABOUT}, or write the period beside it`,
  "you pay": "if you pay it on taking an option, mark it as a price that you pay, unless the values include it already",
  goal: `say which is better, ${ABOUT}`,
};

/** A worksheet's remark, for someone who fills in a form and sees no file. */
export function inPageTerms({ message, code, fault, cure: { setting, values = [] } = {} }: Remark): string {
  if (!fault || !setting) return message;
  if (setting in CURES) return `${fault}: ${CURES[setting]}`;
  if (values.includes("none")) return `${fault}: give it ${ABOUT}, or say there that you must take one`;
  if (values.length > 1) return `${fault}: set "${setting}" to ${values.join(" or ")} ${ABOUT}`;
  return code === "missing-setting" ? `${fault}: give "${setting}" ${ABOUT}` : message;
}
