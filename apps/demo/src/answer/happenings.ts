import type { Draft } from "@pandora-search/worksheet";
import { cellOf } from "../draft/cells.js";
import { withField, withSetting } from "../draft/edits.js";
import type { LiveOption } from "../solving/messages.js";

/** The column and the text that record each thing that can happen to an option and needs no date. */
const MARKS = {
  passed: ["screened", "passed"],
  failed: ["screened", "failed"],
  gone: ["withdrawn", "yes"],
  refused: ["they said", "no"],
  taken: ["I took it", "yes"],
} as const;

export type Happening = keyof typeof MARKS | "result" | "waiting" | "applied" | "accepted" | "longer";

/** What happened, with any result, on an ISO date or in a round. */
export interface News {
  readonly happening: Happening;
  readonly result: string;
  readonly moment: string;
}

export const isDated = (happening: Happening): boolean => !(happening in MARKS) && happening !== "longer";

/** Writes down what happened to an option. An inspection keeps the day on which it was first asked for. */
export function withHappening(
  draft: Draft,
  { row, stage, longer = {} }: LiveOption,
  { happening, result, moment }: News,
): Draft {
  if (happening === "longer")
    return Object.entries(longer).reduce((old, [column, text]) => withField(old, row, column, text), draft);
  if (happening === "applied") return withField(draft, row, "I applied", moment);
  if (happening === "accepted")
    return withField(result ? withField(draft, row, "result", result) : draft, row, "they said", moment);
  if (happening !== "result" && happening !== "waiting") {
    const [column, text] = MARKS[happening];
    return withField(draft, row, column, text);
  }
  const noted = withField(draft, row, "result", happening === "result" ? result : "waiting");
  if (cellOf(draft, row, "inspected").trim() || (stage !== "unscreened" && stage !== "uninspected")) return noted;
  const dated = withField(noted, row, "inspected", moment);
  // "Next round" sets today. Once an inspection is later than that, the inspections say which round it is.
  return Number(moment) > Number(draft.settings.today || NaN) ? withSetting(dated, "today", "") : dated;
}
