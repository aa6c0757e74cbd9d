// Prices by the hour or the day, which come to so much a week once `lasts` says how many of those a week has.
import { curable, type Statement } from "../../search/remarks.js";
import { plainCharacters } from "./amount.js";

/** What such a price is for. */
export type WorkUnit = "hour" | "day";

const BY_UNIT = / ?(?:(?:\/ ?|\b(?:per|an?) )(hour|hr|h|day)|(?<!\p{L})(hourly|daily|p\/?h|day(?= rate)))(?!\p{L})/iu;
const IN_A_WEEK = /,? (?:at|of|for) (\d{1,3}(?:[.,]\d+)?) ?(h|d)(?:ours?|rs?|ays?)? ?(?:a |per |\/ ?)w(?:ee)?k$/i;

/** Parts a cell or a header, such as `£32/hr` or `Day rate`, from the hour or day that it is for. */
export function splitWorkUnit(text: string): { rest: string; per?: WorkUnit } {
  const match = text.length < 100 && /[hd]/i.test(text) ? BY_UNIT.exec(plainCharacters(text)) : null;
  if (!match) return { rest: text };
  return { rest: match.input.replace(match[0], "").trim(), per: /^d/i.test(match[1] || match[2]) ? "day" : "hour" };
}

/** Parts `1 year at 10 hours a week` into the length of time, and the hours or days in each week. */
export function splitWorkload(text: string): { rest: string; inWeek: Partial<Record<WorkUnit, number>> } {
  const match = IN_A_WEEK.exec(plainCharacters(text));
  if (!match) return { rest: text, inWeek: {} };
  const unit = match[2].toLowerCase() === "d" ? "day" : "hour";
  return { rest: match.input.slice(0, match.index), inWeek: { [unit]: Number(match[1].replace(",", ".")) } };
}

/** The week of the examples. */
export const USUAL_WEEK: Record<WorkUnit, number> = { hour: 10, day: 3 };

/** An example of `lasts` for prices by that unit. */
export const lastsWith = (per: WorkUnit): string => `1 year at ${USUAL_WEEK[per]} ${per}s a week`;

/** States that a price is by the hour or the day, where nothing says how many of those are paid for. */
export function needsWorkload(subject: string, per: WorkUnit): Statement {
  const fault = `${subject} is a price by the ${per}, and nothing says how many ${per}s you would pay for`;
  const words = `add a row such as "lasts,${lastsWith(per)}" above the header`;
  return curable("missing-setting", fault, words, { setting: "lasts", values: [lastsWith(per)] });
}
