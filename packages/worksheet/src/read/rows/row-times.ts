import { readAvailability } from "../cells/availability.js";
import { readMoment, type DateStyle } from "../cells/date.js";
import { readAnswer, yesOrNo } from "../cells/terms.js";
import type { Entry, Moment, MOMENTS } from "./entry.js";
import type { Row } from "./row.js";

const UNKNOWN = String.raw`|[-–—]+|\?+|n/?a|n\.a\.|tb[acd]|unknown`;
const ANY_TIME = new RegExp(`^(?:${UNKNOWN}|any(?: ?time| ?day)?|always|flexible|whenever)$`, "i");
const NO_DEADLINE = new RegExp(`^(?:${UNKNOWN}|none|no(?: deadline)?|never|open)$`, "i");

/** Returns a reader of the cells in each row that say when. */
export function timesReader(style: DateStyle): (row: Row) => Pick<Entry, "available" | (typeof MOMENTS)[number][0]> {
  const moment = remembering((text) => readMoment(text, style));
  const deadline = remembering((text) =>
    NO_DEADLINE.test(text) ? null : readMoment(text, style, ", or leave the cell empty for no deadline"),
  );
  const availability = remembering((text) => (/^never$/i.test(text) ? [] : readAvailability(text, style)));
  const ifDated = (text: string): Moment | undefined => (yesOrNo(text) === undefined ? moment(text) : undefined);
  return (row) => {
    const when = row.text("available");
    const isAnyTime = when === "" || ANY_TIME.test(when);
    if (when !== "" && isAnyTime && /^(?:\?|tb|unk|n)/i.test(when)) {
      row.note("available", `"${when}" is read as any time: write the days once you know them, or "never"`);
    }
    return {
      deadline: row.read("deadline", deadline) ?? undefined,
      extraUntil: row.read("worth extra until", deadline) ?? undefined,
      available: isAnyTime ? undefined : row.read("available", availability),
      inspected: row.readIfFilled("inspected", ifDated),
      applied: row.readIfFilled("I applied", ifDated),
      answered: row.readIfFilled("they said", (text) =>
        readAnswer(text) === "yes" && /\d/.test(text) ? moment(text.replace(/^yes[ ,:]*(on )?/i, "")) : undefined,
      ),
    };
  };
}

/** A long sheet names the same few days again and again. */
function remembering<T>(read: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    const remembered = known.get(text);
    if (remembered !== undefined) return remembered;
    const value = read(text);
    if (known.size < 4096) known.set(text, value);
    return value;
  };
}
