import { checkLimits, LimitError } from "@pandora-search/planner";
import { quote } from "../search/printable.js";
import { curable, WorksheetError } from "../search/remarks.js";
import type { Search } from "../search/search.js";

/** Below this many options times rounds, no search is past the planner's limit. */
const SURELY_WITHIN = 250_000;

/** Refuses a search that is too large to plan, in the sheet's own words. */
export function refuseTooLarge({ scenario, position, options = [], calendar }: Search): void {
  const { boxes, horizon = Infinity, version } = scenario;
  if (boxes.length * horizon < SURELY_WITHIN || (options.length > 0 && version !== 2)) return;
  try {
    checkLimits(scenario, position);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const repeating = options.find(({ repeatOf }) => repeatOf !== undefined);
    const fault = `${boxes.length.toLocaleString("en")} options over so long a time pass the limit of 250,000 for options × ${calendar ? "days × inspections a day" : "rounds"}`;
    const words = `set an earlier "decide by", or ${repeating ? `let ${quote(repeating.repeatOf!)} repeat less often` : "leave out the least promising"}`;
    throw new WorksheetError([
      { ...(repeating && { row: repeating.row }), ...curable("too-large", fault, words, { setting: "decide by" }) },
    ]);
  }
}
