// The inspection budget, the limit on inspections at once, and extras that end.
import type { Scenario, ScenarioBox } from "@pandora-search/planner";
import { quote } from "../../search/printable.js";
import { curable, type Remark } from "../../search/remarks.js";
import type { Search } from "../../search/search.js";
import { LAST_ROUND } from "../cells/rounds.js";
import { numberOfMoment, roundsOn, type Entry, type Timing } from "../rows/entry.js";
import { extraSetting } from "../rows/extra-setting.js";
import type { Sheet } from "../rows/notation.js";
import type { SearchTerms } from "../rows/search-terms.js";

/** The change by which an option loses its extra. One that has been gone for has won it or missed it for good. */
export function changesOf(
  { facts, extraUntil, applied, risks }: Entry,
  timing: Timing,
  goal: Scenario["goal"],
): ScenarioBox["changes"] {
  if (!extraUntil || !facts.extra) return undefined;
  const last = numberOfMoment(extraUntil);
  const hasApplied = risks?.hasApplied === true || risks?.answer === "yes";
  if (hasApplied && (applied ? numberOfMoment(applied) : timing.now) <= last) return undefined;
  const round = hasApplied ? 1 : Math.max(1, roundsOn(timing, last)[1] + 1);
  return round > LAST_ROUND ? undefined : [{ round, by: goal === "min" ? facts.extra : -facts.extra }];
}

/** The warnings on a limit that is passed already, or that does less than it seems to. */
export function notesOnLimits(
  sheet: Sheet,
  { scenario, position, calendar }: Pick<Search, "scenario" | "position" | "calendar">,
  rows: readonly Entry[],
  { direct: { budget, atOnce } }: SearchTerms,
  hasPerDay: boolean,
): Remark[] {
  const notes: Remark[] = [];
  const note = (name: "inspection budget" | "inspections at once", remark: Remark): void =>
    void notes.push({ ...extraSetting(sheet, name)?.place, ...remark });
  const { spent = 0, boxes = [] } = position;
  if (budget !== undefined && spent > budget) {
    const fault = `the rows record ${spent} spent on looking, which is over the budget of ${budget}, so nothing more is spent`;
    const cure = { setting: "inspection budget" };
    note("inspection budget", { ...curable("over-limit", fault, "raise it to go on", cure), prominent: true });
  }
  const pending = atOnce === undefined ? 0 : boxes.filter(({ status }) => status === "pending").length;
  if (pending > atOnce!) {
    const fault = `${pending} inspections are under way, which is more than ${atOnce} at once, so no more start for now`;
    const words = "note any result that has come, or raise the limit";
    const cure = { setting: "inspections at once" };
    note("inspections at once", { ...curable("over-limit", fault, words, cure), prominent: true });
  }
  if (atOnce !== undefined && !scenario.boxes.some(({ delay }) => delay)) {
    const fault = '"inspections at once" is not used, since every result comes at once';
    const words = 'give "result takes", or for how many fit in a day, "per day"';
    note("inspections at once", curable("no-effect", fault, words, { setting: "result takes" }));
  } else if (atOnce! > 1 && calendar && !hasPerDay) {
    const words = `to start several on one day, add a row "per day,${atOnce}"`;
    const cure = { setting: "per day", values: [String(atOnce)] };
    note("inspections at once", curable("read-as", "one inspection is started a day", words, cure));
  }
  const ends = sheet.columns.get("worth extra until");
  const bare = ends && rows.find(({ extraUntil, facts }) => extraUntil && !facts.extra);
  if (bare) {
    const fault = `this is not used, since ${quote(bare.facts.name)} has no "worth extra"`;
    const words = "give the amount of the discount there";
    notes.push({ row: bare.facts.row, ...ends, ...curable("no-effect", fault, words, { column: "worth extra" }) });
  }
  return notes;
}
