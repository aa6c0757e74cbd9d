import type { Field } from "./field.js";

const AMOUNT = String.raw`-?\p{Sc}?\d[\d.,]*[km]?`;
/** One part of a value, which is "?" while it is missing. */
export const PART = String.raw`${AMOUNT}|\?`;
export const partsIn = (...texts: string[]): string[] => texts.map((text) => text.replace("?", ""));
const RANGE = new RegExp(`^(${PART})(?: to (${PART}))?$`, "iu");

/** A value that is typed as its low and high ends, with an example of each. */
export const range = (label: string, ...examples: [string, string]): Pick<Field, "label" | "parts"> => ({
  label,
  parts: {
    inputs: ["low", "high"].map((end, i) => ({ label: `${label}, ${end}`, placeholder: `e.g. ${examples[i]}` })),
    split: (text) => {
      const [, low, high = low] = RANGE.exec(text) ?? [];
      return text === "" ? ["", ""] : low ? partsIn(low, high) : undefined;
    },
    join: ([low, high]) => (low === high ? low : `${low || "?"} to ${high || "?"}`),
    unfinished: "Give both ends: the same twice if you are sure.",
    hasChart: true,
  },
});
