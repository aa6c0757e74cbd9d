import { printable } from "../printable.js";
import type { Worksheet } from "../worksheet.js";
import { count, formatNumber } from "./numbers.js";

/** Why no plan inspects an option, for each status that the solver gives it. */
export const UNUSABLE = {
  "cannot-pay": "Not worth the cost of inspecting",
  "no-round": "Never available in time",
} as const;

/** The title, and a sentence or two on what is being searched for. */
export function describeSearch({ title, problem }: Worksheet): { title?: string; overview: string } {
  const { boxes, goal, fallback = 0, horizon } = problem;
  const pace = `one inspection a round${horizon === undefined ? "" : ` up to round ${formatNumber(horizon)}`}`;
  const aim = goal === "min" ? "Lower is better; taking none costs" : "Higher is better; taking none gives";
  return {
    ...(title === undefined ? {} : { title: printable(title) }),
    overview: `${count(boxes.length, "option")}, ${pace}. ${aim} ${formatNumber(fallback)}.`,
  };
}
