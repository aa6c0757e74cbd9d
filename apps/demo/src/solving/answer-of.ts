import {
  describeWorksheetPlan,
  placeInDraft,
  type Draft,
  type OptionFacts,
  type Remark,
  type Search,
  type WorksheetPlan,
} from "@pandora-search/worksheet";
import { addDays } from "../draft/dates.js";
import type { PageDraft } from "../draft/page-draft.js";
import { kindOf } from "../kinds/kinds.js";
import { inPageTerms } from "./cures.js";
import type { Answer, LiveOption, PlacedRemark } from "./messages.js";
import { shapeOf } from "./shape.js";

export function placed(remark: Remark, draft: Draft): PlacedRemark {
  const { setting, search, row, column } = placeInDraft(remark, draft);
  return {
    ...remark,
    setting: remark.code === "no-sure-option" ? "decide by" : (setting ?? search),
    row,
    column,
    message: inPageTerms(remark),
  };
}

/** Only whole amounts, which read the same under either decimal mark. */
function outcomesOf(value: NonNullable<OptionFacts["typed"]>["value"] | undefined): LiveOption["outcomes"] {
  if (value?.type !== "discrete" || value.values.length !== 2 || !value.values.every(Number.isInteger))
    return undefined;
  return [Math.max(...value.values), Math.min(...value.values)];
}

/** The cells of an offer that lasts so many more days, or rounds. */
function withMoreTime(
  { scenario }: Search,
  { offers }: WorksheetPlan,
  box: string,
  by: number,
): Record<string, string> {
  const { accepted, date, deadline = 0 } = offers.find((offer) => offer.box === box)!;
  const { answer, holdsFor } = scenario.boxes.find(({ name }) => name === box)!;
  if (accepted) return { "yes lasts": String((answer?.holdsFor ?? 0) + by) };
  return {
    deadline: date ? addDays(date, by) : String(deadline + by),
    ...(holdsFor !== undefined && { "offer lasts": "-" }),
  };
}

export function answerOf(search: Search, plan: WorksheetPlan, draft: PageDraft, unfinished: string[]): Answer {
  const { scenario, position, calendar, options = [] } = search;
  const terms = new Map(scenario.boxes.map((box) => [box.name, box]));
  const passed = new Set(position.boxes?.filter(({ status }) => status === "passed").map(({ box }) => box));
  // Options that are only expected to appear share the row that describes them.
  const rows = options
    .map((facts, index) => ({ ...facts, index, row: placed({ row: facts.row, message: "" }, draft).row ?? 0 }))
    .filter(({ row }, index, all) => row !== all[index - 1]?.row);
  const hasCome = ({ repeatOf }: OptionFacts): boolean => repeatOf === undefined;
  const taken = rows.filter((option) => option.taken).map(({ name, row }) => ({ name, row }));
  const placesLeft = (scenario.picks ?? 1) - taken.length;
  const round = (position.round ?? 1) + Number(position.roundUsed ?? false);
  const { inspection: advised, ask, together = [] } = plan.guidance?.() ?? {};
  const words = describeWorksheetPlan(search, plan, undefined, kindOf(draft).verbs);
  const awaited = [...plan.pending, ...(plan.applications ?? [])];
  const lines = new Map([
    ...plan.offers.map(({ box }, i) => [box, words.offers[i]] as const),
    ...awaited.map(({ box }, i) => [box, words.pending[i]] as const),
  ]);
  const accepted = new Set(
    position.boxes?.flatMap((entry) => (entry.status === "offer" && entry.accepted ? entry.box : [])),
  );
  const rowOf = new Map(rows.map(({ name, row }) => [name, row]));
  const stageOf = ({ name, result, pending, applied, expired }: (typeof rows)[number]): LiveOption["stage"] => {
    if (expired) return "lapsed";
    if (applied || accepted.has(name)) return applied ? "applied" : "accepted";
    if (pending) return "pending";
    if (result !== undefined) return "inspected";
    return terms.get(name)?.screen && !passed.has(name) ? "unscreened" : "uninspected";
  };
  return {
    words,
    revised: new Map(words.revised?.flatMap(({ box, range }) => (rowOf.has(box) ? [[rowOf.get(box)!, range]] : []))),
    move: plan.until?.move && plan.until.move.action !== "leave" ? plan.until.move : plan.move,
    together,
    isLastTake:
      plan.move.action === "take" &&
      placesLeft === 1 &&
      (accepted.has(plan.move.box) || !terms.get(plan.move.box)?.answer?.days),
    isFilled: placesLeft <= 0,
    live: rows
      .filter((option) => hasCome(option) && !option.withdrawn && !option.taken)
      .map((option) => ({
        name: option.name,
        row: option.row,
        stage: stageOf(option),
        hasResult: option.result !== undefined,
        needsAnswer: Boolean(terms.get(option.name)?.answer?.days),
        longer: ask?.box === option.name ? withMoreTime(search, plan, option.name, ask.by) : undefined,
        line: lines.get(option.name),
        isDue: option.overdue === true,
        period: search.units?.period,
        isSlow: Boolean(terms.get(option.name)?.delay),
        outcomes: kindOf(draft).recording.outcomes ? outcomesOf(option.typed?.value) : undefined,
        moment: calendar?.today ?? String(option.name === advised?.box ? advised.round : round),
      })),
    taken,
    counts: {
      options: rows.filter(hasCome).length,
      inspected: rows.filter(({ result }) => result !== undefined).length,
      gone: rows.filter((option) => !option.taken && (option.withdrawn || option.expired)).length,
    },
    today: calendar?.today,
    round,
    shapes: new Map(rows.map(({ row, index, typed }) => [row, shapeOf(typed?.value ?? scenario.boxes[index].value)])),
    warnings: search.warnings.map((warning) => placed(warning, draft)),
    unfinished,
  };
}
