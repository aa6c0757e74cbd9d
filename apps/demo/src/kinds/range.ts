import type { Field } from "./field.js";

export const AMOUNT = String.raw`-?\p{Sc}?\d[\d.,]*[km]?`;
const RANGE = new RegExp(`^(${AMOUNT})(?: to (${AMOUNT}))?$`, "iu");

/** A value that is typed as its low and high ends, with an example of each. */
export const range = (label: string, ...examples: [string, string]): Partial<Field> => ({
  label,
  parts: {
    inputs: ["low", "high"].map((end, i) => ({ label: `${label}, ${end}`, placeholder: `e.g. ${examples[i]}` })),
    split: (text) => {
      const [, low, high = low] = RANGE.exec(text) ?? [];
      return text === "" ? ["", ""] : low ? [low, high] : undefined;
    },
    join: ([low, high]) => (!low || !high ? "" : low === high ? low : `${low} to ${high}`),
    unfinished: "Give both ends: the same twice if you are sure.",
    hasChart: true,
  },
});
