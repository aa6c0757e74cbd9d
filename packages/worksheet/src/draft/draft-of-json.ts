import type { Scenario, ScenarioBox } from "@pandora-search/planner";
import type { Box } from "@pandora-search/solver";
import { quote } from "../search/printable.js";
import { WorksheetError } from "../search/remarks.js";
import type { Draft } from "./draft.js";
import { DEFAULTED_COLUMNS, EXTRA_SETTINGS } from "../fields/extra.js";
import { namesIn, type FieldName, RECORDS } from "../fields/fields.js";
import { valueAt } from "../fields/paths.js";

/** A JSON problem as a sheet of rounds. */
export function draftOfProblem({ goal, fallback, horizon, boxes }: Scenario): Draft {
  return {
    title: "",
    settings: { goal: goal ?? "", fallback: String(fallback ?? "") },
    header: ["name", "cost", "value", "deadline", "available"],
    rows: boxes.map((box) => [
      box.name,
      String(box.cost),
      valueCell(box.value),
      String(box.deadline ?? ""),
      availableCell(box, horizon),
    ]),
  };
}

/**
 * A JSON scenario as a sheet of rounds.
 *
 * @throws {@link WorksheetError} if it says what a table cannot.
 */
export function draftOfScenario(scenario: Scenario): Draft {
  const { horizon, boxes } = scenario;
  refuseUnsayable(scenario);
  const { header, rows, ...plain } = draftOfProblem({
    ...scenario,
    horizon: undefined,
    boxes: boxes.map(fromItsArrival),
  });
  const used = namesIn(DEFAULTED_COLUMNS).filter((name) => boxes.some((box) => cellOf(name, box)));
  const search = [
    ...namesIn(EXTRA_SETTINGS).map((name) => [name, cellOf(name, scenario)]),
    ["decide by", `${horizon ?? ""}`],
  ];
  return {
    ...plain,
    search: Object.fromEntries(search.filter(([, text]) => text)) as Draft["search"],
    header: [...header, ...used],
    rows: rows.map((cells, row) => [...cells, ...used.map((name) => cellOf(name, boxes[row]))]),
  };
}

/** A field's cell for the box or the scenario that it sets, or "". */
function cellOf(name: FieldName, source: Scenario | ScenarioBox): string {
  const { sets, kind } = RECORDS[name];
  const value = sets && valueAt(source, sets);
  if (typeof value !== "number") return value ? "yes" : "";
  return kind === "chance" || kind === "share" ? chanceCell(value) : String(value);
}

function refuseUnsayable({ roundsPerDay = 1, sharedError, boxes }: Scenario): void {
  const late = boxes.find(({ appears = 1, halfLife, screen, unseen }) => appears > 1 && (halfLife ?? screen ?? unseen));
  // In a table, just the rows of outcomes with chances are independent.
  const apart = sharedError
    ? boxes.find(({ independent = false, value }) => independent !== ("type" in value && value.type === "discrete"))
    : undefined;
  const changing = boxes.find(({ changes }) => changes?.length);
  const field =
    roundsPerDay > 1
      ? '"roundsPerDay"'
      : late
        ? `"appears" for ${quote(late.name)}`
        : changing
          ? `"changes" for ${quote(changing.name)}`
          : apart && `"independent" its own way for ${quote(apart.name)}`;
  if (!field) return;
  const message = `it sets ${field}, which a table would lose: remove that field, or plan the file with the pandora command`;
  throw new WorksheetError([{ code: "not-editable", message }]);
}

/** Where a box can only be opened, to appear late is to be available late. */
function fromItsArrival(box: ScenarioBox): ScenarioBox {
  const { appears = 1, slots = [[1, Infinity]] } = box;
  if (appears === 1) return box;
  const ranges = slots.map(rangeOf).filter(([, last]) => last >= appears);
  return { ...box, slots: ranges.map(([first, last]) => [Math.max(first, appears), last]) };
}

function rangeOf(slot: NonNullable<Box["slots"]>[number]): readonly [number, number] {
  return typeof slot === "number" ? [slot, slot] : slot;
}

function chanceCell(chance: number): string {
  return `${Number((100 * chance).toPrecision(15))}%`;
}

function valueCell(value: Box["value"]): string {
  if (!("type" in value)) return "";
  if (value.type === "constant") return String(value.value);
  if (value.type === "samples") return Array.from(value.values).join(" | ");
  if (value.type === "normal") return `normal(${value.mean}, ${value.sd})`;
  if (value.type === "uniform") return `uniform(${value.min}, ${value.max})`;
  if (value.type !== "discrete") return JSON.stringify(value);
  return Array.from(value.values, (outcome, i) => `${chanceCell(value.probabilities[i])}: ${outcome}`).join(" | ");
}

/** A worksheet has no horizon, so it is folded into each option's rounds. */
function availableCell({ slots }: Box, horizon = Infinity): string {
  if (slots === undefined) return horizon < Infinity ? `1 to ${horizon}` : "";
  const ranges = slots.map(rangeOf).filter(([first]) => first <= horizon);
  if (ranges.length === 0) return "never";
  if (ranges[0][1] === Infinity) return `from ${ranges[0][0]}`;
  return ranges.map(([first, last]) => (first === last ? first : `${first} to ${Math.min(last, horizon)}`)).join("; ");
}
